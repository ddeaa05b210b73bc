import { create } from "zustand";
import { recall, remember } from "../../../../browser/storage.ts";
import { QUALITIES, type Quality } from "./levels.ts";

/** The level that the person has fixed, and the one that moving pictures are drawn at. */
export const useQuality = create<{ fixed: Quality | null; inUse: Quality | null }>(() => ({
  fixed: QUALITIES.find((quality) => quality === recall("quality")) ?? null,
  inUse: null,
}));

/** With null, the level follows the frame time again. */
export function fixQuality(fixed: Quality | null): void {
  remember("quality", fixed);
  useQuality.setState({ fixed });
}
