// Positions from accelerations, without drift. Integrating twice would let the smallest bias run away, so this finds
// the positions x that minimise
//
//     Σ (x″ − a)² + ω⁴ Σ x²
//
// Motion of frequency f comes through in phase, scaled by f⁴ / (f⁴ + cut-off⁴), and slower drift does not.
import { TAU } from "../math/scalars.ts";
import { lastAtMost } from "../math/search.ts";

/** Hz. A 12 s swell keeps 95% of its height, and an 8 s one 99%. */
export const CUT_OFF = 0.04;

/** The mean acceleration around each time of an even grid, so that a fast vibration does not fold down into a slow one. */
function averaged(times: Float64Array, values: Float64Array, grid: Float64Array, gap: number): Float64Array {
  const sums = new Float64Array(times.length);
  for (let i = 1; i < times.length; i++)
    sums[i] = sums[i - 1] + ((times[i] - times[i - 1]) * (values[i] + values[i - 1])) / 2;
  const sumTo = (time: number) => {
    const i = Math.max(0, Math.min(times.length - 2, lastAtMost(times, time)));
    const since = time - times[i];
    return sums[i] + since * (values[i] + (since * (values[i + 1] - values[i])) / (2 * (times[i + 1] - times[i])));
  };
  return grid.map((time) => (sumTo(time + gap / 2) - sumTo(time - gap / 2)) / gap);
}

/** The positions at each time of `grid`, which is evenly spaced. */
export function integrateTwice(times: Float64Array, accelerations: Float64Array, grid: Float64Array): Float64Array {
  const count = grid.length;
  const gap = grid[1] - grid[0];
  const samples = averaged(times, accelerations, grid, gap);
  // The mean is gravity or a sensor's bias. A taper keeps a part of a wave at either end out of it.
  const taper = grid.map((_, i) => Math.sin((Math.PI * (i + 0.5)) / count) ** 2);
  const bias = samples.reduce((sum, value, i) => sum + value * taper[i], 0) / (count / 2);

  // The normal equations have five diagonals, of which these are the main one and the two above it.
  const bands = [0, 1, 2].map(() => new Float64Array(count + 2));
  const positions = new Float64Array(count + 2);
  const STENCIL = [1, -2, 1];
  bands[0].fill((TAU * CUT_OFF * gap) ** 4);
  for (let row = 0; row + 2 < count; row++) {
    for (let i = 0; i < 3; i++) {
      positions[row + i] += STENCIL[i] * (samples[row + 1] - bias) * gap * gap;
      for (let j = i; j < 3; j++) bands[j - i][row + i] += STENCIL[i] * STENCIL[j];
    }
  }
  for (let row = 0; row < count; row++) {
    for (let i = 1; i < 3; i++) {
      const factor = bands[i][row] / bands[0][row];
      positions[row + i] -= factor * positions[row];
      for (let j = i; j < 3; j++) bands[j - i][row + i] -= factor * bands[j][row];
    }
  }
  for (let row = count - 1; row >= 0; row--) {
    positions[row] =
      (positions[row] - bands[1][row] * positions[row + 1] - bands[2][row] * positions[row + 2]) / bands[0][row];
  }
  return positions.subarray(0, count);
}
