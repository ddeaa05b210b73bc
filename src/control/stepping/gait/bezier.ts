import type { Sample } from "../../../deck/motion.ts";

/** From 0 to 1, starting and ending at rest. The paper's even spacing would land the foot while it still moves. */
export const SOFT = [0, 0, 0, 0.5, 1, 1, 1] as const;
/** From 0 to 1 at a steady rate. */
export const EVEN = [0, 0.5, 1] as const;
/** The swing foot's height above the deck, m. It peaks at 0.083. */
export const SWING_HEIGHT = [0, 0.02, 0.07, 0.15, 0.07, 0.02, 0] as const;

const points = new Float64Array(8);

/** A Bézier curve of degree 2 to 7, with its derivatives by the phase. De Casteljau's algorithm gives all three. */
export function bezier(out: Sample, coefficients: readonly number[], phase: number): Sample {
  const degree = coefficients.length - 1;
  for (let i = 0; i <= degree; i++) points[i] = coefficients[i];
  for (let left = degree; left > 0; left--) {
    if (left === 2) out.acceleration = degree * (degree - 1) * (points[2] - 2 * points[1] + points[0]);
    if (left === 1) out.rate = degree * (points[1] - points[0]);
    for (let i = 0; i < left; i++) points[i] += phase * (points[i + 1] - points[i]);
  }
  out.value = points[0];
  return out;
}
