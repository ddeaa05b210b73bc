// The files around a model on disk. Node's modules are asked for at run time, so that a page's bundler never sees them.

import { sourceOf } from "../files/contents.ts";
import { checkFileSize } from "../files/json.ts";
import { InputError } from "../scenario/errors.ts";
import { type Folder, folded, folderInZip, MODEL_LIMITS, tidyPath } from "./folder.ts";

type Files = typeof import("node:fs/promises");

const MOST_LISTED = 10_000;

async function listed(disk: Files, top: string): Promise<string[]> {
  const [paths, folders] = [[] as string[], [top]];
  for (const folder of folders) {
    for (const entry of await disk.readdir(folder, { withFileTypes: true })) {
      if (!entry.name.startsWith("."))
        (entry.isDirectory() ? folders : paths).push(tidyPath(`${folder}/${entry.name}`));
    }
    if (paths.length + folders.length > MOST_LISTED)
      throw new InputError(`${top} holds more than ${MOST_LISTED} files; name the model's own file`);
  }
  return paths;
}

/** The path as the disk spells it, where only its letters' case differs. */
async function respelt(disk: Files, path: string): Promise<string | null> {
  if (await disk.stat(path || "/").catch(() => null)) return path;
  const at = path.lastIndexOf("/");
  const parent = at < 0 ? "." : await respelt(disk, path.slice(0, at));
  const names = parent === null ? [] : await disk.readdir(parent || "/").catch(() => []);
  const name = names.find((one) => folded(one) === folded(path.slice(at + 1)));
  return name === undefined ? null : `${parent}/${name}`;
}

/** `path` is a model's file, a folder with one, or a zip of that. */
export async function onDisk(path: string): Promise<{ folder: Folder; entry?: string }> {
  const disk: Files | undefined = Reflect.get(globalThis, "process")?.getBuiltinModule?.("node:fs/promises");
  if (!disk) throw new InputError("A path can be read only in Node. Give the files instead");
  const read: Folder["read"] = async (named, limit) => {
    const file = (await respelt(disk, named)) ?? named;
    const entry = await disk.stat(file).catch(() => null);
    if (!entry?.isFile()) return null;
    checkFileSize(file, entry.size, limit);
    return disk
      .readFile(file)
      .catch(() => Promise.reject(new InputError(`${file} cannot be read: permission is denied`)));
  };
  const entry = await disk.stat(path).catch(() => null);
  if (entry?.isDirectory()) return { folder: { paths: await listed(disk, path), read } };
  if (!entry?.isFile()) throw new InputError(`${path} cannot be read: there is no such file`);
  if (/\.zip$/i.test(path))
    return { folder: await folderInZip(sourceOf(path, (await read(path, MODEL_LIMITS.allBytes)) as Uint8Array)) };
  return { folder: { paths: [], read }, entry: tidyPath(path) };
}
