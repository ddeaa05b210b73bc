// A compiled model as links with one hinge each, about their own z. Bodies without a hinge are welded into their parents.

import type { MjData, MjModel } from "@mujoco/mujoco";
import { quat, vec3 } from "gl-matrix";
import { turnAt, vectorAt } from "../engine/views.ts";
import type { Placement, Quat, Vec3 } from "../math/vectors.ts";
import { newQuat, newVec3, Z_AXIS } from "../math/vectors.ts";
import { InputError } from "../scenario/errors.ts";
import { MODEL_LIMITS } from "./folder.ts";
import { driveOf, rangeOf } from "./motors.ts";

/** MuJoCo's numbers for kinds of joint. */
export const JOINT_TYPES = { free: 0, ball: 1, slide: 2, hinge: 3 };
/** Two axes that pass this close, m, are one joint's, such as an ankle's. */
const MEETING = 0.06;

/** A hinge with less travel than this, rad, is locked; and one with no motor is play up to the second. */
const TRAVEL = { locked: 1e-3, play: 0.1 };

export function isLocked(model: MjModel, joint: number): boolean {
  const [low, high] = rangeOf(model.jnt_limited, model.jnt_range, joint);
  const isPlay = high - low < TRAVEL.play && !driveOf(model, joint).torques && model.jnt_stiffness[joint] === 0;
  return model.jnt_type[joint] === JOINT_TYPES.hinge && (high - low < TRAVEL.locked || isPlay);
}

export interface Piece {
  parent: number;
  /** The model's joint that turns it; −1 for the base. */
  joint: number;
  bodies: number[];
  /** In the world, as the model is written. */
  frame: Placement;
}

/** The top body with the most hinges under it. The others are scenery. */
export function baseOf({ body_rootid, jnt_bodyid, jnt_type }: MjModel): number {
  const counts = new Map<number, number>();
  for (const [joint, body] of jnt_bodyid.entries()) {
    if (jnt_type[joint] === JOINT_TYPES.hinge) counts.set(body_rootid[body], (counts.get(body_rootid[body]) ?? 0) + 1);
  }
  const [most] = [...counts].sort((a, b) => b[1] - a[1]);
  if (!most) throw new InputError("it is not a biped: it has no hinges");
  if (most[1] > MODEL_LIMITS.joints)
    throw new InputError(`it has ${most[1]} hinges; the limit is ${MODEL_LIMITS.joints}`);
  return most[0];
}

/** An origin may lie anywhere along its axis. An ankle's belongs where its two axes meet, or else over its foot. */
function slid({ frame, bodies }: Piece, parent: Placement, data: MjData): Vec3 {
  const [axis, other] = [frame, parent].map(({ orientation }) => vec3.transformQuat(newVec3(), Z_AXIS, orientation));
  const apart = vec3.subtract(newVec3(), parent.position, frame.position);
  const [cosine, normal] = [vec3.dot(axis, other), vec3.cross(newVec3(), axis, other)];
  const meets = Math.abs(cosine) < 0.9 && Math.abs(vec3.dot(apart, vec3.normalize(normal, normal))) < MEETING;
  const shift = meets
    ? (vec3.dot(apart, axis) - cosine * vec3.dot(apart, other)) / (1 - cosine * cosine)
    : vec3.dot(vec3.subtract(apart, vectorAt(data.subtree_com, bodies[0]), frame.position), axis);
  return vec3.scaleAndAdd(newVec3(), frame.position, axis, Math.abs(shift) < 2 * MEETING ? shift : 0) as Vec3;
}

/** Depth first, as MuJoCo orders bodies. Whatever joints the base has, it floats freely here. */
export function piecesOf(model: MjModel, data: MjData): Piece[] {
  const { body_parentid, body_rootid, body_jntadr, body_jntnum, jnt_type } = model;
  const base = baseOf(model);
  const pieces: Piece[] = [
    {
      parent: -1,
      joint: -1,
      bodies: [base],
      frame: { position: vectorAt(data.xpos, base), orientation: turnAt(data.xquat, 4 * base) },
    },
  ];
  const addChildren = (body: number, piece: number) => {
    for (let child = body + 1; body_rootid[child] === base; child++) {
      if (body_parentid[child] !== body) continue;
      let own = piece;
      for (let joint = body_jntadr[child]; joint < body_jntadr[child] + body_jntnum[child]; joint++) {
        if (jnt_type[joint] !== JOINT_TYPES.hinge || isLocked(model, joint)) continue;
        const orientation = quat.rotationTo(newQuat(), Z_AXIS, vectorAt(data.xaxis, joint)) as Quat;
        own =
          pieces.push({
            parent: own,
            joint,
            bodies: [],
            frame: { position: vectorAt(data.xanchor, joint), orientation },
          }) - 1;
      }
      pieces[own].bodies.push(child);
      addChildren(child, own);
    }
  };
  addChildren(base, 0);
  for (const piece of pieces) {
    if (piece.parent > 0 && piece.bodies.length > 0)
      piece.frame.position = slid(piece, pieces[piece.parent].frame, data);
  }
  return pieces;
}
