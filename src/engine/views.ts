import type { MjData, MjModel } from "@mujoco/mujoco";

const DATA_ARRAYS = [
  "qpos",
  "qvel",
  "qacc_warmstart",
  "ctrl",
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
const MODEL_ARRAYS = ["body_mass", "body_inertia", "geom_pos"] as const;
const MODEL_INTEGERS = ["geom_contype", "M_rowadr", "M_rownnz", "M_colind"] as const;

/** MuJoCo's arrays, under its own names. Reading one from MuJoCo makes a new view each time, so they are kept. */
export type Views = Record<(typeof DATA_ARRAYS | typeof MODEL_ARRAYS)[number], Float64Array> &
  Record<(typeof MODEL_INTEGERS)[number], Int32Array>;

export function viewsOf(model: MjModel, data: MjData): Views {
  return Object.fromEntries([
    ...DATA_ARRAYS.map((name) => [name, data[name]]),
    ...[...MODEL_ARRAYS, ...MODEL_INTEGERS].map((name) => [name, model[name]]),
  ]);
}
