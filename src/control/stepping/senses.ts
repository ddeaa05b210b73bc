// From the whole robot to the pendulum that the walker plans with. The support point S is the ankle:
//
//     offset = CoM − S        velocity = (Ly, −Lx) / (mass × height)
//
// L is about S and includes the robot's own spin. It is taken with the world's horizontal velocities, but with
// vertical ones relative to S, so that a heaving deck is not mistaken for walking.
import { vec3 } from "gl-matrix";
import type { DeckState } from "../../deck/deck.ts";
import { wrapAngle } from "../../math/scalars.ts";
import type { Vec3 } from "../../math/vectors.ts";
import { newQuat, newVec3, X_AXIS, Z_AXIS } from "../../math/vectors.ts";
import { hasToppled } from "../../measure/falls.ts";
import type { Side } from "../../robots/sides.ts";
import { otherSide } from "../../robots/sides.ts";
import type { Step } from "./gait/step.ts";
import type { Outputs } from "./gait/targets.ts";
import type { Sensed } from "./gait/walker.ts";
import type { Estimate } from "./tracking/CentroidalDynamics.ts";
import type { Task } from "./tracking/task.ts";

const ankle = newVec3();
const other = newVec3();
const vector = newVec3();
const turn = newQuat();

const ankleOf = (out: Vec3, estimate: Estimate, side: Side) =>
  estimate.positionOf(out, estimate.world.robot.feet[side].link);

export function sense(out: Sensed, estimate: Estimate, { support, mass, height }: Step, deck: DeckState): void {
  const { com } = estimate;
  ankleOf(ankle, estimate, support);
  deck.velocityOf(other, deck.toDeck(vector, ankle));
  other[0] = other[1] = 0;
  estimate.angularMomentumAbout(vector, ankle, other);
  out.x.offset = com[0] - ankle[0];
  out.y.offset = com[1] - ankle[1];
  out.x.velocity = vector[1] / (mass * height);
  out.y.velocity = -vector[0] / (mass * height);
  deck.pointUnder(out.place, com[0], com[1]);
}

/** Where the swing foot is: from the support foot in the world's axes, and on the deck. */
export function footfall(estimate: Estimate, support: Side, deck: DeckState) {
  ankleOf(ankle, estimate, support);
  deck.toDeck(vector, ankleOf(other, estimate, otherSide(support)));
  return { stride: { x: other[0] - ankle[0], y: other[1] - ankle[1] }, foothold: { x: vector[0], y: vector[1] } };
}

/** The outputs as a step begins. Yaws count whole turns, so the swing foot's is the one nearest to `trunkYaw`. */
export function outputsAtLiftOff(task: Task, support: Side, trunkYaw: number, deck: DeckState): Outputs<number> {
  const { estimate } = task;
  const swing = otherSide(support);
  ankleOf(ankle, estimate, support);
  ankleOf(other, estimate, swing);
  const [forwardX, forwardY] = vec3.transformQuat(vector, X_AXIS, task.soleOrientation(turn, swing));
  return {
    comHeight: estimate.com[2] - ankle[2] + estimate.world.robot.ankleHeight,
    trunkYaw,
    swingX: other[0] - estimate.com[0],
    swingY: other[1] - estimate.com[1],
    swingHeight: deck.toDeck(vector, other)[2] - estimate.world.robot.ankleHeight,
    swingYaw: trunkYaw + wrapAngle(Math.atan2(forwardY, forwardX) - trunkYaw),
  };
}

export function liesDown(estimate: Estimate, deck: DeckState): boolean {
  const hipHeight = deck.toDeck(vector, estimate.positionOf(other, 0))[2];
  return hasToppled(
    estimate.world.robot,
    hipHeight,
    vec3.transformQuat(vector, Z_AXIS, estimate.orientationOf(turn, 0))[2],
  );
}
