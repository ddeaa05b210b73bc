/**
 * A square system that is factored once and then solved for several right-hand sides, without allocating.
 * Zeros are skipped, so put the sparsest columns first.
 */
export class LuSolver {
  /** Row by row. Fill it, then call `factor`, which overwrites it. */
  readonly matrix: Float64Array;
  /** Which row gave each column's pivot. */
  private readonly order: Int32Array;
  /** For each row, the columns of the factors that are not zero: first those left of its pivot, then those right. */
  private readonly columns: Int32Array;
  private readonly lowerEnds: Int32Array;
  private readonly upperEnds: Int32Array;

  constructor(private readonly size: number) {
    this.matrix = new Float64Array(size * size);
    this.columns = new Int32Array(size * size);
    this.order = new Int32Array(size);
    this.lowerEnds = new Int32Array(size);
    this.upperEnds = new Int32Array(size);
  }

  /** Gaussian elimination with row pivoting. */
  factor(): void {
    const { matrix, order, columns, lowerEnds, upperEnds, size } = this;
    for (let row = 0; row < size; row++) {
      order[row] = row;
      lowerEnds[row] = row * size;
    }
    for (let column = 0; column < size; column++) {
      const pivotRow = this.choosePivot(column);
      const pivot = pivotRow * size;
      const first = lowerEnds[pivotRow];
      let end = first;
      for (let k = column + 1; k < size; k++) if (matrix[pivot + k] !== 0) columns[end++] = k;
      upperEnds[pivotRow] = end;
      for (let later = column + 1; later < size; later++) {
        const start = order[later] * size;
        if (matrix[start + column] === 0) continue;
        const factor = matrix[start + column] / matrix[pivot + column];
        matrix[start + column] = factor;
        columns[lowerEnds[order[later]]++] = column;
        for (let i = first; i < end; i++) matrix[start + columns[i]] -= factor * matrix[pivot + columns[i]];
      }
    }
  }

  /** `out` and `vector` must be different arrays. A singular matrix gives values that are not finite. */
  solve(out: Float64Array, vector: Float64Array): void {
    const { matrix, order, columns, lowerEnds, upperEnds, size } = this;
    for (let column = 0; column < size; column++) {
      const row = order[column];
      const start = row * size;
      let rest = vector[row];
      for (let i = start, end = lowerEnds[row]; i < end; i++) rest -= matrix[start + columns[i]] * out[columns[i]];
      out[column] = rest;
    }
    for (let column = size - 1; column >= 0; column--) {
      const row = order[column];
      const start = row * size;
      let rest = out[column];
      for (let i = lowerEnds[row], end = upperEnds[row]; i < end; i++)
        rest -= matrix[start + columns[i]] * out[columns[i]];
      out[column] = rest / matrix[start + column];
    }
  }

  private choosePivot(column: number): number {
    const { matrix, order, size } = this;
    let best = column;
    let largest = 0;
    for (let i = column; i < size; i++) {
      const magnitude = Math.abs(matrix[order[i] * size + column]);
      if (magnitude > largest) {
        largest = magnitude;
        best = i;
      }
    }
    const row = order[best];
    order[best] = order[column];
    order[column] = row;
    return row;
  }
}
