import type { Driver } from "../control/controller.ts";
import { driverFor } from "../control/drivers.ts";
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

interface Options extends InCharge {
  /** It will be looked at, and not only advanced. */
  isWatched?: boolean;
  onProgress?: OnProgress;
}

/** What is in charge in place of the scenario's own planner: another planner, or in full physics a whole controller. */
export interface InCharge {
  planner?: Planner;
  driver?: Driver;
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
export async function createModel(timeline: Timeline, options: Options = {}): Promise<Model> {
  const { scenario } = timeline;
  const { isWatched, onProgress } = options;
  if (options.driver || scenario.controller !== "stepping") {
    const driver = options.driver ?? ((await driverFor(scenario, beating(onProgress))) as Driver);
    const { drivenModel, engine } = await loadPhysics(onProgress);
    return drivenModel(engine, timeline, driver, isWatched);
  }
  const planner = options.planner ?? (usesCode(scenario) ? await ownPlannerOf(scenario, isWatched) : undefined);
  const physics = scenario.model === "full" && (await loadPhysics(onProgress));
  const model: Model = physics
    ? physics.steppingModel(physics.engine, timeline, planner)
    : new ReducedModel(timeline, planner);
  model.printed = planner?.printed;
  return model;
}

/** A long download is no sign of a dead worker. */
const beating =
  (onProgress?: OnProgress): OnProgress =>
  (share) => {
    beat();
    onProgress?.(share);
  };

/** Imported on demand, so that a reduced run loads none of MuJoCo. */
async function loadPhysics(onProgress?: OnProgress) {
  try {
    const [assembly, { loadEngine }] = await Promise.all([import("./full/assemble.ts"), import("../engine/engine.ts")]);
    return {
      ...assembly,
      engine: await loadEngine(beating(onProgress)),
    };
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new EngineError(`The physics engine did not load (${reason}). Check the connection and try again.`, {
      cause,
    });
  }
}
