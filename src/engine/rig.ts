// Where a robot's parts are in a compiled model, whoever wrote it. The plant addresses nothing except through this.
import type { Placement, Quat } from "../math/vectors.ts";
import { perSide, type Side } from "../robots/sides.ts";
import type { Multibody } from "./Multibody.ts";
import { DECK_JOINTS, NAMES } from "./shipboard.ts";

/** A joint's number, and its places among the positions and the velocities. All are −1 for a welded one. */
export interface JointAddress {
  id: number;
  qpos: number;
  dof: number;
}

export interface Rig {
  /** The body with the free joint, and the turn from its frame to the torso's. */
  base: JointAddress & { body: number; toTorso: Quat };
  /** How many velocities the robot has, from its base's on. */
  dofs: number;
  /** In the order of the robot's joints. */
  joints: JointAddress[];
  /** The body that carries each ankle, the foot link's frame in that body, and where its sensor's values start. */
  feet: Record<Side, { body: number; ankle: Placement; sensor: number }>;
  /** In the order of `DECK_JOINTS`. */
  deck: JointAddress[];
}

/** A model that a plant can run. */
export interface Rigged {
  multibody: Multibody;
  rig: Rig;
  /** The geom that has to be slid along under the robot; −1 where the deck is an endless plane. */
  slab: number;
}

/** `joints` are MuJoCo's numbers for the robot's joints. */
export function rigOf(
  multibody: Multibody,
  joints: number[],
  toTorso: Quat,
  footOf: (side: Side) => Pick<Rig["feet"][Side], "body" | "ankle">,
): Rig {
  const { model, bodies } = multibody;
  const addressOf = (id: number) => ({ id, qpos: model.jnt_qposadr[id] ?? -1, dof: model.jnt_dofadr[id] ?? -1 });
  return {
    base: { ...addressOf(model.body_jntadr[bodies[0]]), body: bodies[0], toTorso },
    dofs: bodies.reduce((sum, body) => sum + model.body_dofnum[body], 0),
    joints: joints.map(addressOf),
    feet: perSide((side) => ({
      ...footOf(side),
      sensor: model.sensor_adr[multibody.idOf("SENSOR", NAMES.footSensor(side))],
    })),
    deck: DECK_JOINTS.map(({ axis }) => addressOf(multibody.idOf("JOINT", NAMES.deckJoint(axis)))),
  };
}
