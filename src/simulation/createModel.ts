import type { Planner } from "../control/stepping/planners/planner.ts";
import type { OnProgress } from "../engine/download.ts";
import { usesCode } from "../scenario/code.ts";
import { beat } from "../scenario/heartbeat.ts";
import type { Scenario } from "../scenario/schema.ts";
import type { Timeline } from "../timeline/Timeline.ts";
import type { Model } from "./model.ts";
import { ReducedModel } from "./reduced/model.ts";

export type { OnProgress };

/** MuJoCo could not be fetched or started. Nothing of the failure is kept, so it is worth trying again. */
export class EngineError extends Error {
  override name = "EngineError";
}

interface Options {
  /** It will be observed, and not only advanced. */
  isWatched?: boolean;
  onProgress?: OnProgress;
}

/** The planner in a scenario's code, if it uses one. The sandbox loads only then. `allowance` is its fuel for the whole run. */
export async function ownPlannerOf(
  scenario: Scenario,
  isWatched = false,
  allowance = Infinity,
): Promise<Planner | undefined> {
  if (!usesCode(scenario)) return undefined;
  const { plannerFromCode } = await import("../control/stepping/planners/custom/fromCode.ts");
  return plannerFromCode(scenario.code, isWatched, allowance);
}

/** Call the model's `dispose` when it is done with. */
export async function createModel(timeline: Timeline, { isWatched = false, onProgress }: Options = {}): Promise<Model> {
  if (!timeline.custom && usesCode(timeline.scenario))
    timeline.custom = await ownPlannerOf(timeline.scenario, isWatched);
  if (timeline.scenario.model === "reduced") return new ReducedModel(timeline);
  const { FullModel, engine } = await loadPhysics(onProgress);
  return new FullModel(engine, timeline);
}

/** Imported on demand, so that a reduced run loads none of MuJoCo. */
async function loadPhysics(onProgress?: OnProgress) {
  try {
    const [{ FullModel }, { loadEngine }] = await Promise.all([
      import("./full/model.ts"),
      import("../engine/engine.ts"),
    ]);
    return {
      FullModel,
      engine: await loadEngine((share) => {
        beat();
        onProgress?.(share);
      }),
    };
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new EngineError(`The physics engine did not load (${reason}). Check the connection and try again.`, {
      cause,
    });
  }
}
