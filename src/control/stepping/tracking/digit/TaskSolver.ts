// Solves Digit's equations on one support foot. Of the 32 unknowns, 19 have a row that gives them outright: the arms and
// the support ankle, the trunk's spin, and one joint for each rod. That leaves 13 to be solved together.

import type { Layout } from "../../../../engine/generated/layout.ts";
import { LuSolver } from "../../../../math/lu.ts";
import { RODS } from "../../../../robots/digit/body.ts";
import { LEGS } from "../../../../robots/digit/leg.ts";
import { otherSide, SIDES, type Side } from "../../../../robots/sides.ts";
import type { Rows } from "../rows.ts";
import { OUTPUT_ROW } from "../task.ts";
import { ARM_JOINTS, ROW } from "./equations.ts";

const three = (first: number) => [first, first + 1, first + 2];

const GIVEN_ROWS = Int32Array.from([...ARM_JOINTS.map((_, i) => ROW.arms + i), ROW.ankle, ROW.ankle + 1]);
/** The only rows that the arms and the toes' cranks have a part in, through the CoM. */
const COM_ROWS = [OUTPUT_ROW.swing, OUTPUT_ROW.swing + 1, OUTPUT_ROW.height];
/** The rows that are solved together, the sparsest first. */
const JOINT_ROWS = Int32Array.from([
  ...three(OUTPUT_ROW.swingTurn),
  ...three(ROW.support + 3),
  ...three(ROW.support),
  OUTPUT_ROW.swing + 2,
  ...COM_ROWS,
]);
const SIZE = JOINT_ROWS.length;

/** A rod's row gives one velocity from two others: `scale` × the row's value − each gearing × its leader. */
interface Follower {
  row: number;
  dof: number;
  first: number;
  second: number;
  scale: number;
  firstGearing: number;
  secondGearing: number;
}

export class TaskSolver {
  private readonly solver = new LuSolver(SIZE);
  private readonly rest = new Float64Array(SIZE);
  private readonly solution = new Float64Array(SIZE);
  /** Those farthest from the base come first, which keeps the factors sparse. */
  private readonly together: Int32Array;
  /** Each velocity's place among those, or −1. */
  private readonly placeOf: Int32Array;
  /** The others: those that move a foot, and those that move only the CoM. */
  private readonly movingFeet: Int32Array;
  private readonly movingCom: Int32Array;
  /** The velocities of the arms' rows, and then of the ankle's. */
  private readonly given: Int32Array;
  private readonly followers: Follower[];

  constructor(
    private readonly rows: Rows,
    { dofOf, dofs }: Layout,
    support: Side,
  ) {
    const [contact, swing] = [LEGS[support], LEGS[otherSide(support)]];
    const upper = [swing, contact].flatMap(({ knee, hipPitch, hipYaw, hipRoll }) => [knee, hipPitch, hipYaw, hipRoll]);
    this.together = Int32Array.from([
      ...[swing.toeRoll, swing.toePitch, ...upper].map((joint) => dofOf[joint]),
      ...three(0),
    ]);
    this.placeOf = Int32Array.from({ length: dofs }, (_, dof) => this.together.indexOf(dof));
    this.given = Int32Array.from([...ARM_JOINTS, contact.toePitch, contact.toeRoll], (joint) => dofOf[joint]);
    this.followers = SIDES.flatMap((side) => {
      const { achillesRod, tarsus, knee, toeA, toeB, toePitch, toeRoll } = LEGS[side];
      return [tarsus, toeA, toeB].map((joint, i) => ({
        row: ROW.rods + RODS.indexOf(achillesRod) + i,
        dof: dofOf[joint],
        first: dofOf[i === 0 ? knee : toePitch],
        // The Achilles rod has nothing in that column.
        second: dofOf[toeRoll],
        ...{ scale: Number.NaN, firstGearing: Number.NaN, secondGearing: Number.NaN },
      }));
    });
    const [left, right] = SIDES.map((side) => LEGS[side]);
    const dofsOf = (...joints: number[]) => joints.map((joint) => dofOf[joint]);
    this.movingFeet = Int32Array.from([
      ...three(3),
      ...dofsOf(contact.toePitch, contact.toeRoll, left.tarsus, right.tarsus),
    ]);
    this.movingCom = Int32Array.from(dofsOf(...ARM_JOINTS, left.toeA, left.toeB, right.toeA, right.toeB));
  }

  factor(): void {
    const { together, placeOf, followers } = this;
    const { jacobian, width } = this.rows;
    const { matrix } = this.solver;
    for (let i = 0; i < SIZE; i++) {
      const start = JOINT_ROWS[i] * width;
      for (let k = 0; k < SIZE; k++) matrix[i * SIZE + k] = jacobian[start + together[k]];
    }
    for (const follower of followers) {
      const start = follower.row * width;
      follower.scale = 1 / jacobian[start + follower.dof];
      follower.firstGearing = follower.scale * jacobian[start + follower.first];
      follower.secondGearing = follower.scale * jacobian[start + follower.second];
      if (placeOf[follower.first] < 0) continue;
      for (let i = 0; i < SIZE; i++) {
        const entry = jacobian[JOINT_ROWS[i] * width + follower.dof];
        matrix[i * SIZE + placeOf[follower.first]] -= follower.firstGearing * entry;
        if (follower.secondGearing !== 0) matrix[i * SIZE + placeOf[follower.second]] -= follower.secondGearing * entry;
      }
    }
    this.solver.factor();
  }

  solve(out: Float64Array, values: Float64Array): void {
    const { together, given, rest, solution } = this;
    const { jacobian, width } = this.rows;
    for (let k = 0; k < SIZE; k++) out[together[k]] = 0;
    for (let i = 0; i < given.length; i++) out[given[i]] = values[GIVEN_ROWS[i]];
    // The trunk's rows are a rotation, whose inverse is its transpose.
    for (let dof = 3; dof < 6; dof++) {
      let spin = 0;
      for (let row = OUTPUT_ROW.trunk; row < OUTPUT_ROW.trunk + 3; row++)
        spin += jacobian[row * width + dof] * values[row];
      out[dof] = spin;
    }
    this.followRods(out, values);
    for (let i = 0; i < SIZE; i++) rest[i] = values[JOINT_ROWS[i]];
    this.takeOff(out, this.movingFeet, 0);
    this.takeOff(out, this.movingCom, SIZE - COM_ROWS.length);
    this.solver.solve(solution, rest);
    for (let k = 0; k < SIZE; k++) out[together[k]] = solution[k];
    this.followRods(out, values);
  }

  /** Takes the part of those velocities off the rows from `first` on. */
  private takeOff(velocities: Float64Array, dofs: Int32Array, first: number): void {
    const { rest } = this;
    const { jacobian, width } = this.rows;
    for (let k = 0; k < dofs.length; k++) {
      const dof = dofs[k];
      const value = velocities[dof];
      if (value !== 0) for (let i = first; i < SIZE; i++) rest[i] -= jacobian[JOINT_ROWS[i] * width + dof] * value;
    }
  }

  private followRods(out: Float64Array, values: Float64Array): void {
    for (const { row, dof, first, second, scale, firstGearing, secondGearing } of this.followers)
      out[dof] = scale * values[row] - firstGearing * out[first] - secondGearing * out[second];
  }
}
