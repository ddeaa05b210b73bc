// Any file of measurements, told by its first bytes and not by its name. Each reader loads on demand.

import { InputError } from "../../scenario/errors.ts";
import { counted } from "../../scenario/numbers.ts";
import type { Contents, OnShare, Source } from "../contents.ts";
import { checkFileSize } from "../json.ts";
import { TABLE_LIMITS } from "../tables/limits.ts";
import { bySensor } from "../tables/sensors.ts";
import type { Table } from "../tables/table.ts";
import { listNames } from "../tables/table.ts";
import { isNpy } from "./numpy.ts";
import { checkFormat } from "./refusals.ts";
import { HEAD, readText } from "./text.ts";

export async function openContents(source: Source, onShare?: OnShare): Promise<Contents> {
  const { name, size } = source;
  const head = await source.read(0, HEAD);
  const start = String.fromCharCode(...head.subarray(0, 5));
  if (start === "\x89MCAP") return (await import("../mcap/topics.ts")).openMcap(source, onShare);
  if (start.startsWith("PK") && head[2] < 8) return (await import("./bundle.ts")).openZip(source);
  if (!isNpy(head)) checkFormat(name, head);
  checkFileSize(name, size, TABLE_LIMITS.bytes);
  const table = readText(name, await source.read(0, size), onShare);
  const tables = bySensor(table) ?? new Map([["", table]]);
  return {
    name,
    parts: Array.from(tables, ([part, sample]) => ({ name: part, about: counted(sample.lines.length, "row"), sample })),
    read: async (names) => names.map((part) => tables.get(part) as Table),
  };
}

/** A bag's folder is its one MCAP file. Tables are joined as a zip's are. */
export async function openSeveral(name: string, sources: Map<string, Source>, onShare?: OnShare): Promise<Contents> {
  const whole = [...sources.keys()].filter((path) => /\.(mcap|zip|npz|bag|db3)$/i.test(path));
  const tables = [...sources.keys()].filter((path) => /\.(csv|tsv|nmea)$/i.test(path));
  if (whole.length > 0 && whole.length + tables.length > 1)
    throw new InputError(
      `${name} has ${listNames([...whole, ...tables])}. Only tables are joined: give one of these, or merge MCAP files with: mcap merge`,
    );
  if (whole.length === 1 || sources.size === 1)
    return openContents(sources.get(whole[0]) ?? [...sources.values()][0], onShare);
  const { openBundle, packedFrom } = await import("./bundle.ts");
  return openBundle(
    name,
    Array.from(sources, ([path, source]) => packedFrom(path, source)),
  );
}
