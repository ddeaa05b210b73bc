import { fallRate } from "../../../alip/pendulum.ts";
import type { XY } from "../../../math/vectors.ts";
import { turned } from "../../../math/vectors.ts";
import type { Side } from "../../../robots/sides.ts";
import { otherSide, sideSign } from "../../../robots/sides.ts";
import type { Settings } from "../../../scenario/schema.ts";

/** One stance, from a landing to the next. Its settings do not change while it lasts. */
export interface Step {
  index: number;
  /** The epoch whose settings it has. */
  epoch: number;
  support: Side;
  start: number;
  duration: number;
  end: number;
  /** The support foot's yaw, rad. States and steps are reported along and across it. */
  heading: number;
  mass: number;
  comHeight: number;
  /** The pendulum's: from the support point up to the CoM, m. */
  height: number;
  /** √(g / height), 1/s. */
  rate: number;
  /** The CoM velocity that it should end with, in world axes, m/s. */
  desired: XY;
  /** The part of `desired` that steers back to the path. */
  correction: XY;
  /** What the planner aims at beyond `desired`, along the heading, m/s. */
  trim: number;
}

/** Whole nanoseconds, so that rounding does not build up over a long run. */
const onClock = (time: number) => Math.round(time * 1e9) / 1e9;

/** The step after `last`, or a run's first, still without its goal. `pivotHeight` is the support point's above the sole. */
export function scheduleStep(
  last: Step | null,
  { robot, gait }: Settings,
  pivotHeight: number,
  comHeight = robot.comHeight,
): Step {
  const start = last ? last.end : 0;
  const height = comHeight - pivotHeight;
  return {
    index: last ? last.index + 1 : 0,
    epoch: 0,
    support: last ? otherSide(last.support) : "left",
    start,
    duration: gait.stepTime,
    end: onClock(start + gait.stepTime),
    heading: last ? last.heading + gait.turnRate * last.duration : 0,
    mass: robot.mass,
    comHeight,
    height,
    rate: fallRate(height),
    desired: { x: 0, y: 0 },
    correction: { x: 0, y: 0 },
    trim: 0,
  };
}

export const phaseOf = (step: Step, time: number): number => (time - step.start) / step.duration;

/** Makes it end at `end`, and `next` begin there. */
export function retime(step: Step, next: Step, end: number): void {
  step.end = next.start = onClock(end);
  step.duration = onClock(step.end - step.start);
  next.end = onClock(next.start + next.duration);
}

/** From the world's axes to the step's own: x along its heading, and y toward the side of the foot that will land. */
export function toStepFrame(
  out: XY,
  x: number,
  y: number,
  { heading, support }: Pick<Step, "heading" | "support">,
): XY {
  turned(x, y, -heading, out).y *= -sideSign(support);
  return out;
}

export const fromStepFrame = (out: XY, { x, y }: XY, { heading, support }: Pick<Step, "heading" | "support">): XY =>
  turned(x, -sideSign(support) * y, heading, out);
