import { Matrix4 } from "three";

const step = new Matrix4();

/**
 * A closed triangle mesh and its place in its link. Moving it changes only the matrix, and the vertices are
 * transformed once, when solids are merged; a few hundred `BufferGeometry` objects take several times as long.
 */
export class Solid {
  /** A rotation and a translation only. */
  readonly matrix = new Matrix4();

  constructor(
    readonly positions: Float32Array,
    readonly normals: Float32Array,
    /** Three vertex indices each, anticlockwise from outside. */
    readonly triangles: readonly number[],
  ) {}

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
