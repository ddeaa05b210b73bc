// Works out a robot's id, as `robots/identity.ts` describes it. Neither hash may ever change, since links hold them.

import { crc32, crc32Final, crc32Init, crc32Update } from "@foxglove/crc";
import { decodeText } from "../files/text.ts";
import type { Mesh } from "./meshes/mesh.ts";

/** The same whatever a checkout does to line endings and indents. A mesh that was not read counts as an empty one. */
export function idOf(files: Uint8Array[], meshes: Iterable<Mesh[]>): string {
  const text = files.map(decodeText).join("");
  const tidied = text.replace(/\s+/g, " ").replace(/ ?([<>]) ?/g, "$1");
  const [bare, spaced] = [tidied.replaceAll(" ", ""), tidied].map((one) => new TextEncoder().encode(one));
  let whole = crc32Update(crc32Init(), spaced);
  for (const parts of meshes) {
    whole = crc32Update(whole, Uint32Array.of(parts.length));
    for (const { positions, corners } of parts) whole = crc32Update(crc32Update(whole, positions), corners);
  }
  return `${crc32(bare).toString(36)}${bare.length.toString(36)}-${crc32Final(whole).toString(36).padStart(7, "0")}`;
}
