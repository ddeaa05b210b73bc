import type { OnShare } from "../contents.ts";
import { readTable } from "../csv/table.ts";
import { onOneClock } from "../tables/join.ts";
import type { Table } from "../tables/table.ts";
import { decodeText } from "../text.ts";
import { isNmea, readNmea } from "./nmea.ts";
import { isNpy, tableOfArrays } from "./numpy.ts";
import { checkFormat } from "./refusals.ts";

/** Enough of a file to tell its format by. */
export const HEAD = 4096;

/** A table, an NMEA log or a NumPy array. */
export function readText(name: string, bytes: Uint8Array, onShare?: OnShare, metadata = ""): Table {
  const head = bytes.subarray(0, HEAD);
  if (isNpy(head)) return tableOfArrays(name, new Map([["", bytes]]));
  checkFormat(name, head);
  if (isNmea(decodeText(head))) return readNmea(name, decodeText(bytes).replace(/\r+\n?/g, "\n"));
  return onOneClock(readTable(name, bytes, onShare, metadata));
}
