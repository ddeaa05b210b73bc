import type { Push } from "../scenario/schema.ts";
import { INSTANT } from "./Timeline.ts";

/** The sum of the pushes that act from some time until `until`, when one starts or stops. */
export interface Load {
  /** N, along the world's axes. */
  forceX: number;
  forceY: number;
  /** Each force multiplied by its height above the deck, N·m. */
  momentX: number;
  momentY: number;
  /** The height of the latest push, m. */
  height: number;
  until: number;
}

export function loadAt(pushes: readonly Push[], time: number): Load {
  const load = { forceX: 0, forceY: 0, momentX: 0, momentY: 0, height: 0, until: Infinity };
  for (const { time: start, duration, force, height } of pushes) {
    if (start > time + INSTANT) {
      load.until = Math.min(load.until, start);
    } else if (start + duration > time + INSTANT) {
      load.until = Math.min(load.until, start + duration);
      load.forceX += force[0];
      load.forceY += force[1];
      load.momentX += force[0] * height;
      load.momentY += force[1] * height;
      load.height = height;
    }
  }
  return load;
}
