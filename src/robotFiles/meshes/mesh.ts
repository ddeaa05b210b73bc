import { mat4 } from "gl-matrix";
import type { Placement, Vec3 } from "../../math/vectors.ts";

/** Triangles of one colour, with their corners anticlockwise from outside. */
export interface Mesh {
  positions: Float32Array;
  corners: Uint32Array;
  /** Red, green and blue from 0 to 1, where its file gives one. */
  colour?: number[];
  /** Its file says that y is up, which a model may or may not heed. */
  isYUp?: boolean;
}

/** Scaled, then turned, then moved. A mirror image keeps its outside out. */
export function placed(mesh: Mesh, { position, orientation }: Placement, scale: ArrayLike<number> = [1, 1, 1]): Mesh {
  const matrix = mat4.fromRotationTranslationScale(new Float64Array(16), orientation, position, scale as Vec3);
  return transformed(mesh, matrix);
}

export function transformed({ positions, corners, ...rest }: Mesh, m: mat4): Mesh {
  const moved = new Float32Array(positions.length);
  for (let at = 0; at < positions.length; at += 3) {
    for (let i = 0; i < 3; i++)
      moved[at + i] = m[i] * positions[at] + m[4 + i] * positions[at + 1] + m[8 + i] * positions[at + 2] + m[12 + i];
  }
  return { positions: moved, corners: mat4.determinant(m) < 0 ? corners.toReversed() : corners, ...rest };
}

/** With the corners that lie at one place made one, which an STL file never does. */
export function welded({ positions, corners, ...rest }: Mesh): Mesh {
  const bits = new Uint32Array(positions.buffer, positions.byteOffset, positions.length);
  const mask = 2 ** Math.ceil(Math.log2(positions.length / 1.5 + 1)) - 1;
  const [slots, places] = [new Int32Array(mask + 1).fill(-1), new Uint32Array(positions.length / 3)];
  const kept = new Float32Array(positions.length);
  let count = 0;
  for (let at = 0; at < positions.length; at += 3) {
    const hash =
      Math.imul(bits[at] ^ (bits[at] >>> 15), 73856093) ^
      Math.imul(bits[at + 1] ^ (bits[at + 1] >>> 15), 19349663) ^
      Math.imul(bits[at + 2] ^ (bits[at + 2] >>> 15), 83492791);
    let slot = (hash ^ (hash >>> 16)) & mask;
    const differs = (place: number) =>
      kept[3 * place] !== positions[at] ||
      kept[3 * place + 1] !== positions[at + 1] ||
      kept[3 * place + 2] !== positions[at + 2];
    while (slots[slot] >= 0 && differs(slots[slot])) slot = (slot + 1) & mask;
    if (slots[slot] < 0) {
      for (let i = 0; i < 3; i++) kept[3 * count + i] = positions[at + i];
      slots[slot] = count++;
    }
    places[at / 3] = slots[slot];
  }
  return { positions: kept.slice(0, 3 * count), corners: corners.map((corner) => places[corner]), ...rest };
}

/** The points that lie farthest in each of `count` directions, spread evenly. They stand for the convex hull. */
export function outermost(meshes: readonly Pick<Mesh, "positions">[], count: number): Float32Array {
  const found = new Map<string, number[]>();
  for (let k = 0; k < count && meshes.length > 0; k++) {
    const z = 1 - (2 * k + 1) / count;
    const [x, y] = [Math.cos, Math.sin].map((part) => Math.sqrt(1 - z * z) * part(k * Math.PI * (3 - Math.sqrt(5))));
    let [farthest, holder, place] = [-Infinity, meshes[0].positions, 0];
    for (const { positions } of meshes) {
      for (let at = 0; at < positions.length; at += 3) {
        const reach = x * positions[at] + y * positions[at + 1] + z * positions[at + 2];
        if (reach <= farthest) continue;
        farthest = reach;
        holder = positions;
        place = at;
      }
    }
    const point = [...holder.subarray(place, place + 3)];
    found.set(point.join(), point);
  }
  return Float32Array.from([...found.values()].flat());
}

/** A polygon's corners as triangles. */
export function addFan(corners: number[], polygon: readonly number[]): void {
  for (let i = 2; i < polygon.length; i++) corners.push(polygon[0], polygon[i - 1], polygon[i]);
}

/** Two opposite corners of the box around it. */
export function boundsOf({ positions }: Mesh): [Vec3, Vec3] {
  const [low, high] = [Infinity, -Infinity].map((start) => new Float64Array(3).fill(start));
  for (let at = 0; at < positions.length; at++) {
    low[at % 3] = Math.min(low[at % 3], positions[at]);
    high[at % 3] = Math.max(high[at % 3], positions[at]);
  }
  return [low, high];
}

export function lengthOf(mesh: Mesh): number {
  const [low, high] = boundsOf(mesh);
  return Math.max(...high.map((value, i) => value - low[i]));
}

export const trianglesIn = (meshes: readonly Mesh[]): number =>
  meshes.reduce((sum, { corners }) => sum + corners.length / 3, 0);
