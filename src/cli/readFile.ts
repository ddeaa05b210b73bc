import { createReadStream } from "node:fs";
import { open, readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { type Source, sourceOf } from "../files/contents.ts";
import { checkFileSize, megabytes } from "../files/json.ts";
import { InputError } from "../scenario/errors.ts";
import { fileError } from "./fileError.ts";

export const STANDARD_INPUT = "-";

export const nameOf = (path: string): string => (path === STANDARD_INPUT ? "Standard input" : path);

/** The bytes of a file, pipe or device. More than `limit` are never held. */
export async function readFile(path: string, limit: number): Promise<Uint8Array> {
  try {
    // /dev/stdin cannot be opened by name when a parent process made it a socket.
    if (path === STANDARD_INPUT || path === "/dev/stdin") return await readUpTo(process.stdin, nameOf(path), limit);
    const entry = await stat(path);
    if (entry.isDirectory()) throw new InputError(`${path} is a folder; name a file in it`);
    checkFileSize(path, entry.size, limit);
    return await readUpTo(createReadStream(path), path, limit);
  } catch (error) {
    throw fileError(error, nameOf(path), "read");
  }
}

/** A file on disk is read piece by piece. A pipe is held whole, up to `limit`. */
export async function withSource<Value>(
  path: string,
  limit: number,
  use: (source: Source) => Promise<Value>,
): Promise<Value> {
  const entry = path === STANDARD_INPUT ? null : await stat(path).catch(() => null);
  if (!entry?.isFile()) return use(sourceOf(nameOf(path), await readFile(path, limit)));
  const file = await open(path).catch((error) => Promise.reject(fileError(error, path, "read")));
  async function read(offset: number, length: number) {
    const bytes = new Uint8Array(Math.max(0, Math.min(length, (entry?.size ?? 0) - offset)));
    return bytes.subarray(0, bytes.length && (await file.read(bytes, 0, bytes.length, offset)).bytesRead);
  }
  try {
    return await use({ name: path, size: entry.size, read });
  } finally {
    await file.close();
  }
}

const MOST_IN_FOLDER = 1000;

/** The files directly in a folder, by their names. Null if the path is no folder. */
export async function sourcesUnder(folder: string): Promise<Map<string, Source> | null> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => null);
  if (!entries) return null;
  if (entries.length > MOST_IN_FOLDER)
    throw new InputError(`${folder} holds more than ${MOST_IN_FOLDER} files; name one in it`);
  const sources = new Map<string, Source>();
  for (const { name } of entries.filter((entry) => !entry.name.startsWith("."))) {
    const path = join(folder, name);
    const entry = await stat(path).catch(() => null);
    const read: Source["read"] = (offset, length) => withSource(path, 0, (source) => source.read(offset, length));
    if (entry?.isFile()) sources.set(name, { name: path, size: entry.size, read });
  }
  return sources;
}

/** A pipe or a device has no size to ask for, and may never end. */
async function readUpTo(stream: AsyncIterable<Buffer>, name: string, limit: number): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > limit) throw new InputError(`${name} is too large; the limit is ${megabytes(limit)}`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
