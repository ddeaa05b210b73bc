import { sourceOfFile } from "../files/contents.ts";
import { type Folder, folderInZip, folderWith } from "../robotFiles/folder.ts";

export interface GivenFile {
  /** Within what was dropped or chosen. */
  path: string;
  file: File;
}

export function folderOfGiven(files: GivenFile[]): Folder | Promise<Folder> {
  if (files.length === 1 && /\.zip$/i.test(files[0].path)) return folderInZip(sourceOfFile(files[0].file));
  return folderWith(
    files.map(({ path, file }) => ({ path, size: file.size, unpack: () => sourceOfFile(file).read(0, file.size) })),
  );
}
