// What every reader gives, whatever the file's format: columns of numbers, and what is known of them.
import { quote } from "../../scenario/errors.ts";
import type { CellKind } from "../csv/cells.ts";
import { type Heading, readHeading } from "./headers.ts";
import type { Program } from "./programs.ts";

export interface Column extends Heading {
  header: string;
  kind: CellKind;
  /** One for each row; NaN where the cell is blank or text. Dates and times of day are in seconds. */
  values: Float64Array;
  /** The words in the name of its file or topic. */
  context: string[];
  /** The unit that its program or the file's title gives it, where the header has none. */
  impliedUnit?: string;
  /** Of its own file, in a table that is joined from several. */
  title?: string;
  /** For text with few different values: those, and which of them each row has. */
  labels?: { names: string[]; ofRow: Uint8Array };
}

export interface Table {
  name: string;
  columns: Column[];
  /** The line or message of the file that each row came from, counted from 1. */
  lines: Uint32Array;
  rowName: "line" | "message";
  /** What was skipped or mended. */
  notes: string[];
  /** The text above the header. */
  title: string;
  /** As it is written, for a text file. */
  firstRow?: string;
  program?: Program;
  /** For ROS messages: the frame that they are given in, and the one that moves. */
  frames?: [parent: string, child: string];
  /** Made of several tables, each with its own times, so that blanks are no flaw. */
  isJoined?: boolean;
  /** Its file ends too soon, so its last row is not the end of what was recorded. */
  isCutOff?: boolean;
  /** Of the run that Sea Legs wrote it from, as unchecked JSON. */
  scenario?: string;
}

/** A column by its place in the table, and its unit. An empty unit is one that could not be told. */
export interface Choice {
  column: number;
  unit: string;
  /** The unit comes from the values alone, so it is checked against what is read. */
  isGuess?: boolean;
}

export const newColumn = (header: string, values: Float64Array, context: string[] = []): Column => ({
  header,
  ...readHeading(header),
  kind: "number",
  values,
  context,
});

export const placeOf = ({ rowName, lines }: Table, row: number): string => `${rowName} ${lines[row]}`;

const LISTED = 12;

export function listNames(names: readonly string[]): string {
  const more = names.length > LISTED ? ` and ${names.length - LISTED} more` : "";
  return names.slice(0, LISTED).map(quote).join(", ") + more;
}

export const listHeaders = ({ columns }: Table): string => listNames(columns.map(({ header }) => header));

/** The first `count` values that are not blank. */
export function firstValues(values: Float64Array, count = 2000): number[] {
  const found: number[] = [];
  for (let row = 0; row < values.length && found.length < count; row++) {
    if (!Number.isNaN(values[row])) found.push(values[row]);
  }
  return found;
}

export function isConstant(values: Float64Array): boolean {
  const [first] = firstValues(values, 1);
  return values.every((value) => value === first || Number.isNaN(value));
}

/** Up to `count` rows, spread over the table, in which all of those columns have a value. */
export function sampleRows(columns: readonly Column[], count = 2000): number[][] {
  const rows: number[][] = [];
  const length = columns[0].values.length;
  const stride = Math.ceil(length / count);
  for (let row = 0; row < length; row++) {
    if (columns.some(({ values }) => Number.isNaN(values[row]))) continue;
    rows.push(columns.map(({ values }) => values[row]));
    row += stride - 1;
  }
  return rows;
}
