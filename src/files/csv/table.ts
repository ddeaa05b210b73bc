// The one CSV reader, for gait logs and deck recordings alike. It takes a file as people really save it, and
// says what it skipped. Its time and memory grow in proportion to the file.
import Papa from "papaparse";
import { InputError, quote } from "../../scenario/errors.ts";
import { checkFileSize } from "../json.ts";
import { decodeText } from "../text.ts";
import { type CellKind, isBlank, NumberReader, readClock, readDate, readSide } from "./cells.ts";
import { type Heading, readHeading } from "./headers.ts";
import { findLayout, type Layout, tidy } from "./layout.ts";
import { CSV_LIMITS } from "./limits.ts";
import { Tally } from "./Tally.ts";

export interface Column extends Heading {
  header: string;
  kind: CellKind;
  /** One for each row; NaN where the cell is blank. Dates and times of day are in seconds. */
  values: Float64Array;
}

export interface Table {
  name: string;
  columns: Column[];
  /** The line of the file that each row came from. */
  lines: Uint32Array;
  /** What was skipped or mended. */
  notes: string[];
}

const CHUNK = 1 << 20;

function countLines(text: string): number {
  let lines = 1;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) lines++;
  return lines;
}

export function readTable(name: string, bytes: Uint8Array, onProgress?: (share: number) => void): Table {
  checkFileSize(name, bytes.length, CSV_LIMITS.bytes);
  const text = decodeText(bytes).replace(/\r+\n?/g, "\n");
  if (text.trim() === "") throw new InputError(`${name} is empty`);
  const layout = findLayout(name, text);
  const lineCount = countLines(text);
  if (lineCount * layout.headers.length > CSV_LIMITS.cells) {
    const size = `${lineCount} lines of ${layout.headers.length} columns`;
    throw new InputError(`${name} is too large: ${size}; the limit is ${CSV_LIMITS.cells / 1e6} million cells`);
  }
  const rows = new Rows(name, layout, lineCount, text.endsWith("\n"));
  let reported = 0;
  Papa.parse<string[]>(text, {
    delimiter: layout.separator,
    newline: "\n",
    step({ data, errors, meta }) {
      if (errors.some(({ code }) => code === "MissingQuotes") && data.at(-1)?.includes("\n")) {
        throw new InputError(`${name}, line ${rows.line + 1}: a quote opens and never closes`);
      }
      rows.add(data);
      if (meta.cursor < reported + CHUNK) return;
      reported = meta.cursor;
      onProgress?.(reported / text.length);
    },
  });
  return rows.finish();
}

/** Gathers rows into columns. */
class Rows {
  line = 0;
  private seen = 0;
  private count = 0;
  private lastWidth = 0;
  private readonly lines: Uint32Array;
  private readonly values: Float64Array[];
  /** The other reading of each column of dates. */
  private readonly monthFirst: (Float64Array | null)[];
  private readonly headings: Heading[];
  private readonly numbers = new NumberReader();
  private readonly firstWithMark = new Map<string, string>();
  private readonly unreadable = new Tally();
  private readonly cutOff = new Tally();

  constructor(
    private readonly name: string,
    private readonly layout: Layout,
    private readonly lineCount: number,
    private readonly endsInNewline: boolean,
  ) {
    this.headings = layout.headers.map(readHeading);
    this.lines = new Uint32Array(lineCount);
    this.values = layout.kinds.map(() => new Float64Array(lineCount));
    this.monthFirst = layout.kinds.map((kind) => (kind === "date" ? new Float64Array(lineCount) : null));
  }

  add(cells: string[]): void {
    const { kinds, separator, preamble } = this.layout;
    const line = ++this.line;
    for (const cell of cells) if (cell.includes("\n")) this.line += countLines(cell) - 1;
    const row = tidy(cells, separator);
    if (this.seen++ < preamble || row.every(isBlank) || row[0].startsWith("#")) return;
    if (line === this.lineCount && !this.endsInNewline && row.length < this.lastWidth) {
      this.cutOff.add(line);
      return;
    }
    this.lastWidth = row.length;
    if (
      row.length > kinds.length &&
      row.slice(kinds.length + 1).some((cell) => !Number.isNaN(this.numbers.read(cell)))
    ) {
      const advice = "If commas mark both decimals and columns, save it with semicolons";
      throw new InputError(`${this.name}, line ${line}: ${row.length} fields under ${kinds.length} names. ${advice}`);
    }
    for (let i = 0; i < kinds.length; i++) this.values[i][this.count] = this.read(i, row[i] ?? "", line);
    this.lines[this.count++] = line;
  }

  finish(): Table {
    const { name, layout, count, firstWithMark } = this;
    if (firstWithMark.size > 1) {
      const examples = [...firstWithMark.values()].join(" and ");
      throw new InputError(
        `${name} has ${examples}, so its decimal mark cannot be told; save it without thousands separators`,
      );
    }
    const columns = layout.headers.map((header, i) => ({
      header,
      ...this.headings[i],
      kind: layout.kinds[i],
      values: likelierDates(this.values[i].subarray(0, count), this.monthFirst[i]?.subarray(0, count)),
    }));
    const empty = columns.filter(({ kind, values }) => kind === "number" && values.every(Number.isNaN));
    for (const column of empty) column.kind = "text";
    const notes = [
      ...layout.notes,
      ...(empty.length
        ? [
            `Found no values in ${empty
              .slice(0, 5)
              .map(({ header }) => quote(header))
              .join(", ")}.`,
          ]
        : []),
      ...this.unreadable.note("cell", (cells) => `Left blank ${cells} that could not be read`),
      ...this.cutOff.note("line", () => "Skipped the last line, which is cut off"),
    ];
    return { name, columns, lines: this.lines.subarray(0, count), notes };
  }

  private read(column: number, cell: string, line: number): number {
    const kind = this.layout.kinds[column];
    const monthFirst = this.monthFirst[column];
    if (monthFirst) monthFirst[this.count] = readDate(cell, true);
    if (kind === "date") return readDate(cell, false);
    if (kind === "clock") return readClock(cell);
    if (kind !== "number") return kind === "side" ? readSide(cell) : Number.NaN;
    const value = this.numbers.read(cell);
    const { mark, unit } = this.numbers;
    this.headings[column].unit ||= unit;
    if (unit && unit !== this.headings[column].unit) {
      throw new InputError(
        `${this.name}, line ${line}: ${quote(cell)} is in a column whose unit is ${quote(this.headings[column].unit)}`,
      );
    }
    if (Number.isNaN(value)) {
      if (!isBlank(cell)) this.unreadable.add(line);
    } else if (mark && !this.firstWithMark.has(mark)) this.firstWithMark.set(mark, `${quote(cell)} at line ${line}`);
    return value;
  }
}

/** The reading under which more rows are dates; failing that, the one under which they lie closer together. */
function likelierDates(dayFirst: Float64Array, monthFirst?: Float64Array): Float64Array {
  if (!monthFirst) return dayFirst;
  const [a, b] = [dayFirst, monthFirst].map((values) => values.filter((value) => !Number.isNaN(value)).sort());
  if (a.length !== b.length) return a.length > b.length ? dayFirst : monthFirst;
  return a[a.length - 1] - a[0] <= b[b.length - 1] - b[0] ? dayFirst : monthFirst;
}
