import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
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
