// All the files in what was dropped, which may be folders or a zip.
import { sourceOfFile } from "../../files/contents.ts";
import type { Listed } from "../../robotFiles/folder.ts";
import { InputError } from "../../scenario/errors.ts";
import type { GivenFile } from "../../worker/givenFiles.ts";

const MOST_FILES = 10_000;

async function filesUnder(entries: FileSystemEntry[]): Promise<GivenFile[]> {
  const files: GivenFile[] = [];
  for (const entry of entries) {
    if (entries.length > MOST_FILES)
      throw new InputError(`That folder holds more than ${MOST_FILES} files. Drop a smaller one.`);
    if (entry.name.startsWith(".")) continue;
    if (entry.isFile) {
      const file = await new Promise<File | null>((give) =>
        (entry as FileSystemFileEntry).file(give, () => give(null)),
      );
      if (file) files.push({ path: entry.fullPath.slice(1), file });
      continue;
    }
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    // It gives a hundred at a time.
    const more = () => new Promise<FileSystemEntry[]>((give) => reader.readEntries(give, () => give([])));
    for (let batch = await more(); batch.length > 0; batch = await more()) entries.push(...batch);
  }
  return files;
}

export const filesGiven = (files: File[], entries: (FileSystemEntry | null)[]): GivenFile[] | Promise<GivenFile[]> =>
  entries.some((entry) => entry?.isDirectory)
    ? filesUnder(entries.filter((entry) => entry !== null))
    : files.map((file) => ({ path: file.name, file }));

/** With a lone zip seen through. */
export async function contentsOf(given: GivenFile[]): Promise<Listed[]> {
  if (given.length !== 1 || !/\.zip$/i.test(given[0].path))
    return given.map(({ path, file }) => ({
      path,
      size: file.size,
      unpack: () => sourceOfFile(file).read(0, file.size),
    }));
  const { filesInZip } = await import("../../files/zip.ts");
  return filesInZip(sourceOfFile(given[0].file)).catch(() => []);
}
