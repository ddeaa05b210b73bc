// The torques that give the outputs chosen accelerations, with the support ankle passive.
//
//     M q'' + bias = motors − losses + (rods' Jacobian)ᵀ tensions + (support foot's Jacobian)ᵀ wrench
//
// The task's rows fix q'' but for the ankle's two accelerations, and those follow from its toe motors giving no
// torque. The base's rows then give the wrench, the passive joints' rows the tensions, and the rest the motors.
// It assumes rigid springs, no payload, a support foot that holds and a swing foot that touches nothing.

import { GRAVITY } from "../../math/scalars.ts";
import { JOINTS, RODS } from "../../robots/digit/body.ts";
import { LEGS, type Leg } from "../../robots/digit/leg.ts";
import { SIDES } from "../../robots/sides.ts";
import { BASE_DOFS, bodyOf, TICK } from "../layout.ts";
import { lossesOf } from "../motors.ts";
import { power } from "../spatial.ts";
import { type DigitTask, EQUATIONS, OUTPUTS, ROW } from "./task.ts";

/** Each leg, with the row of its first rod. Its rods are the Achilles, then toes A and B. */
const LOOPS = SIDES.map((side) => ({ leg: LEGS[side], row: ROW.rods + RODS.indexOf(LEGS[side].achillesRod) }));

const wrench = new Float64Array(6);
const values = new Float64Array(EQUATIONS);

/** An acceleration of the whole robot, and the joint torques that it takes, by velocity index. */
interface Effort {
  acceleration: Float64Array;
  torques: Float64Array;
}

export class InverseDynamics {
  /** With the ankle's rates held, and then for a unit of its pitch and of its roll acceleration alone. */
  private readonly held: Effort;
  private readonly pitching: Effort;
  private readonly rolling: Effort;

  constructor(private readonly task: DigitTask) {
    const { width } = task.rows;
    const effort = () => ({ acceleration: new Float64Array(width), torques: new Float64Array(width) });
    this.held = effort();
    this.pitching = effort();
    this.rolling = effort();
  }

  /** Writes each motor's torque, in the order of `JOINTS`. The task must have been factored. */
  solve(out: Float64Array, outputAccelerations: Float64Array): void {
    const { task, held, pitching, rolling } = this;
    const { views, layout } = task.estimate.world;
    for (let row = 0; row < EQUATIONS; row++) {
      values[row] = (row < OUTPUTS ? outputAccelerations : task.accelerations)[row] - task.rows.bias[row];
    }
    this.findEffort(held, true);
    values.fill(0);
    values[ROW.ankle] = 1;
    this.findEffort(pitching, false);
    values[ROW.ankle] = 0;
    values[ROW.ankle + 1] = 1;
    this.findEffort(rolling, false);

    const a = layout.dofOf[LEGS[task.support].toeA];
    const b = layout.dofOf[LEGS[task.support].toeB];
    const determinant = pitching.torques[a] * rolling.torques[b] - pitching.torques[b] * rolling.torques[a];
    const pitch = (held.torques[b] * rolling.torques[a] - held.torques[a] * rolling.torques[b]) / determinant;
    const roll = (held.torques[a] * pitching.torques[b] - held.torques[b] * pitching.torques[a]) / determinant;

    for (let motor = 0; motor < layout.motors.length; motor++) {
      const joint = layout.motors[motor];
      const dof = layout.dofOf[joint];
      const acceleration =
        held.acceleration[dof] + pitch * pitching.acceleration[dof] + roll * rolling.acceleration[dof];
      const speed = views.qvel[dof] + TICK * acceleration;
      const losses = lossesOf(JOINTS[joint], speed);
      out[joint] = held.torques[dof] + pitch * pitching.torques[dof] + roll * rolling.torques[dof] + losses;
    }
  }

  /** For the rows' accelerations in `values`. Without `withBias`, gravity and the present motion are left out. */
  private findEffort({ acceleration, torques }: Effort, withBias: boolean): void {
    const { task } = this;
    const { views, layout } = task.estimate.world;
    const { M, M_rowadr, M_rownnz, M_colind, qfrc_bias, cdof } = views;
    task.solve(acceleration, values);

    // M is stored as its lower triangle, with the diagonal last in each row. The payload is only in the base's rows.
    for (let dof = BASE_DOFS; dof < layout.dofs; dof++) {
      const diagonal = M_rowadr[dof] + M_rownnz[dof] - 1;
      let sum = M[diagonal] * acceleration[dof] + (withBias ? qfrc_bias[dof] : 0);
      for (let i = M_rowadr[dof]; i < diagonal; i++) {
        sum += M[i] * acceleration[M_colind[i]];
        torques[M_colind[i]] += M[i] * acceleration[dof];
      }
      torques[dof] = sum;
    }
    torques.fill(0, 0, BASE_DOFS);

    this.findWrench(acceleration, withBias);
    for (let dof = layout.lastDof[bodyOf(LEGS[task.support].foot)]; dof >= BASE_DOFS; dof = layout.parentDof[dof]) {
      torques[dof] -= power(wrench, cdof, dof);
    }
    for (let i = 0; i < LOOPS.length; i++) this.loadRods(torques, LOOPS[i].leg, LOOPS[i].row);
  }

  /** What the deck must apply: the rate of the robot's momentum, and its weight. */
  private findWrench(acceleration: Float64Array, withBias: boolean): void {
    const { momentumMap, momentumBias, inertia } = this.task.estimate;
    for (let i = 0; i < 6; i++) {
      let sum = withBias ? momentumBias[i] : 0;
      for (let dof = 0; dof < acceleration.length; dof++) sum += momentumMap[6 * dof + i] * acceleration[dof];
      wrench[i] = sum;
    }
    if (!withBias) return;
    wrench[0] += GRAVITY * inertia[7];
    wrench[1] -= GRAVITY * inertia[6];
    wrench[5] += GRAVITY * inertia[9];
  }

  /** The rods carry what a leg's passive joints need over to its motors. */
  private loadRods(torques: Float64Array, leg: Leg, firstRow: number): void {
    const { jacobian, width } = this.task.rows;
    const { dofOf } = this.task.estimate.world.layout;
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
