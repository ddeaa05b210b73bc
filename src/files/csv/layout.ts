// Finds, from a file's first lines, its separator, its header and what each column holds.
import Papa from "papaparse";
import { InputError } from "../../scenario/errors.ts";
import { counted } from "../../scenario/numbers.ts";
import { TABLE_LIMITS } from "../tables/limits.ts";
import { type CellKind, isBlank, kindOf } from "./cells.ts";
import { filled, readHeader } from "./header.ts";

export interface Layout {
  separator: string;
  headers: string[];
  kinds: CellKind[];
  /** Rows above the data, blank ones included. */
  preamble: number;
  /** The text above the header. */
  title: string;
  firstRow?: string;
  notes: string[];
}

const SEPARATORS = ["\t", ";", ",", "|", " "];
const ROWS_SEEN = 200;
const CHARACTERS_SEEN = 400_000;
const MOST_COLUMNS = TABLE_LIMITS.columns;
/** No number, date or name is longer, and a longer cell would only be slow to match. */
const LONGEST_CELL = 200;

/** Runs of spaces that line columns up count as one. */
export function tidy(row: string[], separator: string): string[] {
  for (let i = 0; i < row.length; i++) row[i] = row[i].trim().slice(0, LONGEST_CELL);
  return separator === " " ? row.filter(Boolean) : row;
}

const dataIn = (row: string[]) => filled(row).filter((cell) => kindOf(cell) !== "text").length;
const isData = (row: string[]) => dataIn(row) >= 2 && dataIn(row) >= filled(row).length / 2;

function trySeparator(text: string, separator: string) {
  const { data } = Papa.parse<string[]>(text, { delimiter: separator, newline: "\n", preview: ROWS_SEEN });
  const rows = data.map((row) => tidy(row.slice(0, MOST_COLUMNS + 1), separator));
  // The wrong separator leaves digits in cells that are no numbers.
  const clean = (row: string[]) =>
    dataIn(row) / filled(row).filter((cell) => /\d/.test(cell) || kindOf(cell) === "side").length;
  const score = rows.filter(isData).reduce((sum, row) => sum + clean(row), 0);
  return { separator, rows, score };
}

function commonest<Value>(values: Value[]): Value | undefined {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** One number on each line, under a name or none. */
function singleColumn(text: string): Layout | null {
  const lines = text.split("\n", ROWS_SEEN).map((line) => tidy([line], "\t")[0]);
  const preamble = lines.findIndex((_, i) => filled(lines.slice(i)).every((line) => kindOf(line) === "number"));
  if (preamble < 0 || filled(lines.slice(preamble)).length < 10) return null;
  const above = filled(lines.slice(0, preamble));
  const header = above.pop()?.replace(/^[#%]\s*|"/g, "") || "column 1";
  return { separator: "\t", headers: [header], kinds: ["number"], preamble, title: above.join("\n"), notes: [] };
}

export function findLayout(name: string, text: string): Layout {
  const start = text.slice(0, CHARACTERS_SEEN);
  const tries = SEPARATORS.map((separator) => trySeparator(start, separator));
  const best = Math.max(...tries.map(({ score }) => score));
  const single = best <= 2 && singleColumn(start);
  if (single) return single;
  if (best === 0)
    throw new InputError(`${name} has no rows of numbers in its first ${ROWS_SEEN} lines; is it a CSV file?`);
  // A comma also splits decimals and a space splits dates, so the earlier separators win a close call.
  const { separator, rows } = tries.find(({ score }) => score >= 0.75 * best) as (typeof tries)[number];

  const width = commonest(rows.filter(isData).map((row) => row.length)) as number;
  if (width > MOST_COLUMNS) throw new InputError(`${name} has more than ${MOST_COLUMNS} columns, which is the limit`);
  // A title of names and values, such as "Version,1.2,Rate,100", is no row of data.
  const usual = commonest(rows.filter(isData).map((row) => kindOf(row[0])));
  const isFull = (row: string[]) => isData(row) && row.length >= width - 1;
  const firstFull = rows.findIndex((row) => isFull(row) && (isBlank(row[0]) || kindOf(row[0]) === usual));
  const isHeading = (row: string[]) => filled(row).length >= 2 && dataIn(row) < filled(row).length / 2;
  const above = rows.flatMap((row, i) => (i < firstFull && isHeading(row) ? [i] : []));
  const header = readHeader(rows, above, separator, width);

  const preamble = header.row < 0 ? firstFull : above[above.length - 1] + 1;
  const data = rows.slice(preamble);
  const kinds = Array.from({ length: width }, (_, i) => commonest(filled(data.map((row) => row[i] ?? "")).map(kindOf)));
  const names = header.row < 0 ? kinds.map(() => "") : header.names.slice(0, MOST_COLUMNS);
  // R writes a column of row numbers, and no header cell over it.
  const counts = data.filter(isData).every((row, i, all) => Number(row[0]) === Number(all[0][0]) + i);
  if (names.length === width - 1 && counts && kinds[width - 1] === "number") names.unshift("");

  const titles = rows.slice(0, header.row < 0 ? firstFull : header.row).filter((row) => filled(row).length > 0);
  return {
    separator,
    headers: names.map((name, i) => name || `column ${i + 1}`),
    kinds: names.map((_, i) => kinds[i] ?? "number"),
    preamble,
    firstRow: data[0]?.join(separator),
    title: [...titles, ...header.remarks.filter((place) => place > header.row).map((place) => rows[place])]
      .map((row) => row.join(separator))
      .join("\n"),
    notes: titles.length ? [`Skipped ${counted(titles.length, "line")} above the header.`] : [],
  };
}
