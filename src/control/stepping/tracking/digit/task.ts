import { vec3 } from "gl-matrix";
import { bodyOf } from "../../../../engine/generated/layout.ts";
import { newVec3 } from "../../../../math/vectors.ts";
import { RODS } from "../../../../robots/digit/body.ts";
import { LEGS } from "../../../../robots/digit/leg.ts";
import { standingPose } from "../../../../robots/digit/pose.ts";
import { perSide, type Side } from "../../../../robots/sides.ts";
import type { CentroidalDynamics } from "../CentroidalDynamics.ts";
import { Task } from "../task.ts";
import { ARM_JOINTS, EQUATIONS, OUTPUTS, ROW } from "./equations.ts";
import { TaskSolver } from "./TaskSolver.ts";

const STANDING = standingPose().angles;
const start = newVec3();
const end = newVec3();
const direction = newVec3();
const ALONG_ROD = [direction];
const rate = newVec3();

/** Writes the equations of equations.ts. */
export class DigitTask extends Task {
  private readonly solvers: Record<Side, TaskSolver>;
  /** For each rod, the last velocity that moves both of its ends. */
  private readonly shared: number[];
  /** MuJoCo's numbers for each rod's two ends. */
  private readonly sites: number[];

  constructor(centroidal: CentroidalDynamics) {
    super(centroidal, OUTPUTS, EQUATIONS);
    const { layout } = centroidal.model;
    const siteOf = (name: string) => centroidal.model.idOf("SITE", name);
    this.sites = RODS.flatMap(({ name }) => [siteOf(`${name}-from`), siteOf(`${name}-to`)]);
    const common = (a: number, b: number): number =>
      a === b ? a : common(Math.min(a, b), layout.parentDof[Math.max(a, b)]);
    this.shared = RODS.map(({ from, to }) =>
      common(layout.lastDof[bodyOf(from.link)], layout.lastDof[bodyOf(to.link)]),
    );
    this.solvers = perSide((side) => new TaskSolver(this.rows, layout, side));
  }

  /** Call it once after `update`, before `solve`. */
  factor(): void {
    this.solvers[this.support].factor();
  }

  /** The x with J x = `values`, by velocity index. The springs' entries are not written. */
  solve(out: Float64Array, values: Float64Array): void {
    this.solvers[this.support].solve(out, values);
  }

  protected override addOwnRows(): void {
    this.holdArms();
    this.keepRods();
    this.rows.addJoint(ROW.ankle, LEGS[this.support].toePitch);
    this.rows.addJoint(ROW.ankle + 1, LEGS[this.support].toeRoll);
  }

  private holdArms(): void {
    const { views, layout } = this.centroidal.model;
    for (let i = 0; i < ARM_JOINTS.length; i++) {
      const joint = ARM_JOINTS[i];
      this.rows.addJoint(ROW.arms + i, joint);
      this.errors[ROW.arms + i] = views.qpos[layout.dofOf[joint] + 1] - STANDING[joint];
      this.errorRates[ROW.arms + i] = views.qvel[layout.dofOf[joint]];
    }
  }

  private keepRods(): void {
    const { rows, sites, shared } = this;
    const { site_xpos } = this.centroidal.model.views;
    const { velocity } = rows.lastPoint;
    for (let rod = 0; rod < RODS.length; rod++) {
      const { from, to, length } = RODS[rod];
      for (let i = 0; i < 3; i++) {
        start[i] = site_xpos[3 * sites[2 * rod] + i];
        end[i] = site_xpos[3 * sites[2 * rod + 1] + i];
        direction[i] = end[i] - start[i];
      }
      vec3.normalize(direction, direction);
      rows.addPoint(ROW.rods + rod, to.link, end, ALONG_ROD, 1, shared[rod]);
      for (let i = 0; i < 3; i++) rate[i] = velocity[i];
      rows.addPoint(ROW.rods + rod, from.link, start, ALONG_ROD, -1, shared[rod]);
      for (let i = 0; i < 3; i++) rate[i] -= velocity[i];
      // A rod that swings pulls its ends together.
      rows.bias[ROW.rods + rod] += vec3.squaredLength(vec3.cross(rate, rate, direction)) / length;
    }
  }
}
