// Any file of measurements, told by its first bytes and not by its name. Each reader loads on demand.

import { counted } from "../../scenario/numbers.ts";
import type { Contents, OnShare, Source } from "../contents.ts";
import { checkFileSize } from "../json.ts";
import { TABLE_LIMITS } from "../tables/limits.ts";
import { bySensor } from "../tables/sensors.ts";
import type { Table } from "../tables/table.ts";
import { checkFormat } from "./refusals.ts";
import { HEAD, readText } from "./text.ts";

export async function openContents(source: Source, onShare?: OnShare): Promise<Contents> {
  const { name, size } = source;
  const head = await source.read(0, HEAD);
  const start = String.fromCharCode(...head.subarray(0, 5));
  if (start === "\x89MCAP") return (await import("../mcap/topics.ts")).openMcap(source, onShare);
  if (start.startsWith("PK") && head[2] < 8) return (await import("./phoneZip.ts")).openZip(source);
  checkFormat(name, head);
  checkFileSize(name, size, TABLE_LIMITS.bytes);
  const table = readText(name, await source.read(0, size), onShare);
  const tables = bySensor(table) ?? new Map([["", table]]);
  return {
    name,
    parts: Array.from(tables, ([part, sample]) => ({ name: part, about: counted(sample.lines.length, "row"), sample })),
    read: async (names) => names.map((part) => tables.get(part) as Table),
  };
}
