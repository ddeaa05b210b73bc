import type { Driver } from "../control/controller.ts";
import type { StepRecord } from "../measure/landing.ts";
import type { Scenario } from "../scenario/schema.ts";
import { Timeline } from "../timeline/Timeline.ts";
import { createModel } from "./createModel.ts";
import { Derived } from "./derived.ts";
import type { Frame } from "./frames.ts";
import type { Result } from "./result.ts";
import { FRAME_RATE, signalsOf, writeFrame } from "./signals.ts";

/** A walk to be written out. */
export interface Trace {
  scenario: Scenario;
  /** For a log, whose scenario is only what was assumed of it: the names of the columns that it can fill. */
  logged?: readonly string[];
  /** Each frame in turn, with the landings since the one before. The frame's array may be reused. */
  moments: Iterable<Moment>;
}

export interface Moment {
  frame: Frame;
  landings: readonly StepRecord[];
}

/**
 * Runs a result's scenario again, frame by frame as its moments are taken. They can be taken once.
 * Any but the stepping controller may keep a run waiting, so it needs `tape`: a driver that plays its commands back.
 */
export async function traceOf(
  { scenario, outcome }: Pick<Result, "scenario" | "outcome">,
  tape?: Driver,
): Promise<Trace> {
  const timeline = new Timeline(scenario);
  const model = await createModel(timeline, { isWatched: true, driver: tape });
  const end =
    outcome.status === "fell" ? Math.ceil(outcome.time * FRAME_RATE - 1e-6) : scenario.duration * FRAME_RATE + 1e-6;
  function* moments(): Trace["moments"] {
    const derived = new Derived(timeline);
    const frame = new Float64Array(signalsOf(timeline.robot).all.length);
    try {
      for (let index = 0; index <= end; index++) {
        model.advance(index / FRAME_RATE);
        writeFrame(frame, 0, derived.from(model.snapshot()));
        yield { frame, landings: model.steps.splice(0) };
      }
    } finally {
      model.dispose?.();
    }
  }
  return { scenario, moments: moments() };
}
