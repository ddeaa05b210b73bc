// Walks an MCAP file's records, one chunk in memory at a time. The official readers either need the index or copy
// every message; this one uses the index where there is one, and reads a file that was cut off as far as it goes.

import { crc32 } from "@foxglove/crc";
import { McapIndexedReader, Opcode } from "@mcap/core";
import { InputError, quote } from "../../scenario/errors.ts";
import { LIMITS } from "../../scenario/limits.ts";
import type { OnShare, Source } from "../contents.ts";
import { megabytes } from "../json.ts";
import { Cursor } from "./Cursor.ts";
import { decompressLz4 } from "./lz4.ts";

export interface Schema {
  name: string;
  encoding: string;
  data: Uint8Array;
}

export interface Channel {
  topic: string;
  messageEncoding: string;
  schemaId: number;
}

export interface Visitor {
  /** Asked again for every chunk and message. */
  wants(channelId: number): boolean;
  /** `data` is valid only during the call. `logTime` is in seconds. */
  take(channelId: number, logTime: number, data: Uint8Array): void;
}

const MAGIC_LENGTH = 8;
/** An opcode and a length. */
const RECORD_HEAD = 9;
/** Of a chunk, packed or unpacked, and of any other record that is read. */
const LARGEST_RECORD = 128_000_000;
/** Small records are read this many bytes at a time. */
const WINDOW = 1 << 16;

export class McapFile {
  readonly schemas = new Map<number, Schema>();
  readonly channels = new Map<number, Channel>();
  /** Messages on each channel, where the index says. */
  readonly counts = new Map<number, number>();
  /** Known once a walk has reached its end. */
  isCutOff = false;
  /** Likewise, as JSON, in a file that Sea Legs wrote. */
  scenario: string | undefined;
  /** By where each chunk starts: its channels, and where the records that index it end. */
  private readonly index = new Map<number, { channels: number[]; end: number }>();
  private window = { start: 0, bytes: new Uint8Array(0) as Uint8Array };

  private constructor(private readonly source: Source) {}

  static async open(source: Source): Promise<McapFile> {
    const file = new McapFile(source);
    await file.readSummary();
    return file;
  }

  async walk(visitor: Visitor, onShare?: OnShare): Promise<void> {
    const { size, name } = this.source;
    for (let at = MAGIC_LENGTH; ; ) {
      const indexed = this.index.get(at);
      if (indexed && !indexed.channels.some((id) => visitor.wants(id))) {
        at = indexed.end;
        continue;
      }
      const head = new Cursor(await this.bytesAt(at, RECORD_HEAD + 2));
      // A recorder that lost power may leave zeros.
      const opcode = head.left < RECORD_HEAD + 2 ? 0 : head.uint8();
      if (opcode === Opcode.DATA_END || opcode === Opcode.FOOTER) return;
      const length = opcode && head.uint64();
      const isWhole = opcode !== 0 && at + RECORD_HEAD + length <= size;
      const isWanted =
        opcode === Opcode.MESSAGE ? visitor.wants(head.uint16()) : opcode >= Opcode.SCHEMA && opcode <= Opcode.CHUNK;
      if (opcode === Opcode.METADATA && isWhole && length <= LIMITS.fileBytes)
        this.scenario ??= scenarioIn(new Cursor(await this.bytesAt(at + RECORD_HEAD, length)));
      if (isWanted && (isWhole || opcode === Opcode.CHUNK)) {
        try {
          const body = await this.bytesAt(at + RECORD_HEAD, checked(Math.min(length, size - at)));
          if (opcode === Opcode.CHUNK) this.visitChunk(await unpacked(new Cursor(body), isWhole), visitor, isWhole);
          else this.visit(opcode, new Cursor(body), visitor);
        } catch (error) {
          if (error instanceof InputError) throw new InputError(`${name}: ${error.message}`);
          if (isWhole)
            throw new InputError(`${name} is damaged at byte ${at}: ${(error as Error).message}. Try: mcap recover`);
        }
        onShare?.(at / size);
      }
      if (!isWhole) break;
      at = indexed?.end ?? at + RECORD_HEAD + length;
    }
    this.isCutOff = true;
  }

