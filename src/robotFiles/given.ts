// A robot that a program or the command line gives, put on the roster and into a scenario.

import { buildBiped } from "../robots/biped/build.ts";
import type { Description } from "../robots/biped/description.ts";
import { namesModel } from "../robots/identity.ts";
import { enrol } from "../robots/roster.ts";
import type { Biped } from "../scenario/bipedSchema.ts";
import { InputError } from "../scenario/errors.ts";
import { lookUp, withValue } from "../scenario/paths.ts";
import { onDisk } from "./disk.ts";
import type { Folder } from "./folder.ts";
import { folderWith, tidyPath } from "./folder.ts";
import { loadModel, sceneIn } from "./load.ts";

/** In Node, the path of an MJCF or URDF file, of a folder with one, or of a zip. Anywhere, the files by their paths. */
export type RobotFiles = string | { files: Record<string, string | Uint8Array>; entry?: string };

/** `option` is what the caller gave it as. */
export async function folderGiven(option: string, given: RobotFiles): Promise<{ folder: Folder; entry?: string }> {
  if (typeof given !== "string" && typeof given?.files !== "object")
    throw new InputError(`${option} must be a path, or { files }`);
  const listed = (files: Record<string, string | Uint8Array>) =>
    Object.entries(files).map(([path, content]) => {
      const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
      return { path, size: bytes.length, unpack: async () => bytes };
    });
  return typeof given === "string"
    ? await onDisk(given)
    : { folder: folderWith(listed(given.files)), entry: given.entry && tidyPath(given.entry) };
}

export async function enrolFrom(given: RobotFiles, wantsScene = false): Promise<Description> {
  const { folder, entry } = await folderGiven("robot", given);
  const { description } = await loadModel(folder, entry ?? (wantsScene ? sceneIn(folder) : undefined));
  enrol(description, (biped) => buildBiped(description, biped));
  return description;
}

/** An unchecked scenario that names that robot. Corrections that it holds for a robot of that name stay, and so does its id if that fits. */
export function naming(input: unknown, { name, id }: Description): unknown {
  const before = lookUp(input, ["biped"]) as Partial<Biped> | null | undefined;
  const kept = (before?.name ?? name) === name || namesModel(before?.id ?? "", id) ? before : {};
  return withValue(input, "biped", { ...kept, name, id: kept?.id && namesModel(kept.id, id) ? kept.id : id });
}
