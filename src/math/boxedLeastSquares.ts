import { solveInPlace } from "./linear.ts";

/** Minimises ½ xᵀ H x − gᵀ x with each x within bounds, by an active set. H must be positive definite. */
export class BoxedLeastSquares {
  /** Fill these, H row by row, and then call `solve`. */
  readonly hessian: Float64Array;
  readonly gradient: Float64Array;
  readonly low: Float64Array;
  readonly high: Float64Array;
  private readonly matrix: Float64Array;
  private readonly best: Float64Array;
  /** −1 or 1 for an unknown that is held at its lower or upper bound. */
  private readonly held: Int8Array;

  constructor(private readonly size: number) {
    [this.hessian, this.matrix] = [0, 1].map(() => new Float64Array(size * size));
    [this.gradient, this.low, this.high, this.best] = [0, 1, 2, 3].map(() => new Float64Array(size));
    this.held = new Int8Array(size);
  }

  solve(out: Float64Array): void {
    const { size, low, high, best, held } = this;
    held.fill(0);
    for (let i = 0; i < size; i++) out[i] = Math.min(high[i], Math.max(low[i], 0));
    for (let round = 0; round < 4 * size; round++) {
      this.solveFree(out);
      // Go towards the best as far as the first bound in the way.
      let [share, blocked] = [1, -1];
      for (let i = 0; i < size; i++) {
        if (held[i] !== 0 || (best[i] >= low[i] && best[i] <= high[i])) continue;
        const room = ((best[i] > high[i] ? high[i] : low[i]) - out[i]) / (best[i] - out[i]);
        if (room < share) [share, blocked] = [room, i];
      }
      for (let i = 0; i < size; i++) out[i] += share * (best[i] - out[i]);
      if (blocked >= 0) held[blocked] = best[blocked] > high[blocked] ? 1 : -1;
      else if (!this.releaseOne(out)) return;
    }
  }

  private solveFree(now: Float64Array): void {
    const { size, matrix, best, held } = this;
    matrix.set(this.hessian);
    for (let i = 0; i < size; i++) {
      best[i] = held[i] === 0 ? this.gradient[i] : now[i];
      if (held[i] !== 0) matrix.fill(0, i * size, (i + 1) * size)[i * size + i] = 1;
    }
    solveInPlace(matrix, best, size);
  }

  /** Frees the unknown that would gain most from leaving its bound. False if none would. */
  private releaseOne(now: Float64Array): boolean {
    const { size, hessian, held } = this;
    let [most, chosen] = [1e-9, -1];
    for (let i = 0; i < size; i++) {
      if (held[i] === 0) continue;
      let slope = -this.gradient[i];
      for (let j = 0; j < size; j++) slope += hessian[i * size + j] * now[j];
      const gain = (held[i] * slope) / Math.sqrt(hessian[i * size + i]);
      if (gain > most) [most, chosen] = [gain, i];
    }
    if (chosen >= 0) held[chosen] = 0;
    return chosen >= 0;
  }
}