  private async readSummary(): Promise<void> {
    const { source } = this;
    const readable = {
      size: async () => BigInt(source.size),
      read: (offset: bigint, length: bigint) => source.read(Number(offset), checked(Number(length))),
    };
    const summary = await McapIndexedReader.Initialize({ readable }).catch(() => null);
    if (!summary || summary.channelsById.size === 0) return;
    for (const [id, schema] of summary.schemasById) this.schemas.set(id, schema);
    for (const [id, channel] of summary.channelsById) this.channels.set(id, channel);
    for (const [id, count] of summary.statistics?.channelMessageCounts ?? []) this.counts.set(id, Number(count));
    for (const { chunkStartOffset, chunkLength, messageIndexLength, messageIndexOffsets } of summary.chunkIndexes) {
      const end = Number(chunkStartOffset + chunkLength + messageIndexLength);
      const channels = [...messageIndexOffsets.keys()];
      if (channels.length > 0 && chunkLength > 0) this.index.set(Number(chunkStartOffset), { channels, end });
    }
  }

  private async bytesAt(at: number, length: number): Promise<Uint8Array> {
    if (length > WINDOW) return this.source.read(at, length);
    if (at < this.window.start || at + length > this.window.start + this.window.bytes.length) {
      this.window = { start: at, bytes: await this.source.read(at, WINDOW) };
    }
    return this.window.bytes.subarray(at - this.window.start, at - this.window.start + length);
  }

  private visitChunk(records: Cursor, visitor: Visitor, isWhole: boolean): void {
    while (records.left > 0) {
      const [opcode, length] = [records.uint8(), records.uint64()];
      if (length > records.left && !isWhole) return;
      this.visit(opcode, new Cursor(records.take(length)), visitor);
    }
  }

  private visit(opcode: number, record: Cursor, visitor: Visitor): void {
    if (opcode < Opcode.SCHEMA || opcode > Opcode.MESSAGE) return;
    const id = record.uint16();
    if (opcode === Opcode.SCHEMA) {
      this.schemas.set(id, {
        name: record.text(),
        encoding: record.text(),
        data: new Uint8Array(record.take(record.uint32())),
      });
    } else if (opcode === Opcode.CHANNEL) {
      this.channels.set(id, { schemaId: record.uint16(), topic: record.text(), messageEncoding: record.text() });
    } else if (this.channels.has(id) && visitor.wants(id)) {
      const [, logTime] = [record.uint32(), record.uint64(), record.uint64()];
      visitor.take(id, logTime / 1e9, record.take(record.left));
    }
  }
}

/** Another program's metadata is passed over, sound or not. */
function scenarioIn(metadata: Cursor): string | undefined {
  try {
    const [name, , key] = [metadata.text(), metadata.uint32(), metadata.text()];
    return name === "sealegs" && key === "scenario" ? metadata.text() : undefined;
  } catch {
    return undefined;
  }
}

function checked(size: number): number {
  if (size <= LARGEST_RECORD) return size;
  throw new InputError(
    `a chunk of ${megabytes(size)} is damaged or too large; the limit is ${megabytes(LARGEST_RECORD)}`,
  );
}

async function decompress(compression: string, packed: Uint8Array, size: number): Promise<Uint8Array> {
  if (compression === "") return packed;
  if (compression === "lz4") return decompressLz4(packed, size);
  if (compression !== "zstd") {
    throw new InputError(
      `its chunks are packed with ${quote(compression)}; only zstd and lz4 are read. Try: mcap compress`,
    );
  }
  return (await (await import("./zstd.ts")).loadZstd()).decompress(packed, size);
}

async function unpacked(chunk: Cursor, isWhole: boolean): Promise<Cursor> {
  const [, , size, checksum, compression] = [
    chunk.uint64(),
    chunk.uint64(),
    chunk.uint64(),
    chunk.uint32(),
    chunk.text(),
  ];
  const records = await decompress(compression, chunk.take(Math.min(chunk.uint64(), chunk.left)), checked(size));
  const isSound = records.length === size && (checksum === 0 || crc32(records) === checksum);
  if (isWhole ? !isSound : records.length > size) throw new RangeError("a chunk does not match its checksum");
  return new Cursor(records);
}
