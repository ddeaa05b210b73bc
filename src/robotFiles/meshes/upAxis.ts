// glTF has y up, and so may a DAE. Some tools turn such a mesh to have z up and some do not, so makers count on either.

import { quat, vec3 } from "gl-matrix";
import { turnAt, vectorAt } from "../../engine/views.ts";
import { composed } from "../../math/placements.ts";
import { newQuat, newVec3, type Quat, type Vec3 } from "../../math/vectors.ts";
import { extentOf } from "../../robots/colliders.ts";
import type { Compiled } from "../compile.ts";
import { meshPlacement } from "../shapes.ts";
import type { Mesh } from "./mesh.ts";
import { boundsOf, placed } from "./mesh.ts";

const TO_Z_UP = { position: newVec3(), orientation: quat.rotateX(newQuat(), newQuat(), Math.PI / 2) as Quat };

/** Turns them all, if that brings them clearly nearer to their bodies' centres of mass. */
export function standUp({ model, meshes, warnings }: Compiled, meshName: (id: number) => string): void {
  const names = [...meshes].filter(([, parts]) => parts[0]?.isYUp).map(([name]) => name);
  const misses = [0, 0];
  for (const [geom, id] of model.geom_dataid.entries()) {
    const parts = id >= 0 && names.includes(meshName(id)) ? (meshes.get(meshName(id)) as Mesh[]) : [];
    if (parts.length === 0) continue;
    const [low, high] = extentOf(parts.flatMap(boundsOf));
    const own = { position: vectorAt(model.geom_pos, geom), orientation: turnAt(model.geom_quat, 4 * geom) };
    for (const [i, orientation] of [newQuat(), TO_Z_UP.orientation].entries()) {
      const middle = vec3.transformQuat(newVec3(), vec3.lerp(newVec3(), low, high, 0.5), orientation);
      const position = vec3.multiply(middle, middle, vectorAt(model.mesh_scale, id)) as Vec3;
      const inBody = composed(meshPlacement(model, geom, own), { position, orientation });
      misses[i] += vec3.distance(inBody.position, vectorAt(model.body_ipos, model.geom_bodyid[geom]));
    }
  }
  if (!(misses[1] < 0.8 * misses[0])) return;
  for (const name of names)
    meshes.set(
      name,
      (meshes.get(name) as Mesh[]).map((mesh) => placed(mesh, TO_Z_UP)),
    );
  warnings.push("Its meshes that say y is up were turned to z up, which puts them on their links' centres of mass.");
}
