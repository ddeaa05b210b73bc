// The files in a zip, unpacked one at a time and never past a limit.
import { type FileEntry, Reader, ZipReader } from "@zip.js/zip.js/lib/zip-core-custom.js";
import { InputError, quote } from "../scenario/errors.ts";
import type { Source } from "./contents.ts";

export interface Packed {
  path: string;
  /** Unpacked, as the zip says. More than that is never unpacked. */
  size: number;
  /** All of it, checked against its checksum; or about its first `most` bytes. */
  unpack(most?: number): Promise<Uint8Array>;
}

const MOST_FILES = 10_000;

class SourceReader extends Reader<Source> {
  constructor(private readonly source: Source) {
    super(source);
    this.size = source.size;
  }

  // The library keeps views of what it is given, and assumes that they start their buffer.
  override readUint8Array = async (offset: number, length: number) =>
    new Uint8Array(await this.source.read(offset, length));
}

async function unpack(name: string, entry: FileEntry, most = Infinity): Promise<Uint8Array> {
  const bytes = new Uint8Array(Math.min(most, entry.uncompressedSize));
  let filled = 0;
  const writable = new WritableStream<Uint8Array>({
    write(piece) {
      bytes.set(piece.subarray(0, bytes.length - filled), filled);
      filled += piece.length;
      if (filled > bytes.length) throw new Error("it is larger than the zip says");
    },
  });
  try {
    await entry.getData(writable, { checkSignature: true, useWebWorkers: false });
  } catch (error) {
    if (filled > most && most < entry.uncompressedSize) return bytes;
    const cause = entry.encrypted ? "it needs a password" : `it is damaged (${(error as Error).message})`;
    throw new InputError(`${name}: ${quote(entry.filename)} cannot be unpacked: ${cause}`);
  }
  return bytes;
}

/** Without folders, and without the hidden files that macOS adds. */
export async function filesInZip(source: Source): Promise<Packed[]> {
  const files: Packed[] = [];
  try {
    for await (const entry of new ZipReader(new SourceReader(source)).getEntriesGenerator()) {
      const path = entry.filename.replaceAll("\\", "/");
      if (entry.directory || /(^|\/)(__MACOSX\/|\.[^/]*$)/.test(path)) continue;
      files.push({ path, size: entry.uncompressedSize, unpack: (most) => unpack(source.name, entry, most) });
      if (files.length > MOST_FILES) break;
    }
  } catch (error) {
    throw new InputError(`${source.name} is a damaged or unfinished zip (${(error as Error).message})`);
  }
  if (files.length > MOST_FILES)
    throw new InputError(`${source.name} holds more than ${MOST_FILES} files, which is the limit`);
  return files;
}
