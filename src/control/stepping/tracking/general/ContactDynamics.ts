// The equations of a robot on one foot, which make every acceleration an affine function of the legs' torques:
//
//     M q'' + bias = torques + Jᵀ forces        J q'' + J' q' = the deck's acceleration
//
// Only the base and the legs are unknowns. The other joints are given their accelerations, and their torques follow.
// The payload is left out, as it is of Digit's trackers.

import { BASE_DOFS, TICK } from "../../../../engine/generated/layout.ts";
import { power } from "../../../../engine/spatial.ts";
import { LuSolver } from "../../../../math/lu.ts";
import { GRAVITY } from "../../../../math/scalars.ts";
import type { Foot } from "../../../../robots/robot.ts";
import type { Side } from "../../../../robots/sides.ts";
import { SIDES } from "../../../../robots/sides.ts";
import type { GeneralTask } from "./task.ts";
import { GENERAL_OUTPUTS } from "./task.ts";

/** How fast a support foot that slips or has not yet landed is brought to the deck's velocity, 1/s. */
const SLIP_DAMPING = 20;

const wrench = new Float64Array(6);

/** Which of the support foot's six rows hold. It tips about any axis that its ankle lacks, and a point also spins. */
export const heldRows = ({ ankles }: Foot): number[] =>
  [
    [0, 1, 2],
    [0, 1, 2, 4, 5],
    [0, 1, 2, 3, 4, 5],
  ][ankles.length].map((row) => GENERAL_OUTPUTS + row);

export class ContactDynamics {
  /** The velocities that are solved for. */
  readonly unknowns: Int32Array;
  /** Each velocity's place among those, or −1. */
  readonly placeOf: Int32Array;
  readonly size: number;
  private readonly contacts: number[];
  private readonly solver: LuSolver;
  private readonly values: Float64Array;
  private readonly extraInertia: Float64Array;

  constructor(
    private readonly task: GeneralTask,
    side: Side,
  ) {
    const { robot, layout } = task.centroidal.model;
    const legs = SIDES.flatMap((one) => robot.feet[one].joints.map((joint) => layout.dofOf[joint])).filter(
      (dof) => dof >= 0,
    );
    // Those farthest from the base come first, which keeps the factors sparse.
    this.unknowns = Int32Array.from([...Array(BASE_DOFS).keys(), ...legs]).reverse();
    this.placeOf = Int32Array.from({ length: layout.dofs }, (_, dof) => this.unknowns.indexOf(dof));
    this.contacts = heldRows(robot.feet[side]);
    this.size = this.unknowns.length + this.contacts.length;
    this.solver = new LuSolver(this.size);
    this.values = new Float64Array(this.size);
    // The integrator takes damping at the new velocity, which is as if the joint were heavier.
    this.extraInertia = new Float64Array(layout.dofs);
    for (const [joint, dof] of layout.dofOf.entries())
      if (dof >= 0) this.extraInertia[dof] = TICK * robot.joints[joint].damping;
  }

  /** Sets the equations up, and solves them with no torque in the legs. `given` has the other joints' accelerations. */
  drift(out: Float64Array, given: Float64Array): void {
    const { solver, values, size, unknowns, placeOf, contacts, task } = this;
    const { matrix } = solver;
    const { views, layout } = task.centroidal.model;
    const { M, M_rowadr, M_rownnz, M_colind, qfrc_bias } = views;
    matrix.fill(0);
    for (let i = 0; i < unknowns.length; i++) values[i] = -qfrc_bias[unknowns[i]];
    this.writeBase();
    for (let dof = BASE_DOFS; dof < layout.dofs; dof++) {
      const row = placeOf[dof];
      for (let i = M_rowadr[dof], end = i + M_rownnz[dof]; i < end; i++) {
        const column = placeOf[M_colind[i]];
        if (row >= 0 && column >= 0) matrix[row * size + column] = matrix[column * size + row] = M[i];
        else if (row >= 0) values[row] -= M[i] * given[M_colind[i]];
        else if (column >= 0) values[column] -= M[i] * given[dof];
      }
      if (row >= 0) matrix[row * size + row] += this.extraInertia[dof];
    }
    const { jacobian, width, bias } = task.rows;
    for (let k = 0; k < contacts.length; k++) {
      const contact = contacts[k];
      const row = unknowns.length + k;
      values[row] =
        task.accelerations[contact] - bias[contact] - SLIP_DAMPING * (task.rows.rateOf(contact) - task.rates[contact]);
      for (let dof = 0; dof < width; dof++) {
        const entry = jacobian[contact * width + dof];
        if (placeOf[dof] < 0) values[row] -= entry * given[dof];
        else matrix[row * size + placeOf[dof]] = matrix[placeOf[dof] * size + row] = entry;
      }
    }
    solver.factor();
    solver.solve(out, values);
  }

  /** What a unit of torque on that velocity adds. */
  response(out: Float64Array, dof: number): void {
    this.values.fill(0)[this.placeOf[dof]] = 1;
    this.solver.solve(out, this.values);
  }

  /** The torques of the joints that were given their accelerations, by velocity index. `all` is overwritten. */
  torquesOfOthers(out: Float64Array, solution: Float64Array, all: Float64Array): void {
    const { unknowns, placeOf, contacts, task } = this;
    const { views, layout } = task.centroidal.model;
    const { M, M_rowadr, M_rownnz, M_colind, qfrc_bias } = views;
    const { jacobian, width } = task.rows;
    for (let i = 0; i < unknowns.length; i++) all[unknowns[i]] = solution[i];
    for (let dof = BASE_DOFS; dof < layout.dofs; dof++) {
      const diagonal = M_rowadr[dof] + M_rownnz[dof] - 1;
      let sum = qfrc_bias[dof] + (M[diagonal] + this.extraInertia[dof]) * all[dof];
      for (let i = M_rowadr[dof]; i < diagonal; i++) {
        sum += M[i] * all[M_colind[i]];
        out[M_colind[i]] += M[i] * all[dof];
      }
      // A waist between the base and the legs also bears the deck's force, which was solved for with its sign turned.
      for (let k = 0; placeOf[dof] < 0 && k < contacts.length; k++)
        sum += jacobian[contacts[k] * width + dof] * solution[unknowns.length + k];
      out[dof] = sum;
    }
  }

  /** The base's own block and bias, from the momentum of the links alone. */
  private writeBase(): void {
    const { size, placeOf, values } = this;
    const { momentumMap, momentumBias, inertia, model } = this.task.centroidal;
    const { cdof } = model.views;
    for (let column = 0; column < BASE_DOFS; column++) {
      for (let i = 0; i < 6; i++) wrench[i] = momentumMap[6 * column + i];
      for (let row = 0; row < BASE_DOFS; row++)
        this.solver.matrix[placeOf[row] * size + placeOf[column]] = power(wrench, cdof, row);
    }
    wrench.set(momentumBias);
    wrench[0] += GRAVITY * inertia[7];
    wrench[1] -= GRAVITY * inertia[6];
    wrench[5] += GRAVITY * inertia[9];
    for (let row = 0; row < BASE_DOFS; row++) values[placeOf[row]] = -power(wrench, cdof, row);
  }
}
