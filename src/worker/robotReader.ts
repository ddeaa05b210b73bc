// A worker that compiles a robot's model and lightens its meshes. It can reach only the files that it is handed.

import { expose } from "comlink";
import type { OnShare } from "../files/contents.ts";
import { loadModel, loadModelNamed, modelsIn, sceneIn } from "../robotFiles/load.ts";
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

/** Which of several models to read: that file, the one with that id, or a scene. */
export interface Preference {
  entry?: string;
  id?: string;
  isScene?: boolean;
}

async function read(files: GivenFile[], { entry, id, isScene }: Preference, onShare: OnShare): Promise<ReadRobot> {
  const folder = await folderOfGiven(files);
  const loaded = await (id && !entry
    ? loadModelNamed(folder, id)
    : loadModel(folder, entry ?? (isScene ? sceneIn(folder) : undefined), (share) => onShare(share / 2)));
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
