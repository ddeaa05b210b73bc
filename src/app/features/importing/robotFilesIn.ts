// Tells a robot's files from a scenario or a recording.
import { sourceOfFile } from "../../../files/contents.ts";
import { InputError } from "../../../scenario/errors.ts";
import type { GivenFile } from "../../../worker/robotReader.ts";

const MOST_FILES = 10_000;
const MODEL = /\.(xml|mjcf|urdf|xacro)$/i;

async function filesUnder(entries: FileSystemEntry[]): Promise<GivenFile[]> {
  const files: GivenFile[] = [];
  for (const entry of entries) {
    if (entries.length > MOST_FILES)
      throw new InputError(`That folder holds more than ${MOST_FILES} files. Drop only the robot's own folder.`);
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

async function holdsModel(file: File): Promise<boolean> {
  if (!/\.zip$/i.test(file.name)) return MODEL.test(file.name);
  const { filesInZip } = await import("../../../files/zip.ts");
  return (await filesInZip(sourceOfFile(file)).catch(() => [])).some(({ path }) => MODEL.test(path));
}

/** Null if they are not a robot's. */
export async function robotFilesIn(files: File[], entries: (FileSystemEntry | null)[]): Promise<GivenFile[] | null> {
  if (entries.some((entry) => entry?.isDirectory)) return filesUnder(entries.filter((entry) => entry !== null));
  const isRobot = (await Promise.all(files.map(holdsModel))).includes(true);
  return isRobot ? files.map((file) => ({ path: file.name, file })) : null;
}
