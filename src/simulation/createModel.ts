import type { Model } from "./model.ts";
import { ReducedModel } from "./reduced/model.ts";
import type { Timeline } from "./timeline.ts";

export async function createModel(timeline: Timeline): Promise<Model> {
  return new ReducedModel(timeline);
}
