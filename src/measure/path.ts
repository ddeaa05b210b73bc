import type { XY } from "../math/vectors.ts";
import type { Settings } from "../scenario/schema.ts";

/** How far a place on the deck is from the path, m: to the left of a line, or away from a spot. NaN without a path. */
export function pathError({ path }: Settings, place: XY): number {
  if (path.follow === "none") return Number.NaN;
  return path.follow === "line" ? place.y : Math.hypot(place.x, place.y);
}
