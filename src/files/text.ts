/** The encoding of a text file as editors and spreadsheets save it. `head` is its first bytes. */
export function detectEncoding(head: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  if (head[0] === 0xff && head[1] === 0xfe) return "utf-16le";
  if (head[0] === 0xfe && head[1] === 0xff) return "utf-16be";
  // Without a byte-order mark, the zero half of the first characters gives UTF-16 away.
  if (head[0] !== 0 && head[1] === 0 && head[3] === 0) return "utf-16le";
  if (head[0] === 0 && head[2] === 0 && head[1] !== 0) return "utf-16be";
  return "utf-8";
}

/** Drops a byte-order mark. Bytes that are not UTF-8 are read as Windows-1252, the usual older encoding. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: encoding === "utf-8" }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
