import { compress, decompress, init } from "@bokuweb/zstd-wasm";
import { Cursor } from "./Cursor.ts";

const LEVEL = 3;

/** The size that a frame's header claims, or null where it gives none. */
function claimedSize(packed: Uint8Array): number | null {
  const header = new Cursor(packed);
  header.skip(4);
  const flags = header.uint8();
  const isOneSegment = (flags & 0x20) !== 0;
  header.skip((isOneSegment ? 0 : 1) + [0, 1, 2, 4][flags & 3]);
  const forms = [
    () => (isOneSegment ? header.uint8() : null),
    () => header.uint16() + 256,
    () => header.uint32(),
    () => header.uint64(),
  ];
  return forms[flags >> 6]();
}

const ZSTD = {
  compress: (bytes: Uint8Array): Uint8Array => compress(bytes, LEVEL),
  /** Never more than `size` bytes, whatever the frame says. */
  decompress(packed: Uint8Array, size: number): Uint8Array {
    if ((claimedSize(packed) ?? size) > size) throw new RangeError("a chunk is larger than it says");
    try {
      return decompress(packed, { defaultHeapSize: size });
    } catch {
      throw new RangeError("a chunk cannot be unpacked");
    }
  },
};

let loading: Promise<void> | undefined;

export async function loadZstd(): Promise<typeof ZSTD> {
  loading ??= init();
  await loading;
  return ZSTD;
}
