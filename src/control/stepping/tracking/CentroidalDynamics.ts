// The centroidal dynamics of the robot as its controller models it, which is without the payload.
//
//     momentum = A q'        momentum' = A q'' + momentumBias
//
// Six-vectors are in the world's axes, about `origin`. Everything comes from what MuJoCo has already worked out.

import { vec3 } from "gl-matrix";
import type { RigidBodyDynamics } from "../../../engine/generated/GeneratedModel.ts";
import { BASE_DOFS, bodyOf, TORSO } from "../../../engine/generated/layout.ts";
import { addCarried, addInertiaTimes, addWeighted, linearAt, power } from "../../../engine/spatial.ts";
import { GRAVITY } from "../../../math/scalars.ts";
import { newQuat, newVec3, type Quat, type Vec3 } from "../../../math/vectors.ts";
import type { CentroidalMomentum } from "../../../measure/motion.ts";
import type { LinkPoint } from "../../../robots/body.ts";

const own = new Float64Array(6);
const payloads = new Float64Array(6);
const arm = newVec3();
const term = newVec3();
const turn = newQuat();

export interface PointMotion {
  velocity: Vec3;
  bias: Vec3;
}

export class CentroidalDynamics implements CentroidalMomentum {
  readonly origin = newVec3();
  readonly com = newVec3();
  /** Of all the links together. */
  readonly inertia = new Float64Array(10);
  readonly momentum = new Float64Array(6);
  /** A: the momentum for a unit of each velocity. */
  readonly momentumMap: Float64Array;
  readonly momentumBias = new Float64Array(6);
  /** For each velocity, the acceleration of what it moves when q'' is zero. */
  readonly biases: Float64Array;

  constructor(readonly model: RigidBodyDynamics) {
    this.momentumMap = new Float64Array(6 * model.layout.dofs);
    this.biases = new Float64Array(6 * model.layout.dofs);
  }

  get mass(): number {
    return this.inertia[9];
  }

  /** Call it whenever the model is at a new state. */
  update(): void {
    const { origin, com, inertia, momentum, momentumMap, biases } = this;
    const { subtree_com, crb, cinert, cdof, cdof_dot, qvel } = this.model.views;
    const { dofs, bodyOfDof, parentDof, payloadBody } = this.model.layout;
    for (let i = 0; i < 10; i++) inertia[i] = crb[10 * TORSO + i] - cinert[10 * payloadBody + i];
    for (let i = 0; i < 3; i++) {
      origin[i] = subtree_com[3 * TORSO + i];
      com[i] = origin[i] + inertia[6 + i] / inertia[9];
    }

    momentumMap.fill(0);
    for (let dof = 0; dof < dofs; dof++) {
      if (dof < BASE_DOFS) addInertiaTimes(momentumMap, dof, inertia, 0, cdof, dof);
      else addInertiaTimes(momentumMap, dof, crb, bodyOfDof[dof], cdof, dof);
    }
    for (let i = 0; i < 6; i++) momentum[i] = 0;
    addWeighted(momentum, momentumMap, qvel);
    // The base's first three velocities are along fixed axes, and add none.
    for (let dof = 3; dof < dofs; dof++) {
      const at = 6 * dof;
      const from = 6 * parentDof[dof];
      const speed = qvel[dof];
      biases[at] = biases[from] + cdof_dot[at] * speed;
      biases[at + 1] = biases[from + 1] + cdof_dot[at + 1] * speed;
      biases[at + 2] = biases[from + 2] + cdof_dot[at + 2] * speed;
      biases[at + 3] = biases[from + 3] + cdof_dot[at + 3] * speed;
      biases[at + 4] = biases[from + 4] + cdof_dot[at + 4] * speed;
      biases[at + 5] = biases[from + 5] + cdof_dot[at + 5] * speed;
    }
    this.findMomentumBias();
  }

  /** MuJoCo's bias on the base is this for all the bodies, with their weight, along the base's own six motions. */
  private findMomentumBias(): void {
    const { momentumBias, biases } = this;
    const { qfrc_bias, cdof, crb, cinert, cvel } = this.model.views;
    const { payloadBody } = this.model.layout;
    for (let i = 0; i < 3; i++) {
      momentumBias[i] = own[i] = 0;
      momentumBias[3 + i] = own[3 + i] = qfrc_bias[i];
    }
    for (let dof = 3; dof < BASE_DOFS; dof++) {
      const torque = qfrc_bias[dof] - power(own, cdof, dof);
      for (let i = 0; i < 3; i++) momentumBias[i] += torque * cdof[6 * dof + i];
    }
    momentumBias[5] -= GRAVITY * crb[10 * TORSO + 9];
    if (cinert[10 * payloadBody + 9] === 0) return;
    addInertiaTimes(own.fill(0), 0, cinert, payloadBody, cvel, TORSO);
    addInertiaTimes(payloads.fill(0), 0, cinert, payloadBody, biases, BASE_DOFS - 1);
    addCarried(payloads, cvel, TORSO, own);
    for (let i = 0; i < 6; i++) momentumBias[i] -= payloads[i];
  }

  /** Of a link's origin, in the world. A foot's is its ankle. */
  positionOf(out: Vec3, link: number): Vec3 {
    const { xpos } = this.model.views;
    for (let i = 0; i < 3; i++) out[i] = xpos[3 * bodyOf(link) + i];
    return out;
  }

  orientationOf(out: Quat, link: number): Quat {
    const { xquat } = this.model.views;
    for (let i = 0; i < 4; i++) out[i] = xquat[4 * bodyOf(link) + ((i + 1) % 4)];
    return out;
  }

  locate(out: Vec3, { link, position }: LinkPoint): Vec3 {
    vec3.transformQuat(out, position, this.orientationOf(turn, link));
    vec3.add(out, out, this.positionOf(term, link));
    return out;
  }

  /** Of the link's material point that is now at `point` in the world: its velocity, and its acceleration when q'' is zero. */
  motionOf({ velocity, bias }: PointMotion, link: number, point: Vec3): void {
    const { origin, biases, model } = this;
    const { cvel } = model.views;
    const body = bodyOf(link);
    for (let i = 0; i < 3; i++) arm[i] = point[i] - origin[i];
    linearAt(velocity, cvel, body, arm);
    linearAt(bias, biases, model.layout.lastDof[body], arm);
    bias[0] += cvel[6 * body + 1] * velocity[2] - cvel[6 * body + 2] * velocity[1];
    bias[1] += cvel[6 * body + 2] * velocity[0] - cvel[6 * body] * velocity[2];
    bias[2] += cvel[6 * body] * velocity[1] - cvel[6 * body + 1] * velocity[0];
  }
}
