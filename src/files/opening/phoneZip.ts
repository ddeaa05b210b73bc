// A zip of tables, as phone apps export one for each sensor.
import { InputError } from "../../scenario/errors.ts";
import type { Contents, OnShare, Part, Source } from "../contents.ts";
import { megabytes, overLimit } from "../json.ts";
import { TABLE_LIMITS } from "../tables/limits.ts";
import { listNames, type Table } from "../tables/table.ts";
import { decodeText } from "../text.ts";
import { filesInZip, type Packed } from "../zip.ts";
import { refusal, SPREADSHEET } from "./refusals.ts";
import { readText } from "./text.ts";

const SAMPLE_BYTES = 64_000;
const MOST_TABLES = 100;
const TABLE = /\.(csv|tsv|txt|log|dat|out|nmea)$/i;
const METADATA = /(^|\/)(meta\/|metadata\.csv$)/i;

export async function openZip(source: Source): Promise<Contents> {
  const { name } = source;
  const files = await filesInZip(source);
  const paths = files.map(({ path }) => path);
  if (paths.some((path) => /^(xl\/|content\.xml$)/.test(path))) throw refusal(name, SPREADSHEET);
  const tables = files.filter(({ path }) => TABLE.test(path) && !METADATA.test(path));
  if (tables.length === 0) {
    const held = paths.length ? `only ${listNames(paths)}; unpack it, or export the measurements as CSV` : "nothing";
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
      return { name: file.path, about: megabytes(file.size), sample };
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
      const size = chosen.reduce((sum, file) => sum + file.size, 0);
      if (size > TABLE_LIMITS.bytes) {
        throw new InputError(
          `${name} is too large: ${listNames(names)} would unpack to ${overLimit(size, TABLE_LIMITS.bytes)}`,
        );
      }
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
