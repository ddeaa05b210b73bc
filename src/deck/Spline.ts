import { lastAtMost } from "../math/search.ts";
import type { PlaneState } from "./drift.ts";
import { addCarried } from "./drift.ts";
import { type Motion, newSample, type Sample } from "./motion.ts";

const point = newSample();

/**
 * Cubic pieces through given values and slopes, and straight lines beyond the ends. On each piece the pendulum has
 * the particular solution  offset = d″ / rate²,  velocity = d′ + d‴ / rate²,  so it needs no integrator here either.
 */
export class Spline implements Motion {
  readonly reach: number;

  constructor(
    private readonly times: ArrayLike<number>,
    private readonly values: ArrayLike<number>,
    private readonly slopes: ArrayLike<number>,
  ) {
    let reach = 0;
    for (let i = 0; i < times.length; i++) {
      const gap = times[Math.min(i + 1, times.length - 1)] - times[Math.max(i - 1, 0)];
      reach = Math.max(reach, Math.abs(values[i]) + gap * Math.abs(slopes[i]));
    }
    this.reach = reach;
  }

  /** The natural cubic spline: the smoothest curve through the points. */
  static through(times: ArrayLike<number>, values: ArrayLike<number>): Spline {
    const count = times.length;
    const [upper, slopes] = [new Float64Array(count), new Float64Array(count)];
    // Equal curvature on both sides of each point is a tridiagonal system in the slopes.
    for (let i = 0; i < count; i++) {
      const before = i > 0 ? 1 / (times[i] - times[i - 1]) : 0;
      const after = i < count - 1 ? 1 / (times[i + 1] - times[i]) : 0;
      const rise =
        (before && before ** 2 * (values[i] - values[i - 1])) + (after && after ** 2 * (values[i + 1] - values[i]));
      const pivot = 2 * (before + after) - (before && before * upper[i - 1]);
      upper[i] = after / pivot;
      slopes[i] = (3 * rise - (before && before * slopes[i - 1])) / pivot;
    }
    for (let i = count - 2; i >= 0; i--) slopes[i] -= upper[i] * slopes[i + 1];
    return new Spline(times, values, slopes);
  }

  sample(out: Sample, time: number): Sample {
    this.onPiece(out, lastAtMost(this.times, time), time);
    return out;
  }

  addDrift(state: PlaneState, rate: number, from: number, to: number): void {
    const { times } = this;
    for (let piece = lastAtMost(times, from), start = from; start < to; piece++) {
      const end = piece + 1 < times.length ? Math.min(to, times[piece + 1]) : to;
      this.addParticular(state, rate, piece, end, to, 1);
      this.addParticular(state, rate, piece, start, to, -1);
      start = end;
    }
  }

  /** The particular solution at `time`, carried freely on to `to`. */
  private addParticular(state: PlaneState, rate: number, piece: number, time: number, to: number, sign: number): void {
    const jerk = this.onPiece(point, piece, time);
    const offset = (sign * point.acceleration) / (rate * rate);
    addCarried(state, offset, sign * (point.rate + jerk / (rate * rate)), rate, Math.exp(rate * (to - time)));
  }

  /** Returns the third derivative. */
  private onPiece(out: Sample, piece: number, time: number): number {
    const { times, values, slopes } = this;
    const first = Math.max(0, piece);
    const since = time - times[first];
    let [square, cube] = [0, 0];
    if (piece >= 0 && piece + 1 < times.length) {
      const span = times[piece + 1] - times[piece];
      const mean = (values[piece + 1] - values[piece]) / span;
      square = (3 * mean - 2 * slopes[piece] - slopes[piece + 1]) / span;
      cube = (slopes[piece] + slopes[piece + 1] - 2 * mean) / (span * span);
    }
    out.value = values[first] + since * (slopes[first] + since * (square + since * cube));
    out.rate = slopes[first] + since * (2 * square + 3 * since * cube);
    out.acceleration = 2 * square + 6 * since * cube;
    return 6 * cube;
  }
}
