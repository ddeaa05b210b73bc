// The step-to-step map of one plane. With e the error (offset, velocity) from the ideal orbit just before a
// landing, the error before the next one is A e, whatever the deck does.

/** Row by row. */
export type Matrix2 = readonly [readonly [number, number], readonly [number, number]];

export interface Complex {
  re: number;
  im: number;
}

/**
 * The landing forgets the old offset and sets a new one from the velocity, so the first column is zero.
 * `eigenvalue` is the share of a velocity error that the planner lets through to the next landing.
 */
export function stepMatrix(rate: number, stepTime: number, eigenvalue: number): Matrix2 {
  const cosh = Math.cosh(rate * stepTime);
  return [
    [0, (eigenvalue * cosh - 1) / (rate * Math.sinh(rate * stepTime))],
    [0, eigenvalue],
  ];
}

export function eigenvaluesOf([[a, b], [c, d]]: Matrix2): Complex[] {
  const middle = (a + d) / 2;
  const square = middle * middle - (a * d - b * c);
  const root = Math.sqrt(Math.abs(square));
  return [1, -1].map((sign) => (square >= 0 ? { re: middle + sign * root, im: 0 } : { re: middle, im: sign * root }));
}

/** eᵀPe, where AᵀPA − P = −I: the sum of the squared errors at this and every later landing. NaN if that has no limit. */
export function stepLyapunov([[, b], [, d]]: Matrix2, offset: number, velocity: number): number {
  return Math.abs(d) < 1 ? offset ** 2 + (velocity ** 2 * (1 + b * b)) / (1 - d * d) : Number.NaN;
}

/** eᵀPe for e = (h, h'), where AᵀP + PA = −I and h'' = −stiffness · h − damping · h'. */
export function outputLyapunov(stiffness: number, damping: number, error: number, rate: number): number {
  const cross = 1 / (2 * stiffness);
  const last = (1 + 2 * cross) / (2 * damping);
  return (stiffness * last + damping * cross) * error ** 2 + 2 * cross * error * rate + last * rate ** 2;
}
