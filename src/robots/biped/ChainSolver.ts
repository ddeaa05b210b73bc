// Inverse kinematics of any leg, by damped least squares. The ankle's place comes first, and the sole's orientation is
// met as far as the joints and their limits allow.
import { quat, vec3 } from "gl-matrix";
import { BoxedLeastSquares } from "../../math/boxedLeastSquares.ts";
import type { Placement } from "../../math/vectors.ts";
import { newQuat, newVec3, Z_AXIS } from "../../math/vectors.ts";
import type { Body } from "../body.ts";
import type { Foot, LegSolver } from "../robot.ts";
import type { Skeleton } from "../Skeleton.ts";
import { chainTo } from "./anatomy.ts";

const MAX_ITERATIONS = 12;
/** A step below this, rad, leaves an error of about its square. */
const SETTLED = 1e-3;
const MAX_TURN = 0.3;
/** Metres of error that a radian of the sole's is worth, once they are at odds. */
const TURN_WEIGHT = 0.01;
const RIDGE = 1e-7;

const miss = newVec3();
const axis = newVec3();
const lever = newVec3();
const turn = newQuat();
const error = new Float64Array(6);

export class ChainSolver implements LegSolver {
  private readonly moving: number[];
  private readonly jacobian: Float64Array;
  private readonly fit: BoxedLeastSquares;
  private readonly step: Float64Array;
  /** Every link from the hip down, toes too. */
  private readonly links: number[];

  constructor(
    private readonly body: Body,
    private readonly foot: Foot,
  ) {
    this.moving = foot.joints.filter((joint) => body.joints[joint].kind === "motor");
    this.jacobian = new Float64Array(6 * this.moving.length);
    this.fit = new BoxedLeastSquares(this.moving.length);
    this.step = new Float64Array(this.moving.length);
    this.links = [...body.links.keys()].filter((link) => chainTo(body, link).includes(foot.joints[0] + 1));
  }

  solve(skeleton: Skeleton, angles: Float64Array, target: Placement): void {
    const { moving, step } = this;
    for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      this.linearise(skeleton, angles, target);
      this.fit.solve(step);
      let largest = 0;
      for (let i = 0; i < moving.length; i++) largest = Math.max(largest, Math.abs(step[i]));
      if (!Number.isFinite(largest)) return;
      for (let i = 0; i < moving.length; i++) angles[moving[i]] += step[i] * Math.min(1, MAX_TURN / largest);
      for (const link of this.links) skeleton.placeLink(link, angles[link - 1]);
      if (largest < SETTLED) return;
    }
  }

  private linearise({ links }: Skeleton, angles: Float64Array, target: Placement): void {
    const { moving, jacobian, fit, foot } = this;
    const { position, orientation } = links[foot.link];
    vec3.subtract(miss, target.position, position);
    quat.multiply(
      turn,
      target.orientation,
      quat.conjugate(turn, quat.multiply(turn, orientation, foot.sole.orientation)),
    );
    const weight = foot.ankles.length > 0 ? TURN_WEIGHT : 0;
    for (let k = 0; k < 3; k++) {
      error[k] = miss[k];
      error[3 + k] = weight * 2 * Math.sign(turn[3]) * turn[k];
    }
    for (let i = 0; i < moving.length; i++) {
      const hinge = links[moving[i] + 1];
      const { low, high } = this.body.joints[moving[i]];
      vec3.transformQuat(axis, Z_AXIS, hinge.orientation);
      vec3.cross(lever, axis, vec3.subtract(lever, position, hinge.position));
      for (let k = 0; k < 3; k++) {
        jacobian[6 * i + k] = lever[k];
        jacobian[6 * i + 3 + k] = weight * axis[k];
      }
      fit.low[i] = low - angles[moving[i]];
      fit.high[i] = high - angles[moving[i]];
      fit.gradient[i] = 0;
      for (let k = 0; k < 6; k++) fit.gradient[i] += jacobian[6 * i + k] * error[k];
      for (let j = 0; j <= i; j++) {
        // Damping that grows with the error keeps a leg that is out of reach from flailing.
        let sum = i === j ? RIDGE + 0.1 * vec3.squaredLength(miss) : 0;
        for (let k = 0; k < 6; k++) sum += jacobian[6 * i + k] * jacobian[6 * j + k];
        fit.hessian[i * moving.length + j] = fit.hessian[j * moving.length + i] = sum;
      }
    }
  }
}
