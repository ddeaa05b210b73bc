// Has MuJoCo compile a model, which settles its defaults, frames and inertias. Its meshes are read here instead: MuJoCo
// reads no DAE, stops at one that is missing, and takes seconds over each hull.

import type { MjModel, MjsBody, MjsGeom } from "@mujoco/mujoco";
import { quat, vec3 } from "gl-matrix";
import type { Engine } from "../engine/engine.ts";
import { wordsOf } from "../engine/engine.ts";
import { baseName } from "../files/tables/recognise.ts";
import type { Quat, Vec3 } from "../math/vectors.ts";
import { newQuat, newVec3 } from "../math/vectors.ts";
import { someOf } from "../robots/biped/names.ts";
import { InputError, quote } from "../scenario/errors.ts";
import { nameFloor } from "./floor.ts";
import { folderOf, MODEL_LIMITS, type ReadNamed } from "./folder.ts";
import { readMeshes } from "./meshes/formats.ts";
import { type Mesh, placed, trianglesIn } from "./meshes/mesh.ts";
import { compilerSetting, strip } from "./mjcf.ts";
import { attribute, type Element, numbersIn, remove, textOf, within } from "./xml.ts";

export interface Compiled {
  /** The caller deletes it. */
  model: MjModel;
  /** By name, for each mesh that has a file: before its scale, and empty if it could not be read. */
  meshes: Map<string, Mesh[]>;
  /** By the same names. */
  files: Map<string, string>;
  /** MuJoCo's number for the geom that the robot stands on. */
  floor: number;
  /** Its text with its options, sensors and contacts, which a description does not need and may not have compiled. */
  whole: Element;
  warnings: string[];
}

/** What MuJoCo is given in place of a mesh whose mass does not count. It has a volume at any likely scale. */
const TOKEN = { vertex: "0 0 0  1 0 0  0 2 0  0 0 3", face: "0 2 1  0 1 3  0 3 2  1 2 3" };

export const TOKEN_VERTICES = 4;

const nameOf = (mesh: Element) =>
  attribute(mesh, "name") ?? baseName(attribute(mesh, "file") ?? "").replace(/\.\w+$/, "");

/** MuJoCo takes minutes and gigabytes over a fine mesh. One whose mass counts is given to it with at most this many triangles. */
const MOST_WEIGHED = 20_000;

/**
 * What must be known before compiling, as MuJoCo reads the defaults: the meshes that a body takes its mass from or that a
 * plain shape is fitted to, and the place of the first plane among the world's own geoms.
 */
function survey(engine: Engine, text: string): { weighed: Set<string>; plane: number } {
  const spec = engine.parseXMLString(text);
  const [weighed, onWorld] = [new Set<string>(), [] as boolean[]];
  const { inertiafromgeom, inertiagrouprange } = spec.compiler;
  const isForced = inertiafromgeom === engine.mjtInertiaFromGeom.mjINERTIAFROMGEOM_TRUE;
  for (
    let one = engine.mjs_firstElement(spec, engine.mjtObj.mjOBJ_GEOM);
    one;
    one = engine.mjs_nextElement(spec, one)
  ) {
    const { meshname, type, mass, density, group } = engine.mjs_asGeom(one) as MjsGeom;
    const body = engine.mjs_getParent(one) as MjsBody;
    const weighs =
      (Number.isNaN(mass) ? density : mass) > 0 && group >= inertiagrouprange[0] && group <= inertiagrouprange[1];
    const isWorld = engine.mjs_getName(body.element) === "world";
    if (isWorld) onWorld.push(type === engine.mjtGeom.mjGEOM_PLANE);
    const isWeighed = weighs && !isWorld && (isForced || !body.explicitinertial);
    if (meshname && (type !== engine.mjtGeom.mjGEOM_MESH || isWeighed)) weighed.add(meshname);
  }
  spec.delete();
  return { weighed, plane: onWorld.indexOf(true) };
}

async function lightened(meshes: Mesh[]): Promise<Mesh[]> {
  const share = MOST_WEIGHED / trianglesIn(meshes);
  return share < 1 ? (await import("./meshes/thinning.ts")).thinned(meshes, share) : meshes;
}

function inOwnFrame(asset: Element, meshes: Mesh[]): Mesh[] {
  if (!asset.hasAttribute("refpos") && !asset.hasAttribute("refquat")) return meshes;
  const [[x = 0, y = 0, z = 0], [w = 1, ...axis]] = ["refpos", "refquat"].map((name) =>
    numbersIn(attribute(asset, name)),
  );
  const orientation = quat.normalize(newQuat(), [-(axis[0] ?? 0), -(axis[1] ?? 0), -(axis[2] ?? 0), w]) as Quat;
  return meshes.map((mesh) =>
    placed(mesh, { position: vec3.transformQuat(newVec3(), [-x, -y, -z], orientation) as Vec3, orientation }),
  );
}

