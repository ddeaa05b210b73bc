import { InputError, quote } from "../../scenario/errors.ts";
import type { Heading } from "../tables/headers.ts";
import { readHeading, wordsIn } from "../tables/headers.ts";
import { baseName } from "../tables/recognise.ts";
import { Tally } from "../tables/Tally.ts";
import type { Table } from "../tables/table.ts";
import { isBlank, NumberReader, readClock, readDate, readSide } from "./cells.ts";
import { Labels } from "./Labels.ts";
import type { Layout } from "./layout.ts";
import { tidy } from "./layout.ts";

/** Gathers rows into columns. */
export class Rows {
  line = 0;
  private seen = 0;
  private count = 0;
  private lastWidth = 0;
  private readonly lines: Uint32Array;
  private readonly values: Float64Array[];
  /** The other reading of each column of dates. */
  private readonly monthFirst: (Float64Array | null)[];
  private readonly labels: (Labels | null)[];
  /** The first line with a number beyond the last name, and whether that number ever changes. */
  private surplus: { line: number; cell: string; varies: boolean } | null = null;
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
    this.labels = layout.kinds.map((kind) => (kind === "text" ? new Labels(lineCount) : null));
    this.lines = new Uint32Array(lineCount);
    this.values = layout.kinds.map(() => new Float64Array(lineCount));
    this.monthFirst = layout.kinds.map((kind) => (kind === "date" ? new Float64Array(lineCount) : null));
  }

  add(cells: string[]): void {
    const { kinds, separator, preamble } = this.layout;
    const line = ++this.line;
    for (const cell of cells) if (cell.includes("\n")) this.line += cell.split("\n").length - 1;
    const row = tidy(cells, separator);
    if (this.seen++ < preamble || row.every(isBlank) || row[0].startsWith("#")) return;
    if (line === this.lineCount && !this.endsInNewline && row.length < this.lastWidth) {
      this.cutOff.add(line);
      return;
    }
    this.checkWidth(row, line);
    this.lastWidth = row.length;
    for (let i = 0; i < kinds.length; i++) this.labels[i]?.add(this.count, row[i] ?? "");
    for (let i = 0; i < kinds.length; i++) this.values[i][this.count] = this.read(i, row[i] ?? "", line);
    this.lines[this.count++] = line;
  }

  finish(): Table {
    const { name, layout, count, firstWithMark } = this;
    if (this.surplus?.varies && firstWithMark.size === 0)
      throw this.tooWide(this.surplus.line, layout.kinds.length + 1);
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
      context: wordsIn(baseName(name).replace(/\.\w+$/, "")),
      labels: this.labels[i]?.finish(count),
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
    return {
      name,
      columns,
      lines: this.lines.subarray(0, count),
      rowName: "line",
      notes,
      title: layout.title,
      firstRow: layout.firstRow,
    };
  }

  /** One field without a name may be a logger's flag. It may also be half of a number that a comma has split. */
  private checkWidth(row: string[], line: number): void {
    const { kinds, separator } = this.layout;
    const isNumber = (cell: string) => !Number.isNaN(this.numbers.read(cell));
    const extra = row[kinds.length] ?? "";
    if (row.length > kinds.length + 1 && row.slice(kinds.length + 1).some(isNumber))
      throw this.tooWide(line, row.length);
    if (separator !== ",") return;
    if (this.surplus) this.surplus.varies ||= extra !== this.surplus.cell;
    if (!extra || !isNumber(extra)) return;
    this.surplus ??= { line, cell: extra, varies: this.count > 0 };
    const splitsThousands = row.some((cell, i) => /^\d{3}(\.\d+)?$/.test(cell) && /^-?\d{1,3}$/.test(row[i - 1] ?? ""));
    if (this.lastWidth === kinds.length && splitsThousands) throw this.tooWide(line, row.length);
  }

  private tooWide(line: number, fields: number): InputError {
    const advice = "If commas mark both decimals and columns, save it with semicolons";
    return new InputError(
      `${this.name}, line ${line}: ${fields} fields under ${this.layout.kinds.length} names. ${advice}`,
    );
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
