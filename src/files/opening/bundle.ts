// Several files as one: a zip, a folder, or files that were given together. Phone apps export one for each sensor.

import { InputError } from "../../scenario/errors.ts";
import { counted } from "../../scenario/numbers.ts";
import type { Contents, OnShare, Part, Source } from "../contents.ts";
import { megabytes, overLimit } from "../json.ts";
import { TABLE_LIMITS } from "../tables/limits.ts";
import { baseName } from "../tables/recognise.ts";
import { listNames, type Table } from "../tables/table.ts";
import { decodeText } from "../text.ts";
import type { Packed } from "../zip.ts";
import { tableOfArrays } from "./numpy.ts";
import { refusal, SPREADSHEET } from "./refusals.ts";
import { readText } from "./text.ts";

const SAMPLE_BYTES = 64_000;
const MOST_TABLES = 100;
const TABLE = /\.(csv|tsv|txt|log|dat|out|nmea)$/i;
const METADATA = /(^|\/)(meta\/|metadata\.csv$)/i;

export const openZip = async (source: Source): Promise<Contents> =>
  openBundle(source.name, await (await import("../zip.ts")).filesInZip(source));

export const packedFrom = (path: string, { size, read }: Source): Packed => ({
  path,
  size,
  unpack: (most = size) => read(0, Math.min(most, size)),
});

function checkSize(name: string, files: Packed[]): void {
  const size = files.reduce((sum, file) => sum + file.size, 0);
  if (size > TABLE_LIMITS.bytes)
    throw new InputError(
      `${name} is too large: ${listNames(files.map(({ path }) => path))} would unpack to ${overLimit(size, TABLE_LIMITS.bytes)}`,
    );
}

async function openNpz(name: string, files: Packed[]): Promise<Contents> {
  checkSize(name, files);
  const arrays = new Map<string, Uint8Array>();
  for (const { path, unpack } of files) arrays.set(baseName(path).replace(/\.npy$/, ""), await unpack());
  const sample = tableOfArrays(name, arrays);
  return {
    name,
    parts: [{ name: "", about: counted(sample.lines.length, "row"), sample }],
    read: async (names) => names.map(() => sample),
  };
}

export async function openBundle(name: string, files: Packed[]): Promise<Contents> {
  if (files.length > 0 && files.every(({ path }) => path.endsWith(".npy"))) return openNpz(name, files);
  const paths = files.map(({ path }) => path);
  if (paths.some((path) => /^(xl\/|content\.xml$)/.test(path))) throw refusal(name, SPREADSHEET);
  const tables = files.filter(({ path }) => TABLE.test(path) && !METADATA.test(path));
  if (tables.length === 0) {
    const held = paths.length ? `only ${listNames(paths)}; export the measurements as CSV` : "nothing";
    throw new InputError(`${name} holds no CSV file, but ${held}`);
  }
  if (tables.length > MOST_TABLES)
    throw new InputError(`${name} holds more than ${MOST_TABLES} tables, which is the limit`);
  const about = await files.find(({ path }) => /metadata\.csv$/i.test(path))?.unpack(SAMPLE_BYTES);
  const tableOf = ({ path }: Packed, bytes: Uint8Array, onShare?: OnShare): Table =>
    readText(`${name}/${path}`, bytes, onShare, about && decodeText(about));

  async function partOf(file: Packed): Promise<Part> {
    const head = await file.unpack(SAMPLE_BYTES);
    try {
      const sample = tableOf(file, file.size > SAMPLE_BYTES ? head.subarray(0, head.lastIndexOf(10)) : head);
      return {
        name: file.path,
        about: file.size > SAMPLE_BYTES ? megabytes(file.size) : counted(sample.lines.length, "row"),
        sample,
      };
    } catch (error) {
      if (!(error instanceof InputError) || tables.length === 1) throw error;
      return { name: file.path, about: "no table", sample: null };
    }
  }

  const parts: Part[] = [];
  for (const file of tables) parts.push(await partOf(file));
  return {
    name,
    parts,
    async read(names, onShare) {
      const chosen = names.map((wanted) => tables.find(({ path }) => path === wanted) as Packed);
      checkSize(name, chosen);
      const read: Table[] = [];
      for (const [i, file] of chosen.entries()) {
        const table = tableOf(file, await file.unpack(), (share) => onShare?.((i + share) / chosen.length));
        // Every sensor's file has its own x, y and z.
        const stem = file.path.replace(/^.*\/|\.\w+$/g, "");
        read.push({
          ...table,
          columns: table.columns.map((column) => ({ ...column, header: `${stem}/${column.header}` })),
        });
      }
      return read;
    },
  };
}
