import { Matrix4 } from "three";

const step = new Matrix4();

/** How closely a mesh follows the true shape. */
export interface Detail {
  /** Of the usual number of points round a curve. */
  curves: number;
  /** The most segments across a rounded edge. With none, it is sharp. */
  bevels: number;
  /** An edge of a smaller radius is sharp, m. */
  finestBevel?: number;
  /** A solid that fits in a cube of this side is left out, m. */
  smallest: number;
}

export const FINE: Detail = { curves: 1, bevels: 3, smallest: 0 };
export const COARSE: Detail = { curves: 0.42, bevels: 1, finestBevel: 0.007, smallest: 0.04 };
/** For where only the outline is seen. */
export const SILHOUETTE: Detail = { curves: 0.25, bevels: 0, smallest: 0.09 };

export interface Surface {
  positions: Float32Array;
  normals: Float32Array;
  /** Three vertex indices each, anticlockwise from outside. */
  triangles: ArrayLike<number>;
}

/**
 * A closed shape and its place in its link. Moving it changes only the matrix, and the vertices are
 * transformed once, when solids are merged; a few hundred `BufferGeometry` objects take several times as long.
 */
export class Solid {
  /** A rotation and a translation only. */
  readonly matrix = new Matrix4();

  constructor(private readonly build: (detail: Detail) => Surface) {}

  /** Before the matrix is applied. Null if it is too small for that detail. */
  surface(detail: Detail): Surface | null {
    const surface = this.build(detail);
    const { positions } = surface;
    const isFar = (value: number, at: number) => Math.abs(value - positions[at % 3]) > detail.smallest;
    return positions.some(isFar) ? surface : null;
  }

  transform(matrix: Matrix4): this {
    this.matrix.premultiply(matrix);
    return this;
  }

  translate(x: number, y: number, z: number): this {
    return this.transform(step.makeTranslation(x, y, z));
  }

  rotateX(angle: number): this {
    return this.transform(step.makeRotationX(angle));
  }

  rotateY(angle: number): this {
    return this.transform(step.makeRotationY(angle));
  }

  rotateZ(angle: number): this {
    return this.transform(step.makeRotationZ(angle));
  }
}

/** Unit vertex normals, weighted by area so that a broad face stays flat up to its rounded edge. */
export function smoothNormals(positions: Float32Array, triangles: readonly number[]): Float32Array {
  const normals = new Float32Array(positions.length);
  for (let first = 0; first < triangles.length; first += 3) {
    const a = 3 * triangles[first];
    const b = 3 * triangles[first + 1];
    const c = 3 * triangles[first + 2];
    for (let axis = 0; axis < 3; axis++) {
      const u = (axis + 1) % 3;
      const v = (axis + 2) % 3;
      const cross =
        (positions[b + u] - positions[a + u]) * (positions[c + v] - positions[a + v]) -
        (positions[b + v] - positions[a + v]) * (positions[c + u] - positions[a + u]);
      normals[a + axis] += cross;
      normals[b + axis] += cross;
      normals[c + axis] += cross;
    }
  }
  for (let at = 0; at < normals.length; at += 3) {
    const length = Math.sqrt(normals[at] ** 2 + normals[at + 1] ** 2 + normals[at + 2] ** 2);
    for (let axis = 0; axis < 3; axis++) normals[at + axis] /= length;
  }
  return normals;
}
