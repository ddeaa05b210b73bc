// Speeds that a log gives for its joints and its base. They are used only if they agree with how its angles change.
import { quat } from "gl-matrix";
import { DEGREE } from "../math/scalars.ts";
import { newQuat } from "../math/vectors.ts";

/** Logged speeds may be this much larger or smaller than the angles' own. */
const AGREEMENT = 0.25;

const around = (row: number, { length }: Float64Array) => [Math.max(0, row - 1), Math.min(length - 1, row + 1)];

/** By central differences. */
export const slopesOf = (times: Float64Array, values: Float64Array): Float64Array =>
  values.map((_, row) => {
    const [before, after] = around(row, times);
    return (values[after] - values[before]) / (times[after] - times[before]);
  });

/** The angular velocity in the body's own axes, from the four parts of its quaternion. */
export function spinsOf(times: Float64Array, turns: Float64Array[]): Float64Array[] {
  const [spins, turn] = [[0, 1, 2].map(() => new Float64Array(times.length)), newQuat()];
  for (const row of times.keys()) {
    const [before, after] = around(row, times);
    const [from, to] = [before, after].map((at) => turns.map((part) => part[at]));
    quat.normalize(turn, quat.multiply(turn, quat.conjugate(turn, from), to));
    for (const [i, spin] of spins.entries())
      spin[row] = (2 * Math.sign(turn[3]) * turn[i]) / (times[after] - times[before]);
  }
  return spins;
}

/** `logged` in rad/s, whether it was in that or in degrees; or null if it is not the same motion as `worked`. */
export function checkedAgainst(worked: Float64Array[], logged: Float64Array[]): Float64Array[] | null {
  const dot = (a: Float64Array[], b: Float64Array[]) =>
    a.reduce((sum, values, i) => values.reduce((part, value, row) => part + value * b[i][row], sum), 0);
  const gain = dot(worked, logged) / dot(logged, logged);
  const scale = [1, DEGREE].find((unit) => Math.abs(gain / unit - 1) < AGREEMENT);
  return scale ? logged.map((values) => values.map((value) => scale * value)) : null;
}

/** By the trapezoid rule, from 0. */
export function integralOf(times: Float64Array, slopeAt: (row: number) => number): Float64Array {
  const sums = new Float64Array(times.length);
  for (let row = 1; row < times.length; row++)
    sums[row] = sums[row - 1] + ((slopeAt(row - 1) + slopeAt(row)) * (times[row] - times[row - 1])) / 2;
  return sums;
}
