import type { Driver } from "../control/controller.ts";
import { plannerFromFunction } from "../control/stepping/planners/custom/function.ts";
import { explanationOf } from "../measure/falls.ts";
import { footingWarnings } from "../measure/footing.ts";
import { landingOf } from "../measure/landing.ts";
import { lastStepsOf, SETTLING_TIME, stepMetrics, treadmillMargin } from "../measure/metrics.ts";
import { pathError } from "../measure/path.ts";
import { robotOf } from "../robots/roster.ts";
import { withRobotDefaults } from "../robots/settings.ts";
import { beat } from "../scenario/heartbeat.ts";
import { settingsInForce } from "../scenario/inForce.ts";
import { parseScenario } from "../scenario/parse.ts";
import type { Scenario, ScenarioInput } from "../scenario/schema.ts";
import { lateEventWarnings, warningsFor } from "../scenario/warnings.ts";
import { INSTANT, Timeline } from "../timeline/Timeline.ts";
import type { InCharge } from "./createModel.ts";
import { createModel } from "./createModel.ts";
import type { Model } from "./model.ts";
import type { Result, WithOwnPlanner } from "./result.ts";
import { FRAME_RATE } from "./signals.ts";

const checked = (input: unknown) => parseScenario(withRobotDefaults(input));

/** Runs a scenario for its `duration`, or until the robot falls. Rejects with an `InputError` if it is not valid. */
export async function simulate(input: ScenarioInput | WithOwnPlanner = {}, driver?: Driver): Promise<Result> {
  const own = input?.planner as WithOwnPlanner["planner"] | undefined;
  if (typeof own !== "function" && typeof own?.step !== "function") return simulateChecked(checked(input), { driver });
  return simulateChecked(checked({ ...input, planner: "custom", code: "" }), {
    planner: plannerFromFunction(own),
    driver,
  });
}

/** The same for a scenario that is checked already, so that many runs can share one recording. `lastSteps` are those by `moment`, s. */
export async function simulateChecked(scenario: Scenario, inCharge?: InCharge, moment = Infinity): Promise<Result> {
  const { outcome, steps, metrics } = await walk(scenario, inCharge);
  const end = outcome.status === "fell" ? outcome.time : scenario.duration;
  const time = Math.min(moment, end);
  const failure = outcome.status === "fell" && outcome.instability ? [explanationOf(outcome)] : [];
  return {
    version: 1,
    scenario,
    outcome,
    landings: steps.map(landingOf),
    metrics,
    finalSettings: settingsInForce(scenario, end),
    lastSteps: { time, ...lastStepsOf(steps.filter((step) => step.time <= time + INSTANT)) },
    warnings: [
      ...warningsFor(scenario),
      ...lateEventWarnings(scenario),
      ...footingWarnings(metrics, outcome),
      ...failure,
    ],
  };
}

/** For those that need no more of a result than this. */
export async function walk(
  scenario: Scenario,
  inCharge?: InCharge,
): Promise<Pick<Result, "outcome" | "metrics"> & Pick<Model, "steps">> {
  const model = await createModel(new Timeline(scenario), inCharge);
  try {
    const pathError = await run(model, scenario);
    const metrics = stepMetrics(model.steps);
    metrics.pathError = pathError;
    Object.assign(metrics, model.footing);
    if (scenario.deck.kind === "treadmill") metrics.edgeMargin = treadmillMargin(model.steps, robotOf(scenario));
    return { outcome: model.fall ?? { status: "walked" }, steps: model.steps, metrics };
  } finally {
    model.dispose?.();
  }
}

/** Returns the greatest distance from the path, if there was one. */
async function run(model: Model, { path, changes, duration }: Scenario): Promise<number | null> {
  const followsPath = path.follow !== "none" || changes.some(({ set }) => setsPath(set));
  let farthest: number | null = null;
  for (let frame = SETTLING_TIME * FRAME_RATE; followsPath && frame <= duration * FRAME_RATE; frame++) {
    // Most models never wait, and a map cannot afford to await each of them.
    const waiting = model.advance(frame / FRAME_RATE);
    if (waiting) await waiting;
    beat();
    if (model.fall) break;
    const { settings, pendulum } = model.glance();
    const error = Math.abs(pathError(settings, pendulum.place));
    if (error >= (farthest ?? 0)) farthest = error;
  }
  // A second at a time, since the full model would go on simulating a robot that has fallen.
  for (let time = followsPath ? duration : 0; !model.fall; time++) {
    const waiting = model.advance(Math.min(time, duration));
    if (waiting) await waiting;
    beat();
    if (time >= duration) break;
  }
  return farthest;
}

const setsPath = (set: object) => Object.keys(set).some((key) => key.startsWith("path"));
