// How a robot stands to walk: knees bent enough to step, feet flat, and its CoM over its ankles.

import { quat, vec3 } from "gl-matrix";
import { GRAVITY, lerp } from "../../math/scalars.ts";
import { newQuat, newVec3, X_AXIS, Z_AXIS } from "../../math/vectors.ts";
import { InputError } from "../../scenario/errors.ts";
import { BodySolver, newBodyTargets } from "../BodySolver.ts";
import type { Body, Joint, Pose } from "../body.ts";
import { leastTorqueOf } from "../body.ts";
import type { Robot } from "../robot.ts";
import { Skeleton } from "../Skeleton.ts";
import type { Side } from "../sides.ts";
import { SIDES, sideSign } from "../sides.ts";
import type { FoundLeg } from "./legs.ts";

type Standing = Body & Pick<Robot, "name" | "feet" | "posing" | "ankleHeight">;

/** The hip's height over the straight leg's length, the likeliest first. Lower leaves more reach, and takes more torque. */
const CROUCHES = [0.88, 0.92, 0.82, 0.95, 0.75];
const MOST_STRAIN = 0.6;
/** A joint that swings the leg needs this much travel either way from the stance, rad. */
export const SPARE_TRAVEL = 0.15;
const PASSES = 8;

/** Bends the knee to that crouch, the likely way or with `turn` −1 the other, and gives the leg's greatest length. */
function bendKnee(robot: Standing, { hip, knee, foot }: FoundLeg, pose: Pose, crouch: number, turn: number): number {
  const skeleton = new Skeleton(robot);
  const { low, high } = robot.joints[knee];
  const written = pose.angles[knee];
  const lengthAt = (angle: number) => {
    pose.angles[knee] = angle;
    const [a, b] = [hip + 1, foot.link].map((link) => skeleton.place(pose).links[link].position);
    return Math.hypot(a[0] - b[0], a[2] - b[2]);
  };
  const [from, to] = [Math.max(low, written - Math.PI), Math.min(high, written + Math.PI)];
  const angles = Array.from({ length: 201 }, (_, i) => lerp(from, to, i / 200));
  const lengths = angles.map(lengthAt);
  const longest = Math.max(...lengths);
  const straight = angles[lengths.indexOf(longest)];
  // As the model has it bent; else the way that its limits leave; else as a person's does.
  const human = Math.sign(vec3.transformQuat(newVec3(), Z_AXIS, skeleton.links[knee + 1].orientation)[1]);
  const room = to - straight - (straight - from);
  const way =
    Math.abs(written - straight) > 0.25
      ? Math.sign(written - straight)
      : Math.abs(room) > 0.5
        ? Math.sign(room)
        : human;
  const miss = (i: number) =>
    turn * way * (angles[i] - straight) < 0 ? Infinity : Math.abs(lengths[i] - crouch * longest);
  pose.angles[knee] = angles[[...angles.keys()].reduce((best, i) => (miss(i) < miss(best) ? i : best))];
  return longest;
}

/** To the nearer of its stops, rad. */
export const travelOf = ({ low, high }: Joint, angle: number): number => Math.min(angle - low, high - angle);

function tryCrouch(
  robot: Standing,
  legs: Record<Side, FoundLeg>,
  angles: Float64Array,
  soleWidth: number,
  crouch: number,
  turn: number,
) {
  const solver = new BodySolver(robot);
  const { skeleton } = solver;
  const pose = { position: newVec3(), orientation: newQuat(), angles: angles.slice() };
  const at = (link: number) => skeleton.links[link].position;
  skeleton.place(pose);
  const hipSideways = (at(robot.feet.left.link)[1] - at(robot.feet.right.link)[1]) / 2;
  const leg = Math.min(...SIDES.map((side) => bendKnee(robot, legs[side], pose, crouch, turn)));
  const stepWidth = Number(Math.max(0.28 * leg, soleWidth + 0.16 * leg).toPrecision(2));
  const targets = newBodyTargets();
  for (const side of SIDES)
    vec3.set(targets.feet[side].position, 0, (sideSign(side) * stepWidth) / 2, robot.ankleHeight);
  const hipHeight = () => at(legs.left.hip + 1)[2] - robot.ankleHeight;
  const [hipX, , hipZ] = at(legs.left.hip + 1);
  vec3.set(pose.position, -hipX, 0, robot.ankleHeight + crouch * leg - hipZ);
  const standAt = (comHeight: number) => {
    targets.com[2] = comHeight;
    for (let pass = 0; pass < 2; pass++) solver.solve(pose, targets, "left");
    return hipHeight();
  };
  let comHeight = skeleton.place(pose).centreOfMass(newVec3())[2];
  for (let pass = 0; pass < PASSES; pass++) comHeight += robot.posing.comShare * (crouch * leg - standAt(comHeight));
  comHeight = Number(comHeight.toPrecision(2));
  const [lower, usual] = [standAt(0.97 * comHeight), standAt(comHeight)];
  const tilt = (side: Side) => {
    const sole = quat.multiply(
      newQuat(),
      skeleton.links[robot.feet[side].link].orientation,
      robot.feet[side].sole.orientation,
    );
    return robot.feet[side].ankles.length ? Math.abs(vec3.transformQuat(newVec3(), X_AXIS, sole)[2]) : 0;
  };
  const misses = [
    vec3.distance(skeleton.centreOfMass(newVec3()), targets.com),
    ...SIDES.map((side) => vec3.distance(at(robot.feet[side].link), targets.feet[side].position) + 0.01 * tilt(side)),
  ];
  const slope = (usual - lower) / (0.03 * comHeight);
  const reach = {
    leg,
    hipSideways: Math.min(hipSideways, stepWidth * 0.75),
    hipHeight: (height: number) => usual + slope * (height - comHeight),
  };
  // The share of the knee's torque that standing on one leg takes.
  const { knee, foot } = legs.left;
  const strain =
    (robot.mass * GRAVITY * Math.abs(at(knee + 1)[0] - at(foot.link)[0])) /
    Math.max(robot.joints[knee].maxTorque, -leastTorqueOf(robot.joints[knee]));
  const swinging = SIDES.flatMap((side) => [legs[side].hip, legs[side].knee, ...legs[side].foot.ankles]);
  const travel = Math.min(...swinging.map((joint) => travelOf(robot.joints[joint], pose.angles[joint])));
  return Math.max(...misses) < robot.posing.tolerance ? { pose, comHeight, stepWidth, reach, strain, travel } : null;
}

type Crouch = NonNullable<ReturnType<typeof tryCrouch>>;

/** The first that leaves the knees torque and the joints travel to spare, or else the one that comes nearest. */
export function posture(robot: Standing, legs: Record<Side, FoundLeg>, angles: Float64Array, soleWidth: number) {
  const shortfall = ({ strain, travel }: Crouch) =>
    Math.max(0, strain / MOST_STRAIN - 1) + Math.max(0, 1 - travel / SPARE_TRAVEL);
  let best: Crouch | null = null;
  for (const turn of [1, -1])
    for (const crouch of CROUCHES) {
      const found = tryCrouch(robot, legs, angles, soleWidth, crouch, turn);
      if (found && shortfall(found) === 0) return found;
      if (found && (!best || shortfall(found) < shortfall(best) - 0.01)) best = found;
    }
  if (best) return best;
  throw new InputError(
    `${robot.name} cannot stand on flat feet with bent knees within its joints' limits. Check which links are its feet`,
  );
}
