import { BASE_DOFS } from "../../../../engine/generated/layout.ts";
import { solveInPlace } from "../../../../math/linear.ts";
import type { XY } from "../../../../math/vectors.ts";
import { perSide, SIDES } from "../../../../robots/sides.ts";
import type { Estimate } from "../CentroidalDynamics.ts";
import { OUTPUT_ROW } from "../task.ts";
import type { Controller } from "../tracker.ts";
import { heldRows } from "./ContactDynamics.ts";
import { GeneralTask } from "./task.ts";
import { GeneralTracker, outputBandwidthOf } from "./WholeBodyQp.ts";

/** Keeps the least-squares problem solvable where the legs have too few joints or too many. */
const RIDGE = 1e-8;

/** The least change of the base's place and the legs' angles that moves the CoM by `shift`, and nothing that is asked for. */
function motionFor(task: GeneralTask, shift: XY): Map<number, number> {
  const { momentumMap, inertia, world } = task.estimate;
  const { robot, layout } = world;
  const { jacobian, width } = task.rows;
  const dofs = [
    0,
    1,
    2,
    ...SIDES.flatMap((side) => robot.feet[side].joints.map((joint) => layout.dofOf[joint])).filter((dof) => dof >= 0),
  ];
  const kept = [...Array(OUTPUT_ROW.swingTurn).keys(), ...heldRows(robot.feet[task.support])];
  const rows = [
    ...kept.map((row) => ({ entries: dofs.map((dof) => jacobian[row * width + dof]), value: 0 })),
    ...[shift.x, shift.y].map((value, i) => ({
      entries: dofs.map((dof) => momentumMap[6 * dof + 3 + i] / inertia[9]),
      value,
    })),
  ];
  const sum = (term: (row: (typeof rows)[number]) => number) => rows.reduce((total, row) => total + term(row), 0);
  const normal = dofs.flatMap((_, i) =>
    dofs.map((_, j) => sum(({ entries }) => entries[i] * entries[j]) + (i === j ? RIDGE : 0)),
  );
  const changes = Float64Array.from(dofs, (_, i) => sum(({ entries, value }) => entries[i] * value));
  solveInPlace(Float64Array.from(normal), changes, dofs.length);
  return new Map(dofs.map((dof, i) => [dof, changes[i]]));
}

export function generalController(estimate: Estimate): Controller {
  const task = new GeneralTask(estimate);
  const trackers = perSide((side) => new GeneralTracker(task, side));
  const rate = outputBandwidthOf(estimate.world.robot);
  return {
    task,
    gains: { stiffness: rate * rate, damping: 2 * rate },
    // 500 Hz, as on most real robots. Its fit costs as much as the physics does.
    period: 2,
    track: (torques) => trackers[task.support].track(torques),
    nudge(_, offset, velocity) {
      const { qpos, qvel } = estimate.world.views;
      for (const [dof, change] of motionFor(task, offset)) qpos[dof < BASE_DOFS ? dof : dof + 1] += change;
      for (const [dof, change] of motionFor(task, velocity)) qvel[dof] += change;
    },
  };
}
