// What one cell can hold: a number, a date, a time of day, or the name of a foot.
import { isUnit, unitNamed } from "../tables/headers.ts";

const PLAIN_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const BLANK = /^(|nan|na|n\/a|#n\/a|null|none|-+)$/i;

export const isBlank = (cell: string): boolean => BLANK.test(cell);

/** Reads numbers with either decimal mark, and remembers which it met, since a file with both is ambiguous. */
export class NumberReader {
  /** The mark of the last number read: ".", "," or "" for none. */
  mark = "";
  /** The unit that was written after it, if any. */
  unit = "";

  /** NaN if the cell is no number. */
  read(cell: string): number {
    let text = cell;
    this.mark = text.includes(".") ? "." : "";
    this.unit = "";
    if (!PLAIN_NUMBER.test(text)) {
      // Full-width digits, and a spreadsheet's two other ways to write a minus.
      text = text.normalize("NFKC").replace(/^\((.+)\)$|^(.*\d)-$/, "-$1$2");
      const [, figure, suffix] = /^(.*?\d) ?([a-z°µμ]\S*)$/i.exec(text) ?? [];
      if (suffix && isUnit(unitNamed(suffix))) [text, this.unit] = [figure, unitNamed(suffix)];
      text = text.replace("−", "-").replace(/(?<=\d)[\s'’](?=\d{3}(\D|$))/g, "");
      const grouped = /^[+-]?\d{1,3}(?:([.,])\d{3})(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/.exec(text);
      // A lone "1,234" is left to be a decimal.
      if (grouped && /[.,].*[.,]/.test(text)) text = text.replaceAll(grouped[1], "");
      this.mark = /[.,]/.exec(text)?.[0] ?? "";
      text = text.replace(",", ".");
      if (!PLAIN_NUMBER.test(text)) return Number.NaN;
    }
    const value = Number(text);
    return Number.isFinite(value) ? value : Number.NaN;
  }
}

const CLOCK = /^(?:(\d{1,2}):)?(\d{1,2}):(\d\d(?:[.,:]\d+)?) ?([ap]m)? ?(z|utc|gmt|([+-])(\d\d):?(\d\d)?)?$/i;

/** Seconds since midnight. With one colon and no date, it is minutes and seconds, as a spreadsheet shortens it. */
export function readClock(cell: string, followsDate = false): number {
  const parts = CLOCK.exec(followsDate ? cell.replace(/^(\d{1,2}:\d\d)(?![:\d])/, "$1:00") : cell);
  if (!parts) return Number.NaN;
  const [, hour = "0", minutes, seconds, half, , sign, zoneHours = "0", zoneMinutes = "0"] = parts;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const zone = (sign === "-" ? -60 : 60) * (60 * Number(zoneHours) + Number(zoneMinutes));
  return 3600 * hours + 60 * Number(minutes) + Number(seconds.replace(/[,:]/, ".")) - zone;
}

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const DATE = /^(\d{1,4}|[a-z]{3,9})[-/. ] ?(\d{1,2}|[a-z]{3,9})[-/., ] ?(\d{1,4})(?:(?:[t/_-]|,? +)(.+))?$/i;
const COMPACT_DATE = /^(\d{4})(\d\d)(\d\d)[t _-](\d\d):?(\d\d):?(\d\d)/i;

const monthOf = (part: string) => Number(part) || MONTHS.indexOf(part.slice(0, 3).toLowerCase()) + 1;

/** Seconds since 1970 of a date, with or without a time. `monthFirst` says how to read 01/02/2024. */
export function readDate(cell: string, monthFirst: boolean): number {
  const parts = DATE.exec(cell.replace(COMPACT_DATE, "$1-$2-$3 $4:$5:$6"));
  if (!parts) return Number.NaN;
  const [, a, b, c, clock] = parts;
  const startsWithMonth = /\D/.test(a) || (monthFirst && !/\D/.test(b));
  const [year, month, day] = /^\d{4}$/.test(a) ? [a, b, c] : startsWithMonth ? [c, a, b] : [c, b, a];
  if (!(monthOf(month) >= 1 && monthOf(month) <= 12 && Number(day) <= 31)) return Number.NaN;
  const midnight = Date.UTC(Number(year) + (year.length <= 2 ? 2000 : 0), monthOf(month) - 1, Number(day)) / 1000;
  return midnight + (clock ? readClock(clock, true) : 0);
}

/** 1 for left and −1 for right. */
export function readSide(cell: string): number {
  if (/^(l|left|true)([ _-]?(foot|leg))?$/i.test(cell)) return 1;
  return /^(r|right|false)([ _-]?(foot|leg))?$/i.test(cell) ? -1 : Number.NaN;
}

export type CellKind = "number" | "date" | "clock" | "side" | "text";

export function kindOf(cell: string): CellKind {
  if (!Number.isNaN(new NumberReader().read(cell))) return "number";
  if (!Number.isNaN(readDate(cell, false)) || !Number.isNaN(readDate(cell, true))) return "date";
  if (!Number.isNaN(readClock(cell))) return "clock";
  return Number.isNaN(readSide(cell)) ? "text" : "side";
}
