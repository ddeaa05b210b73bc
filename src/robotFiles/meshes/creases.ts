import { vec3 } from "gl-matrix";
import type { Mesh } from "./mesh.ts";

export interface Shaded {
  positions: Float32Array;
  normals: Float32Array;
  triangles: Uint32Array;
}

/** Faces that meet at more than this, 45°, have a sharp edge between them. */
const SMOOTH = Math.cos(Math.PI / 4);

/** With normals that are smooth over a curve, and a corner doubled where it lies on a crease. Unused corners go. */
export function creased({ positions, corners }: Mesh): Shaded {
  const at = (corner: number) => positions.subarray(3 * corner, 3 * corner + 3);
  /** For each of the mesh's corners, the new ones that it has become. */
  const copies = new Map<number, number[]>();
  const made: { corner: number; first: vec3; sum: vec3 }[] = [];
  const triangles: number[] = [];
  for (let i = 0; i < corners.length; i += 3) {
    const [a, b, c] = [at(corners[i]), at(corners[i + 1]), at(corners[i + 2])];
    const area = vec3.cross([], vec3.subtract([], b, a), vec3.subtract([], c, a));
    if (!(vec3.length(area) > 0)) continue;
    const facing = vec3.normalize([], area);
    for (const corner of corners.subarray(i, i + 3)) {
      const own = copies.get(corner) ?? [];
      let place = own.find((copy) => vec3.dot(made[copy].first, facing) > SMOOTH);
      if (place === undefined) {
        place = made.push({ corner, first: facing, sum: [0, 0, 0] }) - 1;
        copies.set(corner, [...own, place]);
      }
      vec3.add(made[place].sum, made[place].sum, area);
      triangles.push(place);
    }
  }
  const shaded = { positions: new Float32Array(3 * made.length), normals: new Float32Array(3 * made.length) };
  for (const [i, { corner, sum }] of made.entries()) {
    shaded.positions.set(at(corner), 3 * i);
    shaded.normals.set(vec3.normalize(sum, sum), 3 * i);
  }
  return { ...shaded, triangles: Uint32Array.from(triangles) };
}
