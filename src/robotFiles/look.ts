// A model's meshes, made light enough to draw. A maker's have hundreds of thousands of triangles.

import { vec3 } from "gl-matrix";
import { MeshoptSimplifier } from "meshoptimizer/simplifier";
import type { Description } from "../robots/biped/description.ts";
import type { Loaded } from "./load.ts";
import { creased, type Shaded } from "./meshes/creases.ts";
import { type Mesh, outermost, trianglesIn, welded } from "./meshes/mesh.ts";

/** One mesh of one link, in that link's frame. */
export interface LookPart extends Record<keyof typeof MOST_TRIANGLES, Shaded> {
  /** Its place in the description. */
  link: number;
  colour: number[] | undefined;
  /** Its outermost points, for the diagram. */
  hull: Float32Array;
}

export type Look = LookPart[];

/** In the whole robot: for a GPU, for software, and for a shadow. */
export const MOST_TRIANGLES = { fine: 80_000, coarse: 7000, rough: 1500 };
/** The least and the most that the surface may move, as shares of the largest mesh's size. */
const ERRORS = { least: 0.0004, most: 0.06 };
const HULL_POINTS = 80;

/** All by the same error, which grows until they are few enough. */
function simplified(meshes: Mesh[], most: number, size: number, from: number): { meshes: Mesh[]; error: number } {
  let error = from;
  for (; trianglesIn(meshes) > most && error < ERRORS.most * size; error *= 1.35) {
    meshes = meshes.map(({ positions, corners }) => ({
      positions,
      corners: MeshoptSimplifier.simplify(corners, positions, 3, 0, error, ["ErrorAbsolute", "Prune"])[0],
    }));
  }
  // Edges that three faces share cannot be collapsed, but their corners can be clustered.
  const share = most / trianglesIn(meshes);
  const clustered = ({ positions, corners }: Mesh) => ({
    positions,
    corners: MeshoptSimplifier.simplifySloppy(
      corners,
      positions,
      3,
      null,
      3 * Math.floor((share * corners.length) / 3),
      1,
    )[0],
  });
  return { meshes: share < 1 ? meshes.map(clustered) : meshes, error };
}

const SPINDLE = Uint32Array.of(0, 3, 2, 0, 4, 3, 0, 5, 4, 0, 2, 5, 1, 2, 3, 1, 3, 4, 1, 4, 5, 1, 5, 2);

/** For a link whose meshes are missing: a spindle to each of its children. */
function spindlesOf({ links }: Description, link: number): Mesh[] {
  return links
    .filter(({ parent, rest }) => parent === link && vec3.length(rest.position) > 1e-3)
    .map(({ rest: { position: tip } }) => {
      const u = vec3.cross([], tip, Math.abs(tip[0]) < Math.abs(tip[2]) ? [1, 0, 0] : [0, 0, 1]);
      vec3.scale(u, u, (0.1 * vec3.length(tip)) / (vec3.length(u) || 1));
      const v = vec3.cross([], vec3.normalize([], tip), u);
      const waist = [u, v, vec3.negate([], u), vec3.negate([], v)].flatMap((out) => [
        ...vec3.scaleAndAdd([], out, tip, 0.3),
      ]);
      return { positions: Float32Array.of(0, 0, 0, ...tip, ...waist), corners: SPINDLE };
    });
}

export async function lookOf({ description, drawn }: Loaded): Promise<Look> {
  await MeshoptSimplifier.ready;
  const parts = drawn.flatMap((meshes, link) =>
    (meshes.length ? meshes : spindlesOf(description, link)).map((mesh) => ({ link, mesh: welded(mesh) })),
  );
  const whole = parts.map(({ mesh }) => mesh);
  const size = whole.reduce((most, { positions }) => Math.max(most, MeshoptSimplifier.getScale(positions, 3)), 0);
  const fine = simplified(whole, MOST_TRIANGLES.fine, size, ERRORS.least * size);
  const coarse = simplified(fine.meshes, MOST_TRIANGLES.coarse, size, fine.error);
  const rough = simplified(coarse.meshes, MOST_TRIANGLES.rough, size, coarse.error);
  return parts.map(({ link, mesh: { colour } }, i) => {
    const near = creased(fine.meshes[i]);
    const hull = outermost(coarse.meshes[i].corners.length ? [near] : [], HULL_POINTS);
    return { link, colour, hull, fine: near, coarse: creased(coarse.meshes[i]), rough: creased(rough.meshes[i]) };
  });
}
