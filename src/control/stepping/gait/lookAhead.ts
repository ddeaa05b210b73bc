// What trouble a step stores up. On a still deck the capture point tells it all, but a deck that jerks can pull the next
// support foot out of reach while that point is quite safe. So the next step is tried too, and the start of the third.

import type { Savable, StepLimits } from "../../../alip/capture.ts";
import { longestSwing } from "../../../alip/capture.ts";
import { excessOf, nearestTakeable, stretchOf } from "../../../alip/stepLimits.ts";
import { clamp, lerp } from "../../../math/scalars.ts";
import type { XY } from "../../../math/vectors.ts";
import { INSTANT } from "../../../timeline/Timeline.ts";
import type { Outlook, Parts } from "./Outlook.ts";
import { landOn, newParts } from "./Outlook.ts";

/** Each trouble costs this much for every square metre of it. */
export const TROUBLE = { unsafe: 30, untakeable: 1000 };
/** The trouble of each later step counts for this share, since there will be more chances to avoid it. */
const DISCOUNT = 0.8;
/** The next stance is looked at this often, s. */
const SPACING = 0.06;

export interface Prospect {
  outlook: Outlook;
  limits: StepLimits;
  /** Where a safe step leaves the capture point. */
  bounds: Savable;
  /** The next step's usual length, s. */
  stepTime: number;
  mayRetime: boolean;
}

/** How far past its bounds a capture point is, squared. */
export const unsafety = ({ along, inward, outward }: Savable, ahead: number, out: number): number =>
  Math.max(0, Math.abs(ahead) - along) ** 2 + (out - clamp(out, -inward, outward)) ** 2;

const [offset, foothold] = [
  { x: 0, y: 0 },
  { x: 0, y: 0 },
];
const later = newParts();

/**
 * The least trouble after a landing at `time` that leaves `parts`, with the lifting foot at `lifted` from the CoM.
 * `relief` is set to the shift of that landing which would keep its leg within reach.
 */
export function troubleAfter(prospect: Prospect, time: number, parts: Parts, lifted: XY, relief: XY): number {
  const { outlook, limits, bounds, stepTime, mayRetime } = prospect;
  const { rate } = outlook.step;
  const [shortest, longest] = mayRetime ? [limits.shortestTime, limits.longestTime] : [stepTime, stepTime];
  let [least, stretch, reliefX, reliefY] = [Infinity, 0, 0, 0];
  for (let i = -Math.floor(shortest / SPACING - 1); least > 0 && shortest + i * SPACING <= longest + INSTANT; i++) {
    const span = shortest + i * SPACING;
    const growth = Math.exp(rate * span);
    outlook.offsetAt(offset, parts, growth, time + span);
    const beyond = stretchOf(offset.x, -offset.y, limits);
    if (beyond > stretch) {
      stretch = beyond;
      const share = (2 * stretch) / (stretch + limits.reach) / (growth + 1 / growth);
      [reliefX, reliefY] = [share * (offset.x + limits.lead), share * (offset.y + limits.hip)];
    }
    if (i < 0) continue;
    // The next step's frame is this one's mirror image.
    offset.y *= -1;
    foothold.x = parts.growing.x * growth - offset.x;
    foothold.y = -parts.growing.y * growth - offset.y - (bounds.outward - bounds.inward) / 4;
    nearestTakeable(foothold, offset, limits);
    const way = Math.sqrt((foothold.x - lifted.x) ** 2 + (foothold.y + lifted.y) ** 2);
    const share = Math.min(1, longestSwing(limits, span) / way);
    foothold.x = lerp(lifted.x, foothold.x, share);
    foothold.y = lerp(-lifted.y, foothold.y, share);
    const excess = Math.max(stretch, excessOf(foothold, offset, limits) - INSTANT);
    offset.y *= -1;
    foothold.y *= -1;
    landOn(later, parts, growth, offset, foothold);
    outlook.offsetAt(offset, later, Math.exp(rate * limits.shortestTime), time + span + limits.shortestTime);
    const third = Math.max(0, stretchOf(offset.x, offset.y, limits));
    const trouble =
      TROUBLE.untakeable * (excess ** 2 + DISCOUNT * third ** 2) +
      TROUBLE.unsafe * unsafety(bounds, later.growing.x, -later.growing.y);
    if (trouble < least) [least, relief.x, relief.y] = [trouble, reliefX, reliefY];
  }
  return DISCOUNT * least;
}
