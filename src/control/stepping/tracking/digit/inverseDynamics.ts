// The torques that give the outputs chosen accelerations, with the support ankle passive.
//
//     M q'' + bias = motors − losses + (rods' Jacobian)ᵀ tensions + (support foot's Jacobian)ᵀ wrench
//
// The task's rows fix q'' but for the ankle's two accelerations, and those follow from its toe motors giving no
// torque. The base's rows then give the wrench, the passive joints' rows the tensions, and the rest the motors.
// It assumes rigid springs, no payload, a support foot that holds and a swing foot that touches nothing.

import { BASE_DOFS, bodyOf, TICK } from "../../../../engine/generated/layout.ts";
import { addWeighted, power } from "../../../../engine/spatial.ts";
import { GRAVITY } from "../../../../math/scalars.ts";
import { JOINTS, RODS } from "../../../../robots/digit/body.ts";
import { LEGS, type Leg } from "../../../../robots/digit/leg.ts";
import { SIDES } from "../../../../robots/sides.ts";
import { lossesOf } from "../motorLosses.ts";
import { EQUATIONS, OUTPUTS, ROW } from "./equations.ts";
import type { DigitTask } from "./task.ts";

/** Each leg, with the row of its first rod. Its rods are the Achilles, then toes A and B. */
const LOOPS = SIDES.map((side) => ({ leg: LEGS[side], row: ROW.rods + RODS.indexOf(LEGS[side].achillesRod) }));

const wrench = new Float64Array(6);
const axis = new Float64Array(6);
const values = new Float64Array(EQUATIONS);
const [UNIT_PITCH, UNIT_ROLL] = [0, 1].map((i) => new Float64Array(EQUATIONS).with(ROW.ankle + i, 1));

export class InverseDynamics {
  /** Accelerations of the whole robot: with the ankle's rates held, and for a unit of its pitch and of its roll alone. */
  private readonly held: Float64Array;
  private readonly pitching: Float64Array;
  private readonly rolling: Float64Array;
  /** By velocity index, as all of these are. */
  private readonly torques: Float64Array;
  private readonly aboutPitch: Float64Array;
  private readonly aboutRoll: Float64Array;

  constructor(private readonly task: DigitTask) {
    const vectors = Array.from({ length: 6 }, () => new Float64Array(task.rows.width));
    [this.held, this.pitching, this.rolling, this.torques, this.aboutPitch, this.aboutRoll] = vectors;
  }

  /** Writes each motor's torque, in the order of `JOINTS`. The task must have been factored. */
  solve(out: Float64Array, outputAccelerations: Float64Array): void {
    const { task, held, pitching, rolling, aboutPitch, aboutRoll } = this;
    const { views, layout } = task.centroidal.model;
    for (let row = 0; row < EQUATIONS; row++) {
      values[row] = (row < OUTPUTS ? outputAccelerations : task.accelerations)[row] - task.rows.bias[row];
    }
    task.solve(held, values);
    task.solve(pitching, UNIT_PITCH);
    task.solve(rolling, UNIT_ROLL);

    this.findBiasWrench();
    const { toePitch, toeRoll } = LEGS[task.support];
    let pitchResidual = this.weighAnkle(aboutPitch, toePitch);
    let rollResidual = this.weighAnkle(aboutRoll, toeRoll);
    let [a, b, c, d] = [0, 0, 0, 0];
    for (let dof = 0; dof < held.length; dof++) {
      pitchResidual += aboutPitch[dof] * held[dof];
      rollResidual += aboutRoll[dof] * held[dof];
      a += aboutPitch[dof] * pitching[dof];
      b += aboutPitch[dof] * rolling[dof];
      c += aboutRoll[dof] * pitching[dof];
      d += aboutRoll[dof] * rolling[dof];
    }
    const pitch = (b * rollResidual - d * pitchResidual) / (a * d - b * c);
    const roll = (c * pitchResidual - a * rollResidual) / (a * d - b * c);
    for (let dof = 0; dof < held.length; dof++) held[dof] += pitch * pitching[dof] + roll * rolling[dof];

    this.findTorques(held);
    for (let motor = 0; motor < layout.motors.length; motor++) {
      const joint = layout.motors[motor];
      const dof = layout.dofOf[joint];
      out[joint] = this.torques[dof] + lossesOf(JOINTS[joint], views.qvel[dof] + TICK * held[dof]);
    }
  }

