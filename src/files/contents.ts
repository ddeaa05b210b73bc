// A file of measurements, seen from outside: what parts it has, and a way to read some of them.

import { InputError } from "../scenario/errors.ts";
import type { Table } from "./tables/table.ts";

/** A file that is read piece by piece, so that its size does not matter. */
export interface Source {
  name: string;
  size: number;
  /** Gives fewer bytes only at the file's end. */
  read(offset: number, length: number): Promise<Uint8Array>;
}

/** From 0 to 1. */
export type OnShare = (share: number) => void;

/** A topic of an MCAP file, a file of a zip, or one of the sensors that share a table. A plain table has one, unnamed. */
export interface Part {
  name: string;
  /** What it holds, or why it cannot be read. */
  about: string;
  /** Its first rows, by which it is chosen. Null if it cannot be read. */
  sample: Table | null;
  /** It has one message, or is a frame that stands still or that another stands for. */
  isIdle?: boolean;
  /** It is one of many frames. */
  isFrame?: boolean;
}

export interface Contents {
  name: string;
  parts: Part[];
  /** A table for each name. `wanted` are columns that a person named, which are read even if their kind is left out. */
  read(names: readonly string[], onShare?: OnShare, wanted?: readonly string[]): Promise<Table[]>;
}

export const sourceOf = (name: string, bytes: Uint8Array): Source => ({
  name,
  size: bytes.length,
  read: async (offset, length) => bytes.subarray(offset, offset + length),
});

export const sourceOfFile = (file: File): Source => ({
  name: file.name,
  size: file.size,
  async read(offset, length) {
    const bytes = await file
      .slice(offset, offset + length)
      .arrayBuffer()
      .catch(() => null);
    if (!bytes) throw new InputError(`${file.name} cannot be read; has it been moved or changed?`);
    return new Uint8Array(bytes);
  },
});
