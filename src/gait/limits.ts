// The limits that recovery keeps to. Each leaves some room before the legs really cross or lock.

import type { StepLimits } from "../alip/capture.ts";
import { clamp } from "../math/scalars.ts";
import type { XY } from "../math/vectors.ts";
import { SOLE } from "../robots/digit/body.ts";
import { HIP_SIDEWAYS, levelReach } from "../robots/digit/reach.ts";

/** Between two soles, m. */
const CLEARANCE = 0.02;
const SHARE_OF_REACH = 0.88;
/** m/s. */
const SWING_SPEED = 4;
/** In full physics Digit walks at step times between these, s. */
const STEP_TIMES = { shortest: 0.22, longest: 0.6 };

/** For a step of the usual length `stepTime`, which is itself always allowed. */
export const limitsFor = (comHeight: number, stepTime: number): StepLimits => ({
  narrowest: SOLE.width + CLEARANCE,
  reach: SHARE_OF_REACH * levelReach(comHeight),
  hip: HIP_SIDEWAYS,
  swingSpeed: SWING_SPEED,
  shortestTime: Math.min(STEP_TIMES.shortest, stepTime),
  longestTime: Math.max(STEP_TIMES.longest, stepTime),
});

/**
 * Moves `foothold` to the nearest that the leg can take. It is from the CoM, which is at `offset` from the support foot.
 * Both are in a step's own frame: x along the heading, and y toward the side of the foot that lands.
 */
export function nearestTakeable(foothold: XY, offset: XY, { narrowest, reach, hip }: StepLimits): XY {
  const least = Math.min(narrowest - offset.y, hip + reach);
  const { x, y } = foothold;
  const shrink = Math.min(1, reach / Math.sqrt(x * x + (y - hip) * (y - hip)));
  if (shrink < 1) {
    foothold.x = shrink * x;
    foothold.y = hip + shrink * (y - hip);
  }
  if (foothold.y >= least) return foothold;
  const half = Math.sqrt(Math.max(0, reach * reach - (least - hip) ** 2));
  foothold.x = clamp(x, -half, half);
  foothold.y = least;
  return foothold;
}

/** How far a step passes the limits, m: the landing leg's reach, the support leg's, or the width. 0 if it can be taken. */
export const excessOf = (foothold: XY, offset: XY, { narrowest, reach, hip }: StepLimits): number =>
  Math.max(
    0,
    Math.sqrt(foothold.x ** 2 + (foothold.y - hip) ** 2) - reach,
    Math.sqrt(offset.x ** 2 + (offset.y - hip) ** 2) - reach,
    narrowest - offset.y - foothold.y,
  );
