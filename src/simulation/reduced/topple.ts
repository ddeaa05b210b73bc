// A picture of a fall, for the reduced model: the robot freezes and tips over its support foot like a plank,
// until it lies on the deck. It illustrates the outcome and is no part of the result.
import { quat, vec3 } from "gl-matrix";
import type { AlipState } from "../../alip/pendulum.ts";
import { fallRate } from "../../alip/pendulum.ts";
import type { DeckState } from "../../deck/deck.ts";
import { newPlacement, newQuat, newVec3, type Placement, type Vec3, type XY } from "../../math/vectors.ts";
import type { Pose } from "../../robots/body.ts";
import type { Robot } from "../../robots/robot.ts";
import type { Skeleton } from "../../robots/Skeleton.ts";
import { SIDES } from "../../robots/sides.ts";

/** In the deck's frame. */
export interface Topple {
  time: number;
  torso: Placement;
  pivot: Vec3;
  axis: Vec3;
  /** The first rate of turn, rad/s, and the angle at which the robot lies. */
  spin: number;
  restAngle: number;
}

const ANGLE_STEP = 0.02;
/** The corners of a link's box stand a little proud of its rounded shell. */
const CORNER_SHRINK = 0.85;
const isOfLeg = (robot: Robot, link: number): boolean =>
  link > 0 &&
  (SIDES.some((side) => robot.feet[side].joints[0] === link - 1) || isOfLeg(robot, robot.links[link].parent));
const isFoot = ({ feet }: Robot, link: number) => SIDES.some((side) => feet[side].link === link);

const turn = newQuat();
const corner = { link: 0, position: newVec3() };
const located = newVec3();

export function startTopple(
  robot: Robot,
  pose: Pose,
  skeleton: Skeleton,
  deck: DeckState,
  foothold: XY,
  sensed: AlipState,
): Topple {
  const rate = fallRate(robot.suits.comHeight);
  const torso = newPlacement();
  deck.toDeck(torso.position, pose.position);
  quat.multiply(torso.orientation, quat.conjugate(turn, deck.orientation), pose.orientation);
  // It goes towards the capture point, the place where a foot would have had to land.
  const x = sensed.x.offset + sensed.x.velocity / rate;
  const y = sensed.y.offset + sensed.y.velocity / rate;
  const direction = Math.atan2(y, x);
  const fall: Topple = {
    time: sensed.time,
    torso,
    pivot: newVec3(foothold.x, foothold.y, 0),
    axis: newVec3(-Math.sin(direction), Math.cos(direction), 0),
    spin: Math.min(1.5, Math.max(0.4, Math.hypot(sensed.x.velocity, sensed.y.velocity))),
    restAngle: 0,
  };
  for (; fall.restAngle < Math.PI; fall.restAngle += ANGLE_STEP) {
    tip(robot, pose, skeleton, fall, fall.restAngle);
    if (lowestPoint(skeleton, (link) => !isOfLeg(robot, link)) <= 0.01) break;
  }
  return fall;
}

/** Sets the pose and the skeleton, in the world, for a time after the fall. */
export function topple(
  robot: Robot,
  pose: Pose,
  skeleton: Skeleton,
  fall: Topple,
  deck: DeckState,
  time: number,
): void {
  const rate = fallRate(robot.suits.comHeight);
  tip(robot, pose, skeleton, fall, Math.min(fall.restAngle, (fall.spin / rate) * Math.sinh(rate * (time - fall.time))));
  deck.toWorld(pose.position, pose.position);
  quat.multiply(pose.orientation, deck.orientation, pose.orientation);
  skeleton.place(pose);
}

/** In the deck's frame, lifted so that no link is under the surface. */
function tip(robot: Robot, pose: Pose, skeleton: Skeleton, { torso, pivot, axis }: Topple, angle: number): void {
  quat.setAxisAngle(turn, axis, angle);
  quat.multiply(pose.orientation, turn, torso.orientation);
  vec3.transformQuat(pose.position, vec3.subtract(pose.position, torso.position, pivot), turn);
  vec3.add(pose.position, pose.position, pivot);
  const sunk = -lowestPoint(skeleton.place(pose), (link) => !isFoot(robot, link));
  pose.position[2] += Math.max(0, sunk);
  skeleton.place(pose);
}

function lowestPoint(skeleton: Skeleton, counts: (link: number) => boolean): number {
  let lowest = Infinity;
  for (const [link, { extent }] of skeleton.body.links.entries()) {
    if (!counts(link)) continue;
    corner.link = link;
    for (let bits = 0; bits < 8; bits++) {
      for (let i = 0; i < 3; i++) corner.position[i] = CORNER_SHRINK * extent[(bits >> i) & 1][i];
      lowest = Math.min(lowest, skeleton.locate(located, corner)[2]);
    }
  }
  return lowest;
}
