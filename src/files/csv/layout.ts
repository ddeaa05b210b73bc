// Finds, from a file's first lines, its separator, its header and what each column holds.
import Papa from "papaparse";
import { InputError } from "../../scenario/errors.ts";
import { type CellKind, isBlank, kindOf } from "./cells.ts";
import { isUnit, unitNamed } from "./headers.ts";

export interface Layout {
  separator: string;
  headers: string[];
  kinds: CellKind[];
  /** Rows above the data, blank ones included. */
  preamble: number;
  notes: string[];
}

const SEPARATORS = ["\t", ";", ",", "|", " "];
const ROWS_SEEN = 200;
const CHARACTERS_SEEN = 400_000;
export const MOST_COLUMNS = 1000;
/** No number, date or name is longer, and a longer cell would only be slow to match. */
const LONGEST_CELL = 200;

/** Runs of spaces that line columns up count as one. */
export function tidy(row: string[], separator: string): string[] {
  for (let i = 0; i < row.length; i++) row[i] = row[i].trim().slice(0, LONGEST_CELL);
  return separator === " " ? row.filter(Boolean) : row;
}

const filled = (row: string[]) => row.filter((cell) => !isBlank(cell));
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

export function findLayout(name: string, text: string): Layout {
  const start = text.slice(0, CHARACTERS_SEEN);
  const tries = SEPARATORS.map((separator) => trySeparator(start, separator));
  const best = Math.max(...tries.map(({ score }) => score));
  if (best === 0)
    throw new InputError(`${name} has no rows of numbers in its first ${ROWS_SEEN} lines; is it a CSV file?`);
  // A comma also splits decimals and a space splits dates, so the earlier separators win a close call.
  const { separator, rows } = tries.find(({ score }) => score >= 0.75 * best) as (typeof tries)[number];

  const width = commonest(rows.filter(isData).map((row) => row.length)) as number;
  if (width > MOST_COLUMNS) throw new InputError(`${name} has more than ${MOST_COLUMNS} columns, which is the limit`);
  const firstFull = rows.findIndex((row) => isData(row) && row.length >= width - 1);
  const isHeading = (row: string[]) => filled(row).length >= 2 && dataIn(row) < filled(row).length / 2;
  const above = rows.flatMap((row, i) => (i < firstFull && isHeading(row) ? [i] : []));
  const last = above.at(-1) ?? -1;
  const unitsIn = (row: string[]) => row.map((cell) => unitNamed(cell.replace(/[()[\]]/g, "")));
  const hasUnitsRow = above.length >= 2 && unitsIn(rows[last]).filter(isUnit).length >= filled(rows[last]).length / 2;
  const headerRow = above.at(hasUnitsRow ? -2 : -1);

  const preamble = headerRow === undefined ? firstFull : last + 1;
  const data = rows.slice(preamble);
  const kinds = Array.from({ length: width }, (_, i) => commonest(filled(data.map((row) => row[i] ?? "")).map(kindOf)));
  const names = headerRow === undefined ? kinds.map(() => "") : namesIn(rows[headerRow], separator);
  if (hasUnitsRow)
    for (const [i, unit] of unitsIn(rows[last]).entries()) if (!isBlank(unit) && names[i]) names[i] += ` (${unit})`;
  // R writes a column of row numbers, and no header cell over it.
  const counts = data.filter(isData).every((row, i, all) => Number(row[0]) === Number(all[0][0]) + i);
  if (names.length === width - 1 && counts && kinds[width - 1] === "number") names.unshift("");

  const titles = rows.slice(0, headerRow ?? firstFull).filter((row) => filled(row).length > 0).length;
  return {
    separator,
    headers: names.map((header, i) => header || `column ${i + 1}`),
    kinds: names.map((_, i) => kinds[i] ?? "number"),
    preamble,
    notes: titles ? [`Skipped ${titles} ${titles === 1 ? "line" : "lines"} above the header.`] : [],
  };
}

/** NumPy starts a header with #, and MATLAB with %. */
function namesIn([first, ...others]: string[], separator: string): string[] {
  const names = [first.replace(/^[#%]\s*/, ""), ...others].slice(0, MOST_COLUMNS);
  return separator === " " ? names.filter(Boolean) : names;
}
