// Has MuJoCo compile a model, which settles its defaults, frames and inertias. Its meshes are read here instead: MuJoCo
// reads no DAE, stops at one that is missing, and takes seconds over each hull.

import type { MjModel } from "@mujoco/mujoco";
import { quat, vec3 } from "gl-matrix";
import type { Engine } from "../engine/engine.ts";
import { wordsOf } from "../engine/engine.ts";
import { baseName } from "../files/tables/recognise.ts";
import type { Quat, Vec3 } from "../math/vectors.ts";
import { newQuat, newVec3 } from "../math/vectors.ts";
import { InputError, quote } from "../scenario/errors.ts";
import { MODEL_LIMITS, type ReadNamed } from "./folder.ts";
import { readMeshes } from "./meshes/formats.ts";
import { type Mesh, placed } from "./meshes/mesh.ts";
import { compilerSetting, strip } from "./mjcf.ts";
import { attribute, childrenOf, type Element, numbersIn, remove, textOf, within } from "./xml.ts";

export interface Compiled {
  /** The caller deletes it. */
  model: MjModel;
  /** By name, for each mesh that has a file: before its scale, and empty if it could not be read. */
  meshes: Map<string, Mesh[]>;
  /** Its text with its options, sensors and contacts, which a description does not need and may not have compiled. */
  whole: Element;
  warnings: string[];
}

/** What MuJoCo is given in place of a mesh whose mass does not count. It has a volume at any likely scale. */
const TOKEN = { vertex: "0 0 0  1 0 0  0 2 0  0 0 3", face: "0 2 1  0 1 3  0 3 2  1 2 3" };

export const TOKEN_VERTICES = 4;

const nameOf = (mesh: Element) =>
  attribute(mesh, "name") ?? baseName(attribute(mesh, "file") ?? "").replace(/\.\w+$/, "");

/** The meshes that a body without an `inertial` takes its mass from, or that a plain shape is fitted to. */
function meshesThatCount(top: Element): Set<string | undefined> {
  const isForced = compilerSetting(top, "inertiafromgeom") === "true";
  const bodyOf = (inner: Element): Element =>
    inner.tagName === "body" || inner.parentNode === top ? inner : bodyOf(inner.parentNode as Element);
  const counts = (geom: Element) =>
    (attribute(geom, "type") ?? "mesh") !== "mesh" ||
    (bodyOf(geom).tagName !== "worldbody" && (isForced || childrenOf(bodyOf(geom), "inertial").length === 0));
  return new Set(
    within(top, "geom")
      .filter(counts)
      .map((geom) => attribute(geom, "mesh")),
  );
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

async function readAssets(top: Element, folder: string, read: ReadNamed) {
  const written = compilerSetting(top, "meshdir") ?? compilerSetting(top, "assetdir") ?? ".";
  const from = [`${/^(\/|[a-z]:)/i.test(written) ? "" : folder}${written}/`, folder];
  const [meshes, byFile, unread] = [new Map<string, Mesh[]>(), new Map<string, Mesh[]>(), [] as string[]];
  const weighty = meshesThatCount(top);
  let triangles = 0;
  for (const asset of within(top, "mesh").filter((one) => one.hasAttribute("file"))) {
    const file = attribute(asset, "file") as string;
    if (!byFile.has(file)) {
      const found = await read(file, from, MODEL_LIMITS.meshBytes);
      byFile.set(file, []);
      try {
        if (found) byFile.set(file, readMeshes(found.path, found.bytes));
        else unread.push(`${quote(baseName(file))} is missing`);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        unread.push(`${quote(baseName(file))} is not read (${error.message})`);
      }
    }
    const own = inOwnFrame(asset, byFile.get(file) as Mesh[]);
    triangles += own.reduce((sum, { corners }) => sum + corners.length / 3, 0);
    if (triangles > MODEL_LIMITS.triangles)
      throw new InputError(`its meshes pass the limit of ${MODEL_LIMITS.triangles / 1e6} million triangles`);
    const name = nameOf(asset);
    meshes.set(name, own);
    writeInline(asset, weighty.has(name) ? own : []);
  }
  // A mesh that is not there weighs nothing, and touches nothing.
  for (const geom of within(top, "geom"))
    if (meshes.get(attribute(geom, "mesh") ?? "")?.length === 0)
      for (const name of ["mass", "contype", "conaffinity"]) geom.setAttribute(name, "0");
  const more = unread.length > 3 ? `, and ${unread.length - 3} more` : "";
  return {
    meshes,
    warnings: unread.length ? [`Some meshes are left out: ${unread.slice(0, 3).join(", ")}${more}.`] : [],
  };
}

export async function compile(engine: Engine, top: Element, folder: string, read: ReadNamed): Promise<Compiled> {
  const { meshes, warnings } = await readAssets(top, folder, read);
  strip(top);
  const whole = top.cloneNode(true) as Element;
  for (const tag of ["option", "sensor", "camera"]) within(top, tag).forEach(remove);
  const attempt = () => engine.MjModel.from_xml_string(textOf(top));
  try {
    return { model: attempt(), meshes, whole, warnings };
  } catch (error) {
    // These may name what is only in a scene's file, and the robot does not need them.
    const spare = [...childrenOf(top, "keyframe"), ...childrenOf(top, "contact")];
    try {
      spare.forEach(remove);
      return { model: attempt(), meshes, whole, warnings };
    } catch {
      throw new InputError(
        `it does not compile. MuJoCo says: ${wordsOf(error)}${warnings.map((warning) => `\n${warning}`).join("")}`,
      );
    }
  }
}
