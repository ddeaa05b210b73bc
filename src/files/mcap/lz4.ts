// LZ4 frames. The decoders on npm either trust a damaged block's lengths, or need a bundler's help to load.
import { Cursor } from "./Cursor.ts";

const MAGIC = 0x184d2204;
const FLAGS = { blockChecksums: 0x10, contentSize: 0x08, dictionary: 0x01 };
const STORED = 0x80000000;
const SHORTEST_MATCH = 4;

/** Each sequence is some bytes as they are, and then a copy of earlier output. Gives where the output ends. */
function decodeBlock(block: Cursor, out: Uint8Array, start: number): number {
  const lengthFrom = (nibble: number) => {
    let length = nibble;
    for (let more = nibble === 15 ? 255 : 0; more === 255; length += more) more = block.uint8();
    return length;
  };
  let end = start;
  while (block.left > 0) {
    const token = block.uint8();
    const literals = block.take(lengthFrom(token >> 4));
    out.set(literals, end);
    end += literals.length;
    if (block.left === 0) break;
    const distance = block.uint16();
    const length = SHORTEST_MATCH + lengthFrom(token & 15);
    if (distance === 0 || distance > end || end + length > out.length) throw new RangeError("a copy is out of range");
    for (const stop = end + length; end < stop; end++) out[end] = out[end - distance];
  }
  return end;
}

/** At most `size` bytes. A frame that is cut off gives its whole blocks. */
export function decompressLz4(packed: Uint8Array, size: number): Uint8Array {
  const [frame, out] = [new Cursor(packed), new Uint8Array(size)];
  if (frame.uint32() !== MAGIC) throw new RangeError("it is no LZ4 frame");
  const flags = frame.uint8();
  frame.skip(2 + (flags & FLAGS.contentSize ? 8 : 0) + (flags & FLAGS.dictionary ? 4 : 0));
  let end = 0;
  while (frame.left >= 4) {
    const header = frame.uint32();
    const length = header % STORED;
    if (header === 0 || length > frame.left) break;
    const block = frame.take(length);
    if (header >= STORED) out.set(block, end);
    end = header >= STORED ? end + length : decodeBlock(new Cursor(block), out, end);
    if (flags & FLAGS.blockChecksums) frame.skip(Math.min(4, frame.left));
  }
  return out.subarray(0, end);
}
