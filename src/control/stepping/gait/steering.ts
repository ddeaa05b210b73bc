// From what the user asks for to the velocity that each step should end with.
import { halfStride } from "../../../alip/pendulum.ts";
import type { Deck } from "../../../deck/deck.ts";
import { type Motion, positionOf, velocityOf } from "../../../deck/motion.ts";
import { clamp } from "../../../math/scalars.ts";
import { turned, type XY } from "../../../math/vectors.ts";
import type { Stance } from "../../../measure/stance.ts";
import { sideSign } from "../../../robots/sides.ts";
import type { Settings } from "../../../scenario/schema.ts";
import type { Step } from "./step.ts";

/** The share of the path error that one step takes away. */
const PATH_GAIN = 0.3;
/** m/s. A faster return would cross the legs at the usual step width. */
const MAX_CORRECTION = 0.15;

const FULL_TRUST: XY = { x: 1, y: 1 };

/** Sets `step.desired` for a robot that is on its path. `trust` is the share of the deck's velocity that it may follow. */
export function aim(step: Stance, { gait, path }: Settings, deck: Deck, trust = FULL_TRUST): void {
  const { rate, duration, desired } = step;
  const half = halfStride(rate, duration);
  const width = gait.stepWidth + Math.abs(gait.lateralSpeed) * duration;
  // A step ends falling away from its support foot, towards the foot that lands.
  const rocking = -sideSign(step.support) * (width / 2) * rate * rate * half;
  const sideways = rocking + (gait.lateralSpeed * duration) / (2 * half);
  turned(gait.momentum / (step.mass * step.height), sideways, step.heading, desired);
  desired.x += trust.x * carried(step, deck.x, path.follow === "spot", gait.frame);
  desired.y += trust.y * carried(step, deck.y, path.follow !== "none", gait.frame);
}

/** The deck's velocity that the robot shares. A path takes the mean over a step, which leaves out a fast shake. */
function carried({ end, duration }: Stance, motion: Motion, onPath: boolean, frame: Settings["gait"]["frame"]): number {
  if (onPath) return (positionOf(motion, end + duration / 2) - positionOf(motion, end - duration / 2)) / duration;
  return frame === "deck" ? velocityOf(motion, end) : 0;
}

/**
 * Adds to the goal of `next` a term against the path error. `place` is the CoM's on the deck as `present` began, and
 * `lastCorrection` that of the step before. The error is carried forward through the corrections already under way.
 */
export function steerToPath(next: Step, present: Step, lastCorrection: XY, place: XY, { path }: Settings): void {
  if (path.follow === "none") return;
  const now = halfStride(present.rate, present.duration);
  const then = halfStride(next.rate, next.duration);
  for (const axis of path.follow === "spot" ? (["x", "y"] as const) : (["y"] as const)) {
    const error = place[axis] + now * lastCorrection[axis] + (now + then) * present.correction[axis];
    next.correction[axis] = clamp((-PATH_GAIN * error) / (2 * then), -MAX_CORRECTION, MAX_CORRECTION);
    next.desired[axis] += next.correction[axis];
  }
}
