// A worker that compiles a robot's model and lightens its meshes. It can reach only the files that it is handed.

import { expose } from "comlink";
import type { OnShare } from "../files/contents.ts";
import type { Folder } from "../robotFiles/folder.ts";
import { loadModel, modelsIn } from "../robotFiles/load.ts";
import { type Look, lookOf } from "../robotFiles/look.ts";
import type { Description } from "../robots/biped/description.ts";
import type { GivenFile } from "./givenFiles.ts";
import { folderOfGiven } from "./givenFiles.ts";

export interface ReadRobot {
  description: Description;
  look: Look;
  /** The maker's files that went into it. */
  files: Map<string, Uint8Array>;
  /** The file that was read, and all those that may be models. */
  entry: string;
  entries: string[];
}

/** A policy was trained with its scene's floor, contacts and keyframes. */
const sceneIn = (folder: Folder) => modelsIn(folder).find((path) => /(^|\/)scene[^/]*\.xml$/i.test(path));

async function read(
  files: GivenFile[],
  entry: string | undefined,
  onShare: OnShare,
  wantsScene = false,
): Promise<ReadRobot> {
  const folder = await folderOfGiven(files);
  const loaded = await loadModel(folder, entry ?? (wantsScene ? sceneIn(folder) : undefined), (share) =>
    onShare(share / 2),
  );
  onShare(0.7);
  return {
    description: loaded.description,
    look: await lookOf(loaded),
    files: loaded.files,
    entry: loaded.entry,
    entries: modelsIn(folder),
  };
}

export type RobotReader = typeof read;

expose(read);
