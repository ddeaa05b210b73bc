// What a compiled model's actuators can give each joint.
import type { MjModel } from "@mujoco/mujoco";

/** MuJoCo's numbers for a transmission through a joint, and the length of each actuator's parameters. */
const THROUGH_JOINT = [0, 1];
const PARAMETERS = 10;

const reachOf = (ranges: Float64Array, i: number) =>
  Math.min(Math.abs(ranges[2 * i]), Math.abs(ranges[2 * i + 1])) || Infinity;

/** Null for a joint that has no actuator. A servo counts as the motor inside it. */
export function torqueLimitOf(model: MjModel, joint: number): number | null {
  const { actuator_trntype, actuator_trnid, actuator_gear, actuator_biastype, actuator_gainprm } = model;
  const own = [...actuator_trntype.keys()].filter(
    (i) => THROUGH_JOINT.includes(actuator_trntype[i]) && actuator_trnid[2 * i] === joint,
  );
  const limits = own.map((i) => {
    const byControl =
      actuator_biastype[i] === 0
        ? Math.abs(actuator_gainprm[PARAMETERS * i]) * reachOf(model.actuator_ctrlrange, i)
        : Infinity;
    return Math.abs(actuator_gear[6 * i]) * Math.min(byControl, reachOf(model.actuator_forcerange, i));
  });
  const atJoint = reachOf(model.jnt_actfrcrange, joint);
  // A URDF has no actuators, only the joints' limits.
  if (own.length === 0) return actuator_trntype.length === 0 || atJoint < Infinity ? atJoint : null;
  return Math.min(atJoint, Math.max(...limits));
}
