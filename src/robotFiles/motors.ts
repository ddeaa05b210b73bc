// What a compiled model's actuators give each joint.

import type { MjModel } from "@mujoco/mujoco";
import { clamp } from "../math/scalars.ts";

/** MuJoCo's numbers for a transmission through a joint, and the length of each actuator's parameters. */
export const THROUGH_JOINT = [0, 1];
const PARAMETERS = 10;

type Range = [low: number, high: number];

const ANY: Range = [-Infinity, Infinity];

/** A range that is written but switched off is no limit. */
export const rangeOf = (isLimited: Uint8Array, ranges: Float64Array, i: number): Range =>
  isLimited[i] ? [ranges[2 * i], ranges[2 * i + 1]] : ANY;

const times = ([low, high]: Range, factor: number): Range =>
  factor === 0 ? [0, 0] : factor > 0 ? [factor * low, factor * high] : [factor * high, factor * low];
const within = ([low, high]: Range, [least, most]: Range): Range => [clamp(low, least, most), clamp(high, least, most)];

export interface Drive {
  /** Null for a joint that has no actuator, N·m. */
  torques: Range | null;
  /** What the actuators' rotors add to the joint's own inertia and damping. */
  inertia: number;
  damping: number;
}

/** Actuators on one joint add up. A servo counts as the motor inside it. */
export function driveOf(model: MjModel, joint: number): Drive {
  const own = [...model.actuator_trntype.keys()].filter(
    (i) => THROUGH_JOINT.includes(model.actuator_trntype[i]) && model.actuator_trnid[2 * i] === joint,
  );
  const drive = { torques: [0, 0] as Range, inertia: 0, damping: 0 };
  for (const i of own) {
    const [control, output] = [model.actuator_ctrladr[i], model.actuator_outadr[i]];
    const gear = model.actuator_gear[6 * output];
    const isMotor = model.actuator_gaintype[i] === 0 && model.actuator_biastype[i] === 0;
    const asked = isMotor
      ? times(
          rangeOf(model.actuator_ctrllimited, model.actuator_ctrlrange, control),
          model.actuator_gainprm[PARAMETERS * i],
        )
      : ANY;
    const [low, high] = times(within(asked, rangeOf(model.actuator_forcelimited, model.actuator_forcerange, i)), gear);
    drive.torques = [drive.torques[0] + low, drive.torques[1] + high];
    drive.inertia += gear * gear * model.actuator_armature[i];
    drive.damping += gear * gear * model.actuator_damping[i];
  }
  const atJoint = rangeOf(model.jnt_actfrclimited, model.jnt_actfrcrange, joint);
  if (own.length > 0) return { ...drive, torques: within(drive.torques, atJoint) };
  // A URDF has no actuators, only the joints' limits.
  return { ...drive, torques: model.actuator_trntype.length === 0 || model.jnt_actfrclimited[joint] ? atJoint : null };
}
