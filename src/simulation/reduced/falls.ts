// The pendulum itself can take any step. These are the two ways in which a robot's legs cannot.

import type { Step } from "../../control/stepping/gait/step.ts";
import { turned, type XY } from "../../math/vectors.ts";
import type { Robot } from "../../robots/robot.ts";
import type { Side } from "../../robots/sides.ts";
import { sideSign } from "../../robots/sides.ts";

/** The fit ignores how the legs' own weight shifts the hips. It is out by less than this, m, on a robot of Digit's size. */
export const FIT_MARGIN = 0.06;

const foot: XY = { x: 0, y: 0 };

/** `stepY` is the new foot's distance to the left of the support foot. */
export const legsCross = ({ sole }: Robot, support: Side, stepY: number): boolean =>
  -sideSign(support) * stepY < sole.width;

/** A quick estimate for the step's support leg, with the CoM at (x, y) from its foot in world axes. `margin` shortens the leg, m. */
export function overreaches(
  { reach }: Robot,
  step: Step,
  x: number,
  y: number,
  margin = 0,
  comHeight = step.comHeight,
): boolean {
  turned(-x, -y, -step.heading, foot);
  const sideways = foot.y - sideSign(step.support) * reach.hipSideways;
  return !(foot.x * foot.x + sideways * sideways + reach.hipHeight(comHeight) ** 2 <= (reach.leg - margin) ** 2);
}

/** True if by that estimate the leg reaches wherever the CoM is within ±x and ±y of its foot. */
export function reachesThroughout({ reach }: Robot, { heading, comHeight }: Step, x: number, y: number): boolean {
  const hip = turned(0, reach.hipSideways, heading, foot);
  return (x + Math.abs(hip.x)) ** 2 + (y + Math.abs(hip.y)) ** 2 + reach.hipHeight(comHeight) ** 2 < reach.leg ** 2;
}
