import type { MjData, MjModel } from "@mujoco/mujoco";
import { quat } from "gl-matrix";
import type { Placement, Quat, Vec3 } from "../math/vectors.ts";
import { newPlacement, newQuat } from "../math/vectors.ts";

const DATA_ARRAYS = [
  "qpos",
  "qvel",
  "qacc",
  "qacc_warmstart",
  "ctrl",
  "qfrc_actuator",
  "qfrc_applied",
  "xfrc_applied",
  "qfrc_bias",
  "M",
  "xpos",
  "xquat",
  "xipos",
  "site_xpos",
  "subtree_com",
  "cdof",
  "cdof_dot",
  "cvel",
  "cinert",
  "crb",
  "sensordata",
] as const;
const MODEL_ARRAYS = ["body_mass", "body_inertia", "dof_armature", "geom_pos"] as const;
const MODEL_INTEGERS = ["geom_type", "geom_contype", "M_rowadr", "M_rownnz", "M_colind"] as const;

/** MuJoCo's arrays, under its own names. Reading one from MuJoCo makes a new view each time, so they are kept. */
export type Views = Record<(typeof DATA_ARRAYS | typeof MODEL_ARRAYS)[number], Float64Array> &
  Record<(typeof MODEL_INTEGERS)[number], Int32Array>;

export function viewsOf(model: MjModel, data: MjData): Views {
  return Object.fromEntries([
    ...DATA_ARRAYS.map((name) => [name, data[name]]),
    ...[...MODEL_ARRAYS, ...MODEL_INTEGERS].map((name) => [name, model[name]]),
  ]);
}

export const vectorAt = (values: Float64Array, i: number): Vec3 => values.slice(3 * i, 3 * i + 3);

/** Of a quaternion that starts `at` that index, with its w first. */
export const turnAt = (values: Float64Array, at: number): Quat =>
  quat.normalize(newQuat(), [values[at + 1], values[at + 2], values[at + 3], values[at]]) as Quat;

/** A body's frame in the world. */
export function placementOf(
  { xpos, xquat }: Pick<Views, "xpos" | "xquat">,
  body: number,
  out = newPlacement(),
): Placement {
  for (let i = 0; i < 3; i++) out.position[i] = xpos[3 * body + i];
  for (let i = 0; i < 4; i++) out.orientation[i] = xquat[4 * body + ((i + 1) % 4)];
  return out;
}
