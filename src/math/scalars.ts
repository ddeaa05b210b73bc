export const TAU = 2 * Math.PI;
export const DEGREE = Math.PI / 180;
/** m/s². */
export const GRAVITY = 9.81;

export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

export const lerp = (from: number, to: number, share: number): number => from + (to - from) * share;

/** The same direction, between −π and π. */
export const wrapAngle = (angle: number): number => angle - TAU * Math.round(angle / TAU);

/** Null for an empty list. */
export function mean(values: readonly number[]): number | null {
  return values.length ? values.reduce((sum, value) => sum + value, 0) / values.length : null;
}

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** The value that `share` of them lie under. */
export const quantile = (values: ArrayLike<number>, share: number): number =>
  Float64Array.from(values).sort()[Math.min(values.length - 1, Math.floor(share * values.length))];

/** The root mean square about the mean. */
export function deviation(values: readonly number[]): number {
  const middle = mean(values) ?? 0;
  return Math.sqrt(mean(values.map((value) => (value - middle) ** 2)) ?? 0);
}
