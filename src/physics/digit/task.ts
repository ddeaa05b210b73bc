// What Digit's two trackers are asked for at one tick: 32 equations in the 32 velocities of the rigid-spring robot.
//
//     18 outputs       the CoM's height, the trunk's orientation, the swing foot's place and orientation, the arms
//     12 constraints   the support foot moves with the deck, and the six rods keep their lengths
//      2 free rows     the support ankle's pitch and roll, which no motor drives
import { vec3 } from "gl-matrix";
import { LuSolver } from "../../math/lu.ts";
import { newVec3 } from "../../math/vectors.ts";
import { JOINTS, RODS } from "../../robots/digit/body.ts";
import { LEGS } from "../../robots/digit/leg.ts";
import { standingPose } from "../../robots/digit/pose.ts";
import type { Estimate } from "../estimate.ts";
import { BASE_DOFS } from "../layout.ts";
import { OUTPUT_ROW, Task } from "../task.ts";

/** The first row of each group. */
export const ROW = { arms: OUTPUT_ROW.own, support: 18, rods: 24, ankle: 30 } as const;
export const OUTPUTS = 18;
export const EQUATIONS = 32;

export const ARM_JOINTS = JOINTS.flatMap(({ name }, joint) => (/shoulder|elbow/.test(name) ? joint : []));
const STANDING = standingPose().angles;

const point = newVec3();
const other = newVec3();
const direction = newVec3();
const rate = newVec3();
const term = newVec3();

export class DigitTask extends Task {
  private readonly solver = new LuSolver(EQUATIONS);
  private readonly solution = new Float64Array(EQUATIONS);
  /** The velocities that are solved for. Those farthest from the base come first, which keeps the factors sparse. */
  private readonly unknowns: Int32Array;

  constructor(estimate: Estimate) {
    super(estimate, OUTPUTS, EQUATIONS);
    const joints = [...estimate.world.layout.dofOf].filter((_, joint) => JOINTS[joint].kind !== "spring");
    this.unknowns = Int32Array.from([...Array(BASE_DOFS).keys(), ...joints]).reverse();
  }

  /** Call it once after `update`, before `solve`. */
  factor(): void {
    const { jacobian, width } = this.rows;
    const { solver, unknowns } = this;
    for (let row = 0; row < EQUATIONS; row++) {
      for (let i = 0; i < EQUATIONS; i++) solver.matrix[row * EQUATIONS + i] = jacobian[row * width + unknowns[i]];
    }
    solver.factor();
  }

  /** The x with J x = `values`, by velocity index. The springs' entries are not written. */
  solve(out: Float64Array, values: Float64Array): void {
    this.solver.solve(this.solution, values);
    for (let i = 0; i < EQUATIONS; i++) out[this.unknowns[i]] = this.solution[i];
  }

  protected override addOwnRows(): void {
    this.holdArms();
    this.keepRods();
    this.rows.addJoint(ROW.ankle, LEGS[this.support].toePitch);
    this.rows.addJoint(ROW.ankle + 1, LEGS[this.support].toeRoll);
  }

  private holdArms(): void {
    const { views, layout } = this.estimate.world;
    for (let i = 0; i < ARM_JOINTS.length; i++) {
      const joint = ARM_JOINTS[i];
      this.rows.addJoint(ROW.arms + i, joint);
      this.errors[ROW.arms + i] = views.qpos[layout.dofOf[joint] + 1] - STANDING[joint];
    }
  }

  private keepRods(): void {
    const { estimate, rows } = this;
    for (let i = 0; i < RODS.length; i++) {
      const { from, to, length } = RODS[i];
      vec3.subtract(direction, estimate.locate(point, to), estimate.locate(other, from));
      vec3.normalize(direction, direction);
      rows.addPoint(ROW.rods + i, to.link, point, direction, 1);
      rows.addPoint(ROW.rods + i, from.link, other, direction, -1);
      // A rod that swings pulls its ends together.
      vec3.subtract(rate, estimate.velocityOf(rate, to.link, point), estimate.velocityOf(term, from.link, other));
      vec3.cross(term, rate, direction);
      rows.bias[ROW.rods + i] += vec3.squaredLength(term) / length;
    }
  }
}
