// What a log's columns can be matched to.

import type { TimeChoice } from "../files/tables/timeColumns.ts";
import type { Robot } from "../robots/robot.ts";
import { type SignalName, signalsOf } from "../simulation/signals.ts";

/** A log may tell its support foot by a column for each foot: a switch, or a force. */
export const CONTACTS = ["leftContact", "rightContact"] as const;
export const PLACE = ["torso.x", "torso.y", "torso.z"] as const;
export const TURN = ["torso.qx", "torso.qy", "torso.qz", "torso.qw"] as const;
/** In place of the quaternion: yaw first, then pitch, then roll. */
export const EULER = ["torso.roll", "torso.pitch", "torso.yaw"] as const;
/** The base's angular velocity, in its own axes. */
export const GYRO = ["gyro.x", "gyro.y", "gyro.z"] as const;

export type Target = SignalName | (typeof CONTACTS | typeof EULER | typeof GYRO)[number] | `speed.${string}`;
export type Mapping = Partial<Record<Target, TimeChoice>>;

export const targetsOf = (robot: Robot): Target[] => [
  ...signalsOf(robot).all.map(({ name }) => name),
  ...robot.joints.map(({ name }) => `speed.${name}` as const),
  ...EULER,
  ...GYRO,
  ...CONTACTS,
];

export function unitOfTarget(robot: Robot, target: Target): string {
  const { all, at } = signalsOf(robot);
  return EULER.some((name) => name === target) ? "rad" : (all[at[target as SignalName]]?.unit ?? "");
}
