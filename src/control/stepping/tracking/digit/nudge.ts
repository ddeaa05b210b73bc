// Moves the robot along the two ways in which it is free: pitching and rolling about the support ankle while every
// output and constraint stays as it is. It is linear, so it is for changes of a centimetre or so.

import { newVec3, type XY } from "../../../../math/vectors.ts";
import { LEGS } from "../../../../robots/digit/leg.ts";
import type { Step } from "../../gait/step.ts";
import { EQUATIONS, ROW } from "./equations.ts";
import type { DigitTask } from "./task.ts";

/** A motion of the whole robot, and what a unit of it adds to the pendulum. */
interface Freedom {
  motion: Float64Array;
  offset: XY;
  velocity: XY;
}

/** The task must be up to date. */
export function nudge(task: DigitTask, step: Step, offset: XY, velocity: XY) {
  task.factor();
  const [pitch, roll] = [0, 1].map((axis) => freedom(task, step, ROW.ankle + axis));
  const blend = (part: "offset" | "velocity", { x, y }: XY) => {
    const [a, b] = [pitch[part], roll[part]];
    const determinant = a.x * b.y - a.y * b.x;
    return pitch.motion.map(
      (value, i) => (value * (x * b.y - y * b.x) + roll.motion[i] * (y * a.x - x * a.y)) / determinant,
    );
  };
  return { shift: blend("offset", offset), kick: blend("velocity", velocity) };
}

function freedom(task: DigitTask, { support, mass, height }: Step, row: number): Freedom {
  const { momentumMap, origin } = task.centroidal;
  const motion = new Float64Array(task.rows.width);
  task.solve(motion, new Float64Array(EQUATIONS).with(row, 1));
  const [Lx, Ly, , px, py, pz] = Array.from({ length: 6 }, (_, i) =>
    motion.reduce((sum, value, dof) => sum + momentumMap[6 * dof + i] * value, 0),
  );
  const [x, y, z] = task.centroidal.positionOf(newVec3(), LEGS[support].foot).map((value, i) => origin[i] - value);
  return {
    motion,
    offset: { x: px / mass, y: py / mass },
    velocity: { x: (Ly + z * px - x * pz) / (mass * height), y: -(Lx + y * pz - z * py) / (mass * height) },
  };
}
