// Rigid parts, and how they become one skinned geometry per finish.
import { BufferAttribute, BufferGeometry, Matrix4 } from "three";
import type { Finish } from "./materials.ts";
import type { Detail, Solid, Surface } from "./Solid.ts";

/** The solids of one link or rod, in its own frame. */
export type Part = Partial<Record<Finish, Solid[]>>;

export interface MountedPart {
  part: Part;
  bone: number;
  /** −1 negates y, which makes a right-hand part of a left-hand one. */
  mirror: 1 | -1;
}

/** A solid's surface, and the matrix that takes it to its bone's frame. */
export interface Piece extends Surface {
  finish: Finish;
  bone: number;
  mirror: 1 | -1;
  matrix: Matrix4;
}

export const piecesOf = (parts: readonly MountedPart[], detail: Detail): Piece[] =>
  parts.flatMap(({ part, bone, mirror }) =>
    (Object.entries(part) as [Finish, Solid[]][]).flatMap(([finish, solids]) =>
      solids.flatMap((solid) => {
        const surface = solid.surface(detail);
        const matrix = new Matrix4().makeScale(1, mirror, 1).multiply(solid.matrix);
        return surface ? { ...surface, finish, bone, mirror, matrix } : [];
      }),
    ),
  );

/** With each vertex fixed wholly to its piece's bone. */
export function merge(pieces: readonly Omit<Piece, "finish">[]): BufferGeometry {
  const vertexCount = pieces.reduce((sum, piece) => sum + piece.positions.length / 3, 0);
  const positions = new Float32Array(3 * vertexCount);
  const normals = new Float32Array(3 * vertexCount);
  const bones = new Uint8Array(4 * vertexCount);
  const weights = new Uint8Array(4 * vertexCount);
  const corners = new Uint32Array(pieces.reduce((sum, piece) => sum + piece.triangles.length, 0));

  let firstVertex = 0;
  let firstCorner = 0;
  for (const piece of pieces) {
    const { bone, mirror, matrix } = piece;
    const endVertex = firstVertex + piece.positions.length / 3;
    copyTransformed(positions, 3 * firstVertex, piece.positions, matrix);
    copyTransformed(normals, 3 * firstVertex, piece.normals, matrix.clone().setPosition(0, 0, 0));
    copyTriangles(corners.subarray(firstCorner), piece.triangles, firstVertex, mirror);
    // Of a vertex's four bones, only the first has any weight.
    bones.fill(bone, 4 * firstVertex, 4 * endVertex);
    for (let vertex = firstVertex; vertex < endVertex; vertex++) weights[4 * vertex] = 255;
    firstVertex = endVertex;
    firstCorner += piece.triangles.length;
  }
  return new BufferGeometry()
    .setAttribute("position", new BufferAttribute(positions, 3))
    .setAttribute("normal", new BufferAttribute(normals, 3))
    .setAttribute("skinIndex", new BufferAttribute(bones, 4))
    .setAttribute("skinWeight", new BufferAttribute(weights, 4, true))
    .setIndex(new BufferAttribute(corners, 1));
}

export function copyTransformed(
  out: Float32Array,
  offset: number,
  points: Float32Array,
  { elements: m }: Matrix4,
): void {
  for (let at = 0; at < points.length; at += 3) {
    const x = points[at];
    const y = points[at + 1];
    const z = points[at + 2];
    out[offset + at] = m[0] * x + m[4] * y + m[8] * z + m[12];
    out[offset + at + 1] = m[1] * x + m[5] * y + m[9] * z + m[13];
    out[offset + at + 2] = m[2] * x + m[6] * y + m[10] * z + m[14];
  }
}

/** A mirror image turns triangles inside out, so their corners are then read backwards. */
function copyTriangles(out: Uint32Array, triangles: ArrayLike<number>, firstVertex: number, mirror: number): void {
  for (let middle = 1; middle < triangles.length; middle += 3) {
    out[middle - 1] = firstVertex + triangles[middle - mirror];
    out[middle] = firstVertex + triangles[middle];
    out[middle + 1] = firstVertex + triangles[middle + mirror];
  }
}
