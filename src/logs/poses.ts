// Puts a skeleton on each row of a log, with a pose on either side from which its velocities follow.

import { quat, vec3 } from "gl-matrix";
import { DEGREE } from "../math/scalars.ts";
import { newQuat, newVec3, type Quat } from "../math/vectors.ts";
import type { Pose } from "../robots/body.ts";
import { DIGIT } from "../robots/digit/digit.ts";
import type { Robot } from "../robots/robot.ts";
import { Skeleton } from "../robots/Skeleton.ts";
import { closeLoops } from "./loops.ts";
import type { Poses } from "./motion.ts";
import { checkedAgainst, slopesOf, spinsOf } from "./rates.ts";
import { GYRO, PLACE, type Target, TURN } from "./targets.ts";

export type Columns = ReadonlyMap<Target, Float64Array>;

/** The four parts of the quaternion, from roll, pitch and yaw. */
export function turnsFromEuler([roll, pitch, yaw]: Float64Array[]): Float64Array[] {
  const [turns, turn] = [TURN.map(() => new Float64Array(roll.length)), newQuat()];
  for (const row of roll.keys()) {
    quat.fromEuler(turn, roll[row] / DEGREE, pitch[row] / DEGREE, yaw[row] / DEGREE);
    for (const [i, part] of turns.entries()) part[row] = turn[i];
  }
  return turns;
}

/** From the model's own base frame to the torso's. It also keeps each quaternion on the side of the last, to be blended. */
export function alignBase(columns: Columns, fromBase: Quat): void {
  const [parts, gyro] = [TURN, GYRO].map((names) => names.flatMap((name) => columns.get(name) ?? []));
  const [turn, last, back] = [newQuat(), newQuat(), quat.conjugate(newQuat(), fromBase)];
  const at = (lists: Float64Array[], row: number) => lists.map((list) => list[row]);
  for (let row = 0; parts.length === 4 && row < parts[0].length; row++) {
    if (gyro.length === 3)
      for (const [i, value] of Array.from(vec3.transformQuat(newVec3(), at(gyro, row), back)).entries())
        gyro[i][row] = value;
    quat.multiply(turn, at(parts, row), fromBase);
    if (Number.isNaN(turn[0])) continue;
    if (row > 0 && quat.dot(turn, last) < 0) quat.scale(turn, turn, -1);
    for (const [i, part] of parts.entries()) part[row] = last[i] = turn[i];
  }
}

/** A pose is carried this far along its speeds, s. */
const NUDGE = 1e-4;

export function posesIn(robot: Robot, times: Float64Array, columns: Columns) {
  const all = (names: readonly Target[]) => names.flatMap((name) => columns.get(name) ?? []);
  const [places, turns] = [all(PLACE).length === 3 ? all(PLACE) : [], all(TURN)];
  const angles = robot.joints.map(({ name }) => columns.get(`joint.${name}`));
  const speeds = angles.map((values) => values && slopesOf(times, values));
  const timed = [...robot.joints.keys()].filter((j) => angles[j] && columns.has(`speed.${robot.joints[j].name}`));
  const logged = checkedAgainst(
    timed.map((joint) => speeds[joint] as Float64Array),
    all(timed.map((joint) => `speed.${robot.joints[joint].name}` as const)),
  );
  for (const [i, values] of (logged ?? []).entries()) speeds[timed[i]] = values;
  const [velocities, worked] = [places.map((values) => slopesOf(times, values)), spinsOf(times, turns)];
  const gyro = all(GYRO).length === 3 ? checkedAgainst(worked, all(GYRO)) : undefined;
  const spins = gyro ?? worked;

  const pose: Pose = robot.standingPose();
  pose.position.fill(0);
  const place = (skeleton: Skeleton, row: number, lead: number) => {
    for (const [i, values] of places.entries()) pose.position[i] = values[row] + lead * velocities[i][row];
    const turn = [...spins.map((values) => (lead * values[row]) / 2), 1];
    quat.normalize(
      pose.orientation,
      quat.multiply(
        pose.orientation,
        turns.map((values) => values[row]),
        turn,
      ),
    );
    for (const [joint, values] of angles.entries())
      if (values) pose.angles[joint] = values[row] + lead * (speeds[joint] as Float64Array)[row];
    if (robot === DIGIT) closeLoops(pose, skeleton, (joint) => angles[joint] !== undefined);
    else skeleton.place(pose);
    return skeleton;
  };
  const [now, after] = [new Skeleton(robot), new Skeleton(robot)];
  const named = (isSo: (found: Float64Array[] | null | undefined) => boolean) =>
    [timed.length > 0 && isSo(logged) && "joint speeds", gyro !== undefined && isSo(gyro) && "gyro"]
      .filter(Boolean)
      .join(" and ");
  return {
    posesAt: (row: number): Poses => ({
      before: place(now, row, 0),
      now,
      after: place(after, row, NUDGE),
      span: NUDGE,
    }),
    /** Which of its own speeds were used, and which were not. Empty for none. */
    used: named(Boolean),
    refused: named((found) => !found),
  };
}
