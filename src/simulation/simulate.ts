import { pathError } from "../gait/steering.ts";
import { parseScenario } from "../scenario/parse.ts";
import type { Scenario, ScenarioInput } from "../scenario/schema.ts";
import { warningsFor } from "../scenario/warnings.ts";
import { createModel } from "./createModel.ts";
import { type Landing, landingOf } from "./landing.ts";
import { type Metrics, SETTLING_TIME, stepMetrics } from "./metrics.ts";
import type { Outcome } from "./model.ts";
import { FRAME_RATE } from "./signals.ts";
import { Timeline } from "./timeline.ts";

export interface Result {
  version: 1;
  /** With every default filled in. Running it again gives this result. */
  scenario: Scenario;
  outcome: Outcome;
  landings: Landing[];
  metrics: Metrics;
  /** Settings that the chosen model had to ignore. */
  warnings: string[];
}

/** Runs a scenario for its `duration`, or until the robot falls. Rejects with an `InputError` if it is not valid. */
export async function simulate(input: ScenarioInput = {}): Promise<Result> {
  const scenario = parseScenario(input);
  const model = await createModel(new Timeline(scenario));
  const followsPath = scenario.path.follow !== "none" || scenario.changes.some(({ set }) => setsPath(set));
  let farthest: number | null = null;
  for (let frame = SETTLING_TIME * FRAME_RATE; followsPath && frame <= scenario.duration * FRAME_RATE; frame++) {
    model.advance(frame / FRAME_RATE);
    if (model.fall) break;
    const { settings, sensed } = model.observe();
    const error = Math.abs(pathError(settings, sensed.place));
    if (error >= (farthest ?? 0)) farthest = error;
  }
  model.advance(scenario.duration);
  return {
    version: 1,
    scenario,
    outcome: model.fall ?? { status: "walked" },
    landings: model.steps.map(landingOf),
    metrics: { ...stepMetrics(model.steps), pathError: farthest },
    warnings: warningsFor(scenario),
  };
}

const setsPath = (set: object) => Object.keys(set).some((key) => key.startsWith("path"));
