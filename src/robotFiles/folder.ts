// The files that a model may reach. Paths have forward slashes.
import type { Source } from "../files/contents.ts";
import { checkFileSize, megabytes } from "../files/json.ts";
import { InputError } from "../scenario/errors.ts";

export const MODEL_LIMITS = {
  /** Of a model's text with all that it includes, of one mesh's file, and of all that is read. */
  textBytes: 5_000_000,
  meshBytes: 100_000_000,
  allBytes: 400_000_000,
  triangles: 4_000_000,
  bodies: 1000,
  joints: 120,
} as const;

export interface Folder {
  /** Every file's, where they can be listed. */
  paths: readonly string[];
  /** Null if there is no such file. One of more than `limit` bytes is refused unread. */
  read(path: string, limit: number): Promise<Uint8Array | null>;
}

export const folderOf = (path: string): string => path.replace(/[^/]*$/, "");

/** As Windows and macOS compare names, which is where most models are made. */
export const folded = (path: string): string => path.normalize().toLowerCase();

/** Without its dots. Any that lead out of the top stay at the front. */
export function tidyPath(path: string): string {
  const steps: string[] = [];
  for (const [i, step] of path.replaceAll("\\", "/").split("/").entries()) {
    // A share on Windows begins with two empty steps.
    if (step === ".." && steps.at(-1) && steps.at(-1) !== "..") steps.pop();
    else if (step !== "." && (step !== "" || i === 0 || (i === 1 && path.startsWith("\\\\")))) steps.push(step);
  }
  return steps.join("/");
}

export interface Listed {
  path: string;
  size: number;
  unpack(): Promise<Uint8Array>;
}

/** Those files, and nothing else. */
export function folderWith(files: readonly Listed[]): Folder {
  const byPath = new Map(files.map((file) => [tidyPath(file.path), file]));
  return {
    paths: [...byPath.keys()],
    async read(path, limit) {
      const file = byPath.get(path);
      if (file) checkFileSize(path, file.size, limit);
      return file?.unpack() ?? null;
    },
  };
}

export const folderInZip = async (source: Source): Promise<Folder> =>
  folderWith(await (await import("../files/zip.ts")).filesInZip(source));

/** Where a file that a model names may be, the likeliest first. `from` are the folders that it may be relative to. */
function placesFor(written: string, from: readonly string[], { paths }: Folder): string[] {
  const path = written.replaceAll("\\", "/");
  const [, scheme, rest] = /^(?:(\w+):\/\/|\$\(find )?(.*)$/s.exec(path.replace(/^(\$\(find [^)]*)\)/, "$1")) ?? [];
  if (scheme && !/^(package|model|file)$/.test(scheme)) return [];
  const steps = rest.split("/").filter(Boolean);
  // A package's own folder may have any name, and lie above the model.
  const endings = steps.slice(0, 6).map((_, i) => steps.slice(i).join("/"));
  const near = ["", "../", "../../", "../../../", "../../../../"].flatMap((up) =>
    endings.map((ending) => from[from.length - 1] + up + ending),
  );
  const named = ["meshes/", "../meshes/", "assets/"].map((folder) => from[from.length - 1] + folder + steps.at(-1));
  const listed = endings.flatMap((ending) => paths.filter((one) => folded(`/${one}`).endsWith(folded(`/${ending}`))));
  const direct = /^(\/|[a-z]:\/)/i.test(rest) ? [rest] : from.map((folder) => folder + rest);
  return [...new Set([...direct, ...near, ...named, ...listed].map(tidyPath))];
}

/** Reads what a model names, keeps it in `files`, and holds it all to one limit. */
export function readerIn(folder: Folder, files: Map<string, Uint8Array>) {
  let total = 0;
  return async (written: string, from: readonly string[], limit: number) => {
    // A URL may have %20 for a space.
    const decoded = written.replace(/(%[\da-f]{2})+/gi, (code) => new URLSearchParams(`a=${code}`).get("a") as string);
    for (const path of new Set([written, decoded].flatMap((one) => placesFor(one, from, folder)))) {
      const bytes = await folder.read(path, limit);
      if (!bytes) continue;
      total += bytes.length;
      if (total > MODEL_LIMITS.allBytes)
        throw new InputError(`its files are too large; the limit is ${megabytes(MODEL_LIMITS.allBytes)} in all`);
      files.set(path, bytes);
      return { path, bytes };
    }
    return null;
  };
}

export type ReadNamed = ReturnType<typeof readerIn>;