  /** The torque that one axis of the support ankle lacks with its motors slack is `weights` · q'', plus what this returns. */
  private weighAnkle(weights: Float64Array, joint: number): number {
    const { centroidal, rows, support } = this.task;
    const { momentumMap, model } = centroidal;
    const { M, M_rowadr, M_rownnz, M_colind, qfrc_bias, cdof } = model.views;
    const { dofOf } = model.layout;
    const { leg, row } = LOOPS[support === "left" ? 0 : 1];
    const own = dofOf[joint];
    for (let i = 0; i < 6; i++) axis[i] = cdof[6 * own + i];
    for (let dof = 0; dof < weights.length; dof++) weights[dof] = -power(axis, momentumMap, dof);
    let residual = -power(wrench, cdof, own);
    // The joint's own inertia, and that of the two cranks, which its rods drive.
    for (let rod = 0; rod < 3; rod++) {
      const dof = rod === 0 ? own : dofOf[rod === 1 ? leg.toeA : leg.toeB];
      const start = (row + rod) * rows.width;
      const share = rod === 0 ? 1 : -rows.jacobian[start + own] / rows.jacobian[start + dof];
      for (let i = M_rowadr[dof], end = i + M_rownnz[dof]; i < end; i++) weights[M_colind[i]] += share * M[i];
      residual += share * qfrc_bias[dof];
    }
    const roll = dofOf[leg.toeRoll];
    if (own !== roll) weights[roll] += M[M_rowadr[roll] + M_rownnz[roll] - 2];
    return residual;
  }

  private findTorques(acceleration: Float64Array): void {
    const { task, torques } = this;
    const { momentumMap, model } = task.centroidal;
    const { views, layout } = model;
    const { M, M_rowadr, M_rownnz, M_colind, qfrc_bias, cdof } = views;
    // M is stored as its lower triangle, with the diagonal last in each row. The payload is only in the base's rows.
    for (let dof = BASE_DOFS; dof < layout.dofs; dof++) {
      const diagonal = M_rowadr[dof] + M_rownnz[dof] - 1;
      const own = acceleration[dof];
      let sum = M[diagonal] * own + qfrc_bias[dof];
      for (let i = M_rowadr[dof]; i < diagonal; i++) {
        const column = M_colind[i];
        const inertia = M[i];
        sum += inertia * acceleration[column];
        if (column >= BASE_DOFS) torques[column] += inertia * own;
      }
      torques[dof] = sum;
    }

    addWeighted(wrench, momentumMap, acceleration);
    for (let dof = layout.lastDof[bodyOf(LEGS[task.support].foot)]; dof >= BASE_DOFS; dof = layout.parentDof[dof]) {
      torques[dof] -= power(wrench, cdof, dof);
    }
    for (let i = 0; i < LOOPS.length; i++) this.loadRods(torques, LOOPS[i].leg, LOOPS[i].row);
  }

  /** What the deck must apply when q'' is zero: the rate of the robot's momentum, and its weight. */
  private findBiasWrench(): void {
    const { momentumBias, inertia } = this.task.centroidal;
    for (let i = 0; i < 6; i++) wrench[i] = momentumBias[i];
    wrench[0] += GRAVITY * inertia[7];
    wrench[1] -= GRAVITY * inertia[6];
    wrench[5] += GRAVITY * inertia[9];
  }

  /** The rods carry what a leg's passive joints need over to its motors. */
  private loadRods(torques: Float64Array, leg: Leg, firstRow: number): void {
    const { jacobian, width } = this.task.rows;
    const { dofOf } = this.task.centroidal.model.layout;
    const achilles = firstRow * width;
    const a = achilles + width;
    const b = a + width;
    const knee = dofOf[leg.knee];
    const tarsus = dofOf[leg.tarsus];
    const pitch = dofOf[leg.toePitch];
    const roll = dofOf[leg.toeRoll];
    torques[knee] -= (jacobian[achilles + knee] * torques[tarsus]) / jacobian[achilles + tarsus];
    const determinant = jacobian[a + pitch] * jacobian[b + roll] - jacobian[a + roll] * jacobian[b + pitch];
    const inA = (torques[pitch] * jacobian[b + roll] - torques[roll] * jacobian[b + pitch]) / determinant;
    const inB = (torques[roll] * jacobian[a + pitch] - torques[pitch] * jacobian[a + roll]) / determinant;
    torques[dofOf[leg.toeA]] -= jacobian[a + dofOf[leg.toeA]] * inA;
    torques[dofOf[leg.toeB]] -= jacobian[b + dofOf[leg.toeB]] * inB;
  }
}
