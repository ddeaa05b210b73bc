import { MeshoptSimplifier } from "meshoptimizer/simplifier";
import type { Mesh } from "./mesh.ts";

/** With about that share of their triangles, and only the corners that those use. */
export async function thinned(meshes: Mesh[], share: number): Promise<Mesh[]> {
  await MeshoptSimplifier.ready;
  return meshes.map(({ positions, corners }) => {
    const [kept] = MeshoptSimplifier.simplify(corners, positions, 3, 3 * Math.ceil((share * corners.length) / 3), 1);
    const used = [...new Set(kept)];
    const places = new Map(used.map((corner, place) => [corner, place]));
    return {
      positions: Float32Array.from(used.flatMap((corner) => [...positions.subarray(3 * corner, 3 * corner + 3)])),
      corners: kept.map((corner) => places.get(corner) as number),
    };
  });
}
