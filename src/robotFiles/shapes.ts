// What each piece of a compiled model looks like, and what of it collides, in the piece's frame.

import type { MjData, MjModel } from "@mujoco/mujoco";
import { turnAt, vectorAt } from "../engine/views.ts";
import { composed, inverted } from "../math/placements.ts";
import type { Placement } from "../math/vectors.ts";
import type { DescribedLink } from "../robots/biped/description.ts";
import type { Compiled } from "./compile.ts";
import { lengthOf, type Mesh, placed } from "./meshes/mesh.ts";
import { PRIMITIVES } from "./meshes/primitives.ts";
import type { Piece } from "./pieces.ts";

export interface Shapes {
  drawn: Mesh[];
  colliding: Mesh[];
  friction: Pick<DescribedLink, "friction" | "floorFriction">;
  /** One of its meshes could not be read. */
  isPartial: boolean;
  /** Its longest mesh, m. */
  longest: { name: string; length: number };
}

const MESH = 7;
/** MuJoCo's viewer hides the groups after this one. */
const LAST_SHOWN = 2;
const UNPAINTED = "0.5,0.5,0.5,1";

function colourOf({ geom_rgba, geom_matid, mat_rgba }: MjModel, geom: number): number[] | undefined {
  const own = [...geom_rgba.subarray(4 * geom, 4 * geom + 4)];
  if (own.join() !== UNPAINTED) return own;
  return geom_matid[geom] < 0 ? undefined : [...mat_rgba.subarray(4 * geom_matid[geom], 4 * geom_matid[geom] + 4)];
}

/** By MuJoCo's rules: a pair's own, or else that of the higher priority, or else the greater. */
function frictionAgainst(model: MjModel, geom: number, floor: number): number {
  const pair = [...model.pair_geom1.keys()].find((i) =>
    [geom, floor].every((one) => [model.pair_geom1[i], model.pair_geom2[i]].includes(one)),
  );
  if (pair !== undefined) return model.pair_friction[5 * pair];
  const [own, floors] = [model.geom_friction[3 * geom], model.geom_friction[3 * floor]];
  const lead = model.geom_priority[geom] - model.geom_priority[floor];
  return lead > 0 ? own : lead < 0 ? floors : Math.max(own, floors);
}

/** Of a geom's mesh as its file has it, given the geom's own. MuJoCo has moved the geom to its mesh's centre of mass. */
export function meshPlacement(model: MjModel, geom: number, place: Placement): Placement {
  const id = model.geom_dataid[geom];
  return composed(
    place,
    inverted({ position: vectorAt(model.mesh_pos, id), orientation: turnAt(model.mesh_quat, 4 * id) }),
  );
}

function meshesOf(
  { model, meshes }: Compiled,
  meshName: (id: number) => string,
  geom: number,
  place: Placement,
): Mesh[] {
  const id = model.geom_dataid[geom];
  if (model.geom_type[geom] !== MESH) {
    const mesh = PRIMITIVES[model.geom_type[geom]]?.([...vectorAt(model.geom_size, geom)]);
    return mesh ? [placed(mesh, place)] : [];
  }
  const read = meshes.get(meshName(id));
  const asWritten = meshPlacement(model, geom, place);
  if (read) return read.map((mesh) => placed(mesh, asWritten, vectorAt(model.mesh_scale, id)));
  const part = (values: Float32Array, first: Int32Array, count: Int32Array) =>
    values.subarray(3 * first[id], 3 * (first[id] + count[id]));
  const positions = part(model.mesh_vert, model.mesh_vertadr, model.mesh_vertnum);
  return [
    placed(
      { positions, corners: Uint32Array.from(part(model.mesh_face, model.mesh_faceadr, model.mesh_facenum)) },
      place,
    ),
  ];
}

export function shapesOf(
  compiled: Compiled,
  data: MjData,
  meshName: (id: number) => string,
  { bodies, frame }: Piece,
): Shapes {
  const { model } = compiled;
  const paired = new Set([...model.pair_geom1, ...model.pair_geom2]);
  const all = [...model.geom_bodyid.keys()]
    .filter((geom) => bodies.includes(model.geom_bodyid[geom]))
    .map((geom) => {
      const body = model.geom_bodyid[geom];
      const inWorld = composed(
        { position: vectorAt(data.xpos, body), orientation: turnAt(data.xquat, 4 * body) },
        { position: vectorAt(model.geom_pos, geom), orientation: turnAt(model.geom_quat, 4 * geom) },
      );
      const colour = colourOf(model, geom);
      return {
        geom,
        meshes: meshesOf(compiled, meshName, geom, composed(inverted(frame), inWorld)).map((mesh) => ({
          ...mesh,
          colour: mesh.colour ?? colour,
        })),
        collides: model.geom_contype[geom] !== 0 || model.geom_conaffinity[geom] !== 0 || paired.has(geom),
        isShown: model.geom_group[geom] <= LAST_SHOWN && colour?.[3] !== 0,
        isMesh: model.geom_type[geom] === MESH,
      };
    });
  const geoms = all.filter(({ meshes }) => meshes.length > 0);
  const lengths = geoms
    .filter(({ isMesh }) => isMesh)
    .map(({ geom, meshes }) => ({
      name: compiled.files.get(meshName(model.geom_dataid[geom])) ?? meshName(model.geom_dataid[geom]),
      length: Math.max(...meshes.map(lengthOf)),
    }));
  const [shown, colliding] = [geoms.filter(({ isShown }) => isShown), geoms.filter(({ collides }) => collides)];
  // Where there are meshes that are only for show, what collides lies inside them.
  const isDressed = shown.some(({ collides, isMesh }) => isMesh && !collides);
  const drawn = isDressed ? shown.filter(({ collides }) => !collides) : shown.length ? shown : colliding;
  return {
    drawn: drawn.flatMap(({ meshes }) => meshes),
    colliding: colliding.flatMap(({ meshes }) => meshes),
    friction: {
      friction: Math.max(0, ...colliding.map(({ geom }) => model.geom_friction[3 * geom])),
      ...(colliding.length > 0 && {
        floorFriction: Math.max(...colliding.map(({ geom }) => frictionAgainst(model, geom, compiled.floor))),
      }),
    },
    isPartial: all.some(({ isMesh, meshes }) => isMesh && meshes.length === 0),
    longest: lengths.sort((a, b) => b.length - a.length)[0] ?? { name: "", length: 0 },
  };
}
