/**
 * Solves `matrix · x = vector` by Gaussian elimination with row pivoting, without allocating.
 * The matrix is `size` × `size`, row by row, and is destroyed; `vector` becomes x.
 */
export function solveInPlace(matrix: Float64Array, vector: Float64Array, size: number): void {
  for (let column = 0; column < size; column++) {
    let pivot = column;
    for (let row = column + 1; row < size; row++) {
      if (Math.abs(matrix[row * size + column]) > Math.abs(matrix[pivot * size + column])) pivot = row;
    }
    if (pivot !== column) {
      for (let k = column; k < size; k++) swap(matrix, pivot * size + k, column * size + k);
      swap(vector, pivot, column);
    }
    for (let row = column + 1; row < size; row++) {
      const factor = matrix[row * size + column] / matrix[column * size + column];
      if (factor === 0) continue;
      for (let k = column + 1; k < size; k++) matrix[row * size + k] -= factor * matrix[column * size + k];
      vector[row] -= factor * vector[column];
    }
  }
  for (let row = size - 1; row >= 0; row--) {
    let rest = vector[row];
    for (let k = row + 1; k < size; k++) rest -= matrix[row * size + k] * vector[k];
    vector[row] = rest / matrix[row * size + row];
  }
}

function swap(values: Float64Array, a: number, b: number): void {
  const kept = values[a];
  values[a] = values[b];
  values[b] = kept;
}
