// The pendulum itself can take any step. These are the two ways in which Digit's legs cannot.

import type { Step } from "../../gait/step.ts";
import { turned, type XY } from "../../math/vectors.ts";
import { SOLE } from "../../robots/digit/body.ts";
import { LEG_REACH } from "../../robots/digit/leg.ts";
import { HIP_SIDEWAYS, hipHeight } from "../../robots/digit/reach.ts";
import type { Side } from "../../robots/sides.ts";
import { sideSign } from "../../robots/sides.ts";

/** The fit ignores how the legs' own weight shifts the hips. It is out by less than this, m. */
export const FIT_MARGIN = 0.06;

const foot: XY = { x: 0, y: 0 };

/** `stepY` is the new foot's distance to the left of the support foot. */
export const legsCross = (support: Side, stepY: number): boolean => -sideSign(support) * stepY < SOLE.width;

/** A quick estimate for the step's support leg, with the CoM at (x, y) from its foot in world axes. `margin` shortens the leg, m. */
export function overreaches(step: Step, x: number, y: number, margin = 0, comHeight = step.comHeight): boolean {
  turned(-x, -y, -step.heading, foot);
  const sideways = foot.y - sideSign(step.support) * HIP_SIDEWAYS;
  return !(foot.x * foot.x + sideways * sideways + hipHeight(comHeight) ** 2 <= (LEG_REACH - margin) ** 2);
}

/** True if by that estimate the leg reaches wherever the CoM is within ±x and ±y of its foot. */
export function reachesThroughout({ heading, comHeight }: Step, x: number, y: number): boolean {
  const hip = turned(0, HIP_SIDEWAYS, heading, foot);
  return (x + Math.abs(hip.x)) ** 2 + (y + Math.abs(hip.y)) ** 2 + hipHeight(comHeight) ** 2 < LEG_REACH ** 2;
}
