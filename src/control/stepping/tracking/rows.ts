// Quantities y(q), each with its row of a Jacobian:   y' = J q'      y'' = J q'' + bias
// A row is built up from points, spins, the CoM and joints. Directions are in the world's axes.

import { bodyOf } from "../../../engine/generated/layout.ts";
import { newVec3, type Vec3 } from "../../../math/vectors.ts";
import type { CentroidalDynamics, PointMotion } from "./CentroidalDynamics.ts";

export class Rows {
  /** Row by row, with one column for each of the robot's velocities. */
  readonly jacobian: Float64Array;
  readonly bias: Float64Array;
  readonly width: number;
  /** Of the point that was added last. */
  readonly lastPoint: PointMotion = { velocity: newVec3(), bias: newVec3() };

  constructor(
    private readonly centroidal: CentroidalDynamics,
    count: number,
  ) {
    this.width = centroidal.model.layout.dofs;
    this.jacobian = new Float64Array(count * this.width);
    this.bias = new Float64Array(count);
  }

  clear(): void {
    this.jacobian.fill(0);
    this.bias.fill(0);
  }

  /**
   * Adds to the rows from `first` on, or with `sign` −1 takes away, the motion along each direction of the link's point
   * that is now at `point`. Velocities up to `shared` are left out, where another point's would only cancel them.
   */
  addPoint(first: number, link: number, point: Vec3, directions: readonly Vec3[], sign: 1 | -1, shared = -1): void {
    const { centroidal, jacobian, width } = this;
    const { cdof } = centroidal.model.views;
    const { lastDof, parentDof } = centroidal.model.layout;
    const armX = point[0] - centroidal.origin[0];
    const armY = point[1] - centroidal.origin[1];
    const armZ = point[2] - centroidal.origin[2];
    centroidal.motionOf(this.lastPoint, link, point);
    const { bias } = this.lastPoint;
    for (let i = 0; i < directions.length; i++) {
      const x = sign * directions[i][0];
      const y = sign * directions[i][1];
      const z = sign * directions[i][2];
      const aboutX = armY * z - armZ * y;
      const aboutY = armZ * x - armX * z;
      const aboutZ = armX * y - armY * x;
      const start = (first + i) * width;
      for (let dof = lastDof[bodyOf(link)]; dof > shared; dof = parentDof[dof]) {
        const at = 6 * dof;
        const turning = aboutX * cdof[at] + aboutY * cdof[at + 1] + aboutZ * cdof[at + 2];
        jacobian[start + dof] += turning + x * cdof[at + 3] + y * cdof[at + 4] + z * cdof[at + 5];
      }
      this.bias[first + i] += x * bias[0] + y * bias[1] + z * bias[2];
    }
  }

  addSpin(first: number, link: number, axes: readonly Vec3[]): void {
    const { jacobian, width } = this;
    const { biases, model } = this.centroidal;
    const { cdof } = model.views;
    const { lastDof, parentDof } = model.layout;
    const last = lastDof[bodyOf(link)];
    for (let i = 0; i < axes.length; i++) {
      const x = axes[i][0];
      const y = axes[i][1];
      const z = axes[i][2];
      const start = (first + i) * width;
      // The base's first three velocities turn nothing.
      for (let dof = last; dof >= 3; dof = parentDof[dof])
        jacobian[start + dof] += x * cdof[6 * dof] + y * cdof[6 * dof + 1] + z * cdof[6 * dof + 2];
      this.bias[first + i] += x * biases[6 * last] + y * biases[6 * last + 1] + z * biases[6 * last + 2];
    }
  }

  addCom(row: number, direction: Vec3, sign: 1 | -1): void {
    const { momentumMap, momentumBias, inertia } = this.centroidal;
    const { jacobian, width } = this;
    for (let i = 0; i < 3; i++) {
      const share = (sign * direction[i]) / inertia[9];
      if (share === 0) continue;
      for (let dof = 0; dof < width; dof++) jacobian[row * width + dof] += share * momentumMap[6 * dof + 3 + i];
      this.bias[row] += share * momentumBias[3 + i];
    }
  }

  addJoint(row: number, joint: number): void {
    this.jacobian[row * this.width + this.centroidal.model.layout.dofOf[joint]] += 1;
  }

  /** y', as it now is. */
  rateOf(row: number): number {
    const { jacobian, width } = this;
    const { qvel } = this.centroidal.model.views;
    let sum = 0;
    for (let dof = 0; dof < width; dof++) sum += jacobian[row * width + dof] * qvel[dof];
    return sum;
  }
}
