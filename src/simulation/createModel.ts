import type { Timeline } from "../gait/timeline.ts";
import type { OnProgress } from "../physics/download.ts";
import { usesCode } from "../scenario/code.ts";
import { beat } from "../scenario/heartbeat.ts";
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

/** Call the model's `dispose` when it is done with. */
export async function createModel(timeline: Timeline, { isWatched = false, onProgress }: Options = {}): Promise<Model> {
  if (!timeline.custom && usesCode(timeline.scenario)) {
    const { plannerFromCode } = await import("../planners/custom/fromCode.ts");
    timeline.custom = await plannerFromCode(timeline.scenario.code, isWatched);
  }
  if (timeline.scenario.model === "reduced") return new ReducedModel(timeline);
  const { FullModel, engine } = await loadPhysics(onProgress);
  return new FullModel(engine, timeline);
}

/** Imported on demand, so that a reduced run loads none of MuJoCo. */
async function loadPhysics(onProgress?: OnProgress) {
  try {
    const [{ FullModel }, { loadEngine }] = await Promise.all([
      import("./full/model.ts"),
      import("../physics/engine.ts"),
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