function writeInline(asset: Element, meshes: Mesh[]): void {
  let first = 0;
  const faces = meshes.map(({ positions, corners }) => {
    first += positions.length / 3;
    return corners.map((corner) => corner + first - positions.length / 3).join(" ");
  });
  const written = meshes.length
    ? { vertex: meshes.map(({ positions }) => positions.join(" ")).join(" "), face: faces.join(" ") }
    : TOKEN;
  for (const [name, value] of Object.entries({ name: nameOf(asset), ...written })) asset.setAttribute(name, value);
  for (const name of ["file", "content_type", "refpos", "refquat"]) asset.removeAttribute(name);
}

async function readAssets(top: Element, from: string[], read: ReadNamed, weighty: Set<string>) {
  const [meshes, byFile, unread] = [new Map<string, Mesh[]>(), new Map<string, Mesh[]>(), [] as string[]];
  const files = new Map<string, string>();
  let triangles = 0;
  for (const asset of within(top, "mesh").filter((one) => one.hasAttribute("file"))) {
    const file = attribute(asset, "file") as string;
    if (!byFile.has(file)) {
      const found = await read(file, from, MODEL_LIMITS.meshBytes);
      byFile.set(file, []);
      try {
        const beside = async (uri: string) =>
          (await read(uri, [folderOf(found?.path ?? "")], MODEL_LIMITS.meshBytes))?.bytes;
        if (found) byFile.set(file, await readMeshes(found.path, found.bytes, beside));
        else unread.push(`${quote(baseName(file))} is missing`);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        unread.push(`${quote(baseName(file))} is not read (${error.message})`);
      }
    }
    const own = inOwnFrame(asset, byFile.get(file) as Mesh[]);
    triangles += trianglesIn(own);
    if (triangles > MODEL_LIMITS.triangles)
      throw new InputError(`its meshes pass the limit of ${MODEL_LIMITS.triangles / 1e6} million triangles`);
    const name = nameOf(asset);
    meshes.set(name, own);
    files.set(name, baseName(file));
    writeInline(asset, weighty.has(name) ? await lightened(own) : []);
  }
  // A mesh that is not there weighs nothing, and touches nothing.
  for (const geom of within(top, "geom").filter((one) => meshes.get(attribute(one, "mesh") ?? "")?.length === 0))
    for (const name of ["mass", "contype", "conaffinity"]) geom.setAttribute(name, "0");
  return { meshes, files, unread };
}

/** These may name what is only in a scene's file, and the robot does not need them. */
const SPARE = ["keyframe", "contact"];

export async function compile(engine: Engine, whole: Element, folder: string, read: ReadNamed): Promise<Compiled> {
  const meshdir = compilerSetting(whole, "meshdir") ?? compilerSetting(whole, "assetdir") ?? ".";
  const from = [`${/^(\/|[a-z]:)/i.test(meshdir) ? "" : folder}${meshdir}/`, folder];
  strip(whole);
  const without = (tags: string[]) => {
    const copy = whole.cloneNode(true) as Element;
    for (const tag of ["option", "sensor", "camera", ...tags]) within(copy, tag).forEach(remove);
    return textOf(copy);
  };
  const warnings: string[] = [];
  const orSpared = <Value>(attempt: (text: string) => Value): Value => {
    try {
      return attempt(without([]));
    } catch (error) {
      try {
        return attempt(without(SPARE));
      } catch {
        throw new InputError([`it does not compile. MuJoCo says: ${wordsOf(error)}`, ...warnings].join("\n"));
      }
    }
  };
  const { weighed, plane } = orSpared((text) => survey(engine, text));
  const floor = nameFloor(whole, plane);
  const { meshes, files, unread } = await readAssets(whole, from, read, weighed);
  if (unread.length) warnings.push(`Some meshes are left out: ${someOf(unread)}.`);
  const model = orSpared((text) => engine.MjModel.from_xml_string(text));
  if (model.nbody - 1 > MODEL_LIMITS.bodies) {
    const count = model.nbody - 1;
    model.delete();
    throw new InputError(`it has ${count} bodies; the limit is ${MODEL_LIMITS.bodies}`);
  }
  return {
    model,
    meshes,
    files,
    floor: engine.mj_name2id(model, engine.mjtObj.mjOBJ_GEOM.value, floor),
    whole,
    warnings,
  };
}
