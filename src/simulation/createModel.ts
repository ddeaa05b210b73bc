import type { Model } from "./model.ts";
import { ReducedModel } from "./reduced/model.ts";
import type { Timeline } from "./timeline.ts";

/** Hears the share of the physics engine that has been downloaded, from 0 to 1. */
export type OnProgress = (share: number) => void;

export async function createModel(timeline: Timeline, _onProgress?: OnProgress): Promise<Model> {
  return new ReducedModel(timeline);
}
