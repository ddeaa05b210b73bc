// A robot from its maker's files.

import type { OnProgress } from "../engine/download.ts";
import { loadEngine } from "../engine/engine.ts";
import { baseName } from "../files/tables/recognise.ts";
import { buildBiped } from "../robots/biped/build.ts";
import type { Description } from "../robots/biped/description.ts";
import { namesModel } from "../robots/identity.ts";
import { InputError, quote } from "../scenario/errors.ts";
import { asWritten } from "./asWritten.ts";
import { compile } from "./compile.ts";
import { describeModel } from "./describe.ts";
import { type Folder, folderOf, MODEL_LIMITS, readerIn } from "./folder.ts";
import { idOf } from "./id.ts";
import { isLfsPointer } from "./meshes/formats.ts";
import type { Mesh } from "./meshes/mesh.ts";
import { includeAll } from "./mjcf.ts";
import { urdfAsMjcf } from "./urdf.ts";
import { attribute, parseXml } from "./xml.ts";

export interface Loaded {
  description: Description;
  /** Each link's meshes, in its frame. */
  drawn: Mesh[][];
  /** The file that it came from. */
  entry: string;
  /** The maker's files that went into it, by their paths. */
  files: Map<string, Uint8Array>;
}

const MOST_TRIED = 6;

async function loadFile(folder: Folder, entry: string, onProgress?: OnProgress): Promise<Loaded> {
  const bytes = await folder.read(entry, MODEL_LIMITS.textBytes);
  if (!bytes) throw new InputError(`${entry} cannot be read: there is no such file`);
  if (isLfsPointer(bytes)) throw new InputError(`${entry} is a Git LFS pointer; run git lfs pull`);
  const written = parseXml(entry, bytes);
  try {
    if (written.tagName !== "mujoco" && written.tagName !== "robot") {
      throw new InputError(`it is neither MJCF nor URDF: it begins with ${quote(`<${written.tagName}>`)}`);
    }
    const files = new Map([[entry, bytes]]);
    const read = readerIn(folder, files);
    const urdf = written.tagName === "robot" ? urdfAsMjcf(written) : null;
    const top = urdf ? parseXml(entry, new TextEncoder().encode(urdf.text)) : written;
    const included = await includeAll(top, entry, read);
    const engine = await loadEngine(onProgress);
    const compiled = await compile(engine, top, folderOf(entry), read);
    compiled.warnings.push(...(urdf?.warnings ?? []));
    try {
      const { description, drawn } = describeModel(engine, compiled, attribute(top, "model") ?? "");
      const id = idOf([bytes, ...included], compiled.meshes.values());
      return { description: { id, ...description, written: asWritten(engine, compiled) }, drawn, entry, files };
    } finally {
      compiled.model.delete();
    }
  } catch (error) {
    if (error instanceof RangeError) throw new InputError(`${entry}: it is nested too deep`);
    throw error instanceof InputError ? new InputError(`${entry}: ${error.message}`) : error;
  }
}

/** The files that may be a model, the likeliest first: MJCF says more than URDF, and a scene only wraps one. */
export function modelsIn({ paths }: Pick<Folder, "paths">): string[] {
  const oddness = (path: string) =>
    2000 * Number(/scene|world|package\.xml$/i.test(baseName(path))) +
    1000 * Number(/\.urdf$/i.test(path)) +
    path.length;
  return paths.filter((path) => /\.(xml|mjcf|urdf)$/i.test(path)).sort((a, b) => oddness(a) - oddness(b));
}

/** A policy was trained with its scene's floor, contacts and keyframes. */
export const sceneIn = (folder: Folder): string | undefined =>
  modelsIn(folder).find((path) => /^scene.*\.xml$/i.test(baseName(path)));

/** The folder's model that has that id, or else the usual one. */
export async function loadModelNamed(folder: Folder, id: string): Promise<Loaded> {
  const usual = await loadModel(folder);
  for (const path of namesModel(id, usual.description.id) ? [] : modelsIn(folder).slice(0, MOST_TRIED)) {
    const other = path !== usual.entry && (await loadFile(folder, path).catch(() => null));
    if (other && namesModel(id, other.description.id)) return other;
  }
  return usual;
}

/** Without an `entry`, the first of the folder's models that is a biped; or else the first that compiles. */
export async function loadModel(folder: Folder, entry?: string, onProgress?: OnProgress): Promise<Loaded> {
  if (entry !== undefined) return loadFile(folder, entry, onProgress);
  const outcomes: (Loaded | InputError)[] = [];
  for (const path of modelsIn(folder).slice(0, MOST_TRIED)) {
    try {
      const loaded = await loadFile(folder, path, onProgress);
      outcomes.push(loaded);
      buildBiped(loaded.description);
      return loaded;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      outcomes.push(error);
    }
  }
  const compiled = outcomes.find((outcome) => !(outcome instanceof InputError));
  if (compiled) return compiled as Loaded;
  const hint = folder.paths.some((path) => /\.xacro$/i.test(path))
    ? ". Expand its xacro first: xacro in.xacro > out.urdf"
    : "";
  throw outcomes[0] ?? new InputError(`There is no MJCF or URDF file among those files${hint}`);
}
