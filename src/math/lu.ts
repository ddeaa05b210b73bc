/** A square system that is factored once and then solved for several right-hand sides, without allocating. */
export class LuSolver {
  /** Row by row. Fill it, then call `factor`, which overwrites it. */
  readonly matrix: Float64Array;
  /** Which original row each pivot came from. */
  private readonly order: Int32Array;

  constructor(private readonly size: number) {
    this.matrix = new Float64Array(size * size);
    this.order = new Int32Array(size);
  }

  /** Gaussian elimination with row pivoting. Zeros cost little, so put the sparsest columns first. */
  factor(): void {
    const { matrix, order, size } = this;
    for (let row = 0; row < size; row++) order[row] = row;
    for (let column = 0; column < size; column++) {
      let best = column;
      let largest = 0;
      for (let row = column; row < size; row++) {
        const magnitude = Math.abs(matrix[order[row] * size + column]);
        if (magnitude > largest) {
          largest = magnitude;
          best = row;
        }
      }
      const chosen = order[best];
      order[best] = order[column];
      order[column] = chosen;
      const pivot = chosen * size;
      for (let row = column + 1; row < size; row++) {
        const start = order[row] * size;
        if (matrix[start + column] === 0) continue;
        const factor = matrix[start + column] / matrix[pivot + column];
        matrix[start + column] = factor;
        for (let k = column + 1; k < size; k++) matrix[start + k] -= factor * matrix[pivot + k];
      }
    }
  }

  /** `out` and `vector` must be different arrays. A singular matrix gives values that are not finite. */
  solve(out: Float64Array, vector: Float64Array): void {
    const { matrix, order, size } = this;
    for (let row = 0; row < size; row++) {
      const start = order[row] * size;
      let rest = vector[order[row]];
      for (let k = 0; k < row; k++) rest -= matrix[start + k] * out[k];
      out[row] = rest;
    }
    for (let row = size - 1; row >= 0; row--) {
      const start = order[row] * size;
      let rest = out[row];
      for (let k = row + 1; k < size; k++) rest -= matrix[start + k] * out[k];
      out[row] = rest / matrix[start + row];
    }
  }
}
