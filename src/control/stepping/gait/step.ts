import { fallRate } from "../../../alip/pendulum.ts";
import type { XY } from "../../../math/vectors.ts";
import type { Stance } from "../../../measure/stance.ts";
import { otherSide } from "../../../robots/sides.ts";
import type { Settings } from "../../../scenario/schema.ts";

/** A stance as it is planned. Its settings do not change while it lasts. */
export interface Step extends Stance {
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

/** Makes it end at `end`, and `next` begin there. */
export function retime(step: Step, next: Step, end: number): void {
  step.end = next.start = onClock(end);
  step.duration = onClock(step.end - step.start);
  next.end = onClock(next.start + next.duration);
}
