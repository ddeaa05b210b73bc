// Differences turn a millimetre of noise into a tenth of a metre a second, so a noisy log's velocities are averaged.
import { median } from "../math/scalars.ts";
import type { LoggedMotion } from "./motion.ts";

/** Of the window, s. A wider one would flatten the steps themselves. */
export const WIDEST_SMOOTHING = 0.5;
/** The noise that may be left in the CoM's velocity, m/s, and the widest window that is chosen for it, s. */
const CHOSEN = { noise: 0.008, widest: 0.16 };

/** The standard deviation of white noise on a smooth signal, from its fourth differences, whose variance is 70 times that. */
function noiseIn(values: number[]): number {
  const fourths = values
    .slice(4)
    .map((last, i) => Math.abs(values[i] - 4 * values[i + 1] + 6 * values[i + 2] - 4 * values[i + 3] + last));
  return (1.483 * (median(fourths) ?? 0)) / Math.sqrt(70);
}

/** The narrowest window that is quiet enough, s. It is 0 for a clean log. */
export function smoothingFor(times: Float64Array, motion: LoggedMotion[]): number {
  const interval = median(Array.from(times.subarray(1), (time, row) => time - times[row]));
  const speedNoise = Math.max(...[3, 4].map((i) => noiseIn(motion.map(({ momentum, mass }) => momentum[i] / mass))));
  // As for the slope of a line through 2n + 1 points.
  const left = (n: number) => speedNoise * Math.sqrt(6 / (n * (n + 1) * (2 * n + 1)));
  let reach = 1;
  while (left(reach) > CHOSEN.noise && 2 * (reach + 1) * interval <= CHOSEN.widest) reach++;
  return reach > 1 ? Number((2 * reach * interval).toPrecision(2)) : 0;
}

/** Over a window of that `width`, s, with parabolic weights. Of central differences, that is the slope of a fitted line. */
export function averaged(times: Float64Array, values: Float64Array, width: number): Float64Array {
  let first = 0;
  return times.map((time) => {
    while (times[first] <= time - width / 2) first++;
    let [sum, whole] = [0, 0];
    for (let other = first; times[other] < time + width / 2; other++) {
      const weight = 1 - ((2 * (times[other] - time)) / width) ** 2;
      sum += weight * values[other];
      whole += weight;
    }
    return sum / whole;
  });
}

export function smooth(times: Float64Array, motion: LoggedMotion[], width: number): void {
  const velocities = motion.map(({ momentum, soles }) => [momentum, soles.left.velocity, soles.right.velocity]);
  for (const [which, list] of velocities[0].entries())
    for (const i of list.keys()) {
      const values = times.map((_, row) => velocities[row][which][i]);
      for (const [row, value] of averaged(times, values, width).entries()) velocities[row][which][i] = value;
    }
}
