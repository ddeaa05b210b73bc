// The robot as its controller knows it: exactly, except that the payload is left out.
//
//     momentum = A q'        momentum' = A q'' + momentumBias
//
// Six-vectors are in the world's axes, about `origin`. Everything comes from what MuJoCo has already worked out.
import { vec3 } from "gl-matrix";
import { newQuat, newVec3, type Quat, type Vec3 } from "../math/vectors.ts";
import type { LinkPoint } from "../robots/body.ts";
import { BASE_DOFS, bodyOf, TORSO } from "./layout.ts";
import { addCarried, addInertiaTimes, linearAt } from "./spatial.ts";
import type { World } from "./world.ts";

const own = new Float64Array(6);
const arm = newVec3();
const term = newVec3();
const spin = newVec3();
const turn = newQuat();

export class Estimate {
  readonly origin = newVec3();
  readonly com = newVec3();
  /** Of all the links together. */
  readonly inertia = new Float64Array(10);
  readonly momentum = new Float64Array(6);
  /** A: the momentum for a unit of each velocity. */
  readonly momentumMap: Float64Array;
  readonly momentumBias = new Float64Array(6);
  /** Each body's acceleration when q'' is zero. */
  readonly biases: Float64Array;

  constructor(readonly world: World) {
    this.momentumMap = new Float64Array(6 * world.layout.dofs);
    this.biases = new Float64Array(6 * world.layout.payloadBody);
  }

  /** Call it after the world's `prepare`. */
  update(): void {
    const { origin, com, inertia, momentum, momentumMap, momentumBias, biases } = this;
    const { subtree_com, crb, cinert, cdof, cdof_dot, cvel, qvel } = this.world.views;
    const { dofs, bodyOfDof, parentBody, payloadBody } = this.world.layout;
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

    for (let i = 0; i < 6; i++) momentum[i] = momentumBias[i] = 0;
    for (let body = TORSO, dof = 0; body < payloadBody; body++) {
      for (let i = 0; i < 6; i++) {
        biases[6 * body + i] = biases[6 * parentBody[body] + i];
        own[i] = 0;
      }
      for (; dof < dofs && bodyOfDof[dof] === body; dof++) {
        for (let i = 0; i < 6; i++) biases[6 * body + i] += cdof_dot[6 * dof + i] * qvel[dof];
      }
      addInertiaTimes(own, 0, cinert, body, cvel, body);
      addInertiaTimes(momentumBias, 0, cinert, body, biases, body);
      addCarried(momentumBias, cvel, body, own);
      for (let i = 0; i < 6; i++) momentum[i] += own[i];
    }
  }

  /** Of a link's origin, in the world. A foot's is its ankle. */
  positionOf(out: Vec3, link: number): Vec3 {
    const { xpos } = this.world.views;
    for (let i = 0; i < 3; i++) out[i] = xpos[3 * bodyOf(link) + i];
    return out;
  }

  orientationOf(out: Quat, link: number): Quat {
    const { xquat } = this.world.views;
    for (let i = 0; i < 4; i++) out[i] = xquat[4 * bodyOf(link) + ((i + 1) % 4)];
    return out;
  }

  locate(out: Vec3, { link, position }: LinkPoint): Vec3 {
    vec3.transformQuat(out, position, this.orientationOf(turn, link));
    vec3.add(out, out, this.positionOf(term, link));
    return out;
  }

  /** Of the link's material point that is now at `point` in the world. */
  velocityOf(out: Vec3, link: number, point: Vec3): Vec3 {
    vec3.subtract(arm, point, this.origin);
    linearAt(out, this.world.views.cvel, bodyOf(link), arm);
    return out;
  }

  /** That point's acceleration when q'' is zero. */
  biasOf(out: Vec3, link: number, point: Vec3): Vec3 {
    const { cvel } = this.world.views;
    for (let i = 0; i < 3; i++) spin[i] = cvel[6 * bodyOf(link) + i];
    vec3.cross(term, spin, this.velocityOf(term, link, point));
    linearAt(out, this.biases, bodyOf(link), arm);
    vec3.add(out, out, term);
    return out;
  }

  /** The angular momentum about `point`, spin included, as seen from a frame that moves at `frameVelocity`. */
  angularMomentumAbout(out: Vec3, point: Vec3, frameVelocity: Vec3): Vec3 {
    const { momentum, inertia } = this;
    for (let i = 0; i < 3; i++) term[i] = momentum[3 + i];
    vec3.cross(out, vec3.subtract(arm, this.origin, point), term);
    vec3.cross(term, vec3.subtract(arm, this.com, point), frameVelocity);
    for (let i = 0; i < 3; i++) out[i] += momentum[i] - inertia[9] * term[i];
    return out;
  }
}
