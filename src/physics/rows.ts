// Quantities y(q), each with its row of a Jacobian:   y' = J q'      y'' = J q'' + bias
// A row is built up from points, spins, the CoM and joints. Directions are in the world's axes.
import { vec3 } from "gl-matrix";
import { newVec3, type Vec3 } from "../math/vectors.ts";
import type { Estimate } from "./estimate.ts";
import { bodyOf } from "./layout.ts";
import { power } from "./spatial.ts";

const wrench = new Float64Array(6);
const term = newVec3();

export class Rows {
  /** Row by row, with one column for each of the robot's velocities. */
  readonly jacobian: Float64Array;
  readonly bias: Float64Array;
  readonly width: number;

  constructor(
    private readonly estimate: Estimate,
    count: number,
  ) {
    this.width = estimate.world.layout.dofs;
    this.jacobian = new Float64Array(count * this.width);
    this.bias = new Float64Array(count);
  }

  clear(): void {
    this.jacobian.fill(0);
    this.bias.fill(0);
  }

  /** Adds, or with `sign` −1 takes away, the motion along `direction` of the link's point that is now at `point`. */
  addPoint(row: number, link: number, point: Vec3, direction: Vec3, sign: 1 | -1): void {
    const { estimate } = this;
    vec3.cross(term, vec3.subtract(term, point, estimate.origin), direction);
    for (let i = 0; i < 3; i++) {
      wrench[i] = sign * term[i];
      wrench[3 + i] = sign * direction[i];
    }
    this.addChain(row, link);
    estimate.biasOf(term, link, point);
    for (let i = 0; i < 3; i++) this.bias[row] += wrench[3 + i] * term[i];
  }

  addSpin(row: number, link: number, axis: Vec3): void {
    for (let i = 0; i < 3; i++) {
      wrench[i] = axis[i];
      wrench[3 + i] = 0;
      this.bias[row] += axis[i] * this.estimate.biases[6 * bodyOf(link) + i];
    }
    this.addChain(row, link);
  }

  addCom(row: number, direction: Vec3, sign: 1 | -1): void {
    const { momentumMap, momentumBias, inertia } = this.estimate;
    const { jacobian, width } = this;
    for (let i = 0; i < 3; i++) {
      const share = (sign * direction[i]) / inertia[9];
      if (share === 0) continue;
      for (let dof = 0; dof < width; dof++) jacobian[row * width + dof] += share * momentumMap[6 * dof + 3 + i];
      this.bias[row] += share * momentumBias[3 + i];
    }
  }

  addJoint(row: number, joint: number): void {
    this.jacobian[row * this.width + this.estimate.world.layout.dofOf[joint]] += 1;
  }

  /** y', as it now is. */
  rateOf(row: number): number {
    const { jacobian, width } = this;
    const { qvel } = this.estimate.world.views;
    let sum = 0;
    for (let dof = 0; dof < width; dof++) sum += jacobian[row * width + dof] * qvel[dof];
    return sum;
  }

  private addChain(row: number, link: number): void {
    const { views, layout } = this.estimate.world;
    for (let dof = layout.lastDof[bodyOf(link)]; dof >= 0; dof = layout.parentDof[dof]) {
      this.jacobian[row * this.width + dof] += power(wrench, views.cdof, dof);
    }
  }
}
