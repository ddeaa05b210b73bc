// A worker that compiles a robot's model and lightens its meshes. It can reach only the files that it is handed.
import { expose } from "comlink";
import { type OnShare, sourceOfFile } from "../files/contents.ts";
import { type Folder, folderInZip, folderWith } from "../robotFiles/folder.ts";
import { loadModel, modelsIn } from "../robotFiles/load.ts";
import { type Look, lookOf } from "../robotFiles/look.ts";
import type { Description } from "../robots/biped/description.ts";

export interface GivenFile {
  /** Within what was dropped or chosen. */
  path: string;
  file: File;
}

export interface ReadRobot {
  description: Description;
  look: Look;
  /** The maker's files that went into it. */
  files: Map<string, Uint8Array>;
  /** The file that was read, and all those that may be models. */
  entry: string;
  entries: string[];
}

function folderOfGiven(files: GivenFile[]): Folder | Promise<Folder> {
  if (files.length === 1 && /\.zip$/i.test(files[0].path)) return folderInZip(sourceOfFile(files[0].file));
  return folderWith(
    files.map(({ path, file }) => ({ path, size: file.size, unpack: () => sourceOfFile(file).read(0, file.size) })),
  );
}

async function read(files: GivenFile[], entry: string | undefined, onShare: OnShare): Promise<ReadRobot> {
  const folder = await folderOfGiven(files);
  const loaded = await loadModel(folder, entry, (share) => onShare(share / 2));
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
