// Clocks wrap round, change with the season, and start again. Rows also come out of order, which is another thing.
import { InputError } from "../../scenario/errors.ts";
import { Tally } from "./Tally.ts";
import { placeOf, type Table } from "./table.ts";

export interface Ticks {
  table: Table;
  /** For each row of the table, in the column's own unit. Mending changes them. */
  raw: Float64Array;
  /** The rows that have one. */
  rows: number[];
  /** Seconds in that unit. */
  scale: number;
  /** Between rows, in that unit. */
  gap: number;
  /** It tells the time of day. */
  isWallClock: boolean;
}

/** Fewer rows than this, out of place, are strays. */
const RUN = 5;
const MOST_RUNS = 50;
/** A leap ahead of more than this, s, is a clock being set. */
const SET_AHEAD = 1e6;

/** Closes up each leap that is as long as a counter's range, a day, a week, or an hour of summer time. */
export function unwrap({ table, raw, rows, scale, gap, isWallClock }: Ticks): string[] {
  const counters = [2 ** 8, 2 ** 16, 2 ** 24, 2 ** 31, 2 ** 32, 86_400 / scale, 604_800 / scale];
  const hours = isWallClock ? [3600 / scale, 43_200 / scale] : [];
  const [wraps, changes, minutes] = Array.from({ length: 3 }, () => new Tally(table.rowName));
  let shift = 0;
  for (let i = 1; i < rows.length; i++) {
    const leap = raw[rows[i]] + shift - raw[rows[i - 1]] - gap;
    // As from 105959.9 to 110000.0.
    const digits =
      scale === 1 && raw[rows[i]] % 100 < gap && [40, 4040].find((skip) => Math.abs(leap - skip) < gap / 2);
    if (digits) {
      minutes.add(table.lines[rows[i]]);
      shift -= digits;
    } else if (Math.abs(leap) > 100 * gap) {
      const wrap = counters.find((range) => Math.abs(leap + range) <= (range > 1e3 * gap ? RUN : 0.5) * gap);
      const change = hours.find((hour) => Math.abs(Math.abs(leap) - hour) <= (leap < 0 ? RUN : 0.75) * gap);
      if (wrap ?? change) (wrap ? wraps : changes).add(table.lines[rows[i]]);
      shift -= Math.sign(leap) * (wrap ?? change ?? 0);
    }
    raw[rows[i]] += shift;
  }
  return [
    ...wraps.note("time", (times) => `Counted on where the clock wrapped round, ${times}`),
    ...minutes.note("minute", () => "Read the time as hhmmss"),
    ...changes.note("change", (count) => `Closed up ${count} of the clock by whole hours, as for summer time`),
  ];
}

/** True if the rows from `at` are some that came before, sent again, or belong in a hole that those left. */
function fitsIn({ table, raw, rows, gap }: Ticks, earlier: number[], at: number): boolean {
  const [from, to] = [raw[rows[at]], raw[rows[at + RUN - 1]]];
  const overlapped = earlier.filter((row) => raw[row] >= from && raw[row] <= to);
  const isSame = (a: number, b: number) =>
    raw[a] === raw[b] && table.columns.every(({ values }) => Object.is(values[a], values[b]));
  if (overlapped.length > 1) return rows.slice(at, at + RUN).every((row) => overlapped.some((one) => isSame(one, row)));
  let end = at;
  while (raw[rows[end + 1]] >= raw[rows[end]] && raw[rows[end + 1]] - raw[rows[end]] < RUN * gap) end++;
  return earlier.some((row) => Math.min(Math.abs(raw[row] - from), Math.abs(raw[row] - raw[rows[end]])) <= 2 * gap);
}

/** Splits the rows where the clock starts again or is set. A few rows with a time far from the others' are left out. */
export function runsOf(ticks: Ticks): { runs: number[][]; notes: string[] } {
  const { table, raw, rows, scale, gap } = ticks;
  const rises = (some: number[]) => some.every((row, i) => i === 0 || raw[row] >= raw[some[i - 1]]);
  const isApart = (a: number, b: number) =>
    Math.abs(raw[a] - raw[b]) * scale > SET_AHEAD && Math.abs(raw[a] - raw[b]) > 1e3 * gap;
  const strays = new Tally(table.rowName);
  let runs: number[][] = [[]];
  let turns = 0;
  for (const [i, row] of rows.entries()) {
    const run = runs[runs.length - 1];
    const last = run[run.length - 1];
    if (run.length > 0 && (raw[row] < raw[last] || isApart(row, last))) {
      const [before, after] = [run.slice(-RUN), rows.slice(i, i + RUN)];
      const isOrderly = after.length === RUN && rises(after) && rises(before);
      if (isApart(row, last) && !(isOrderly && !isApart(row, after[RUN - 1]))) {
        strays.add(table.lines[row]);
        continue;
      }
      const goesBack = isOrderly && raw[after[RUN - 1]] < raw[before[0]];
      if (goesBack && ++turns > MOST_RUNS) {
        throw new InputError(
          `${table.name}: the time keeps going back, as at ${placeOf(table, row)}; name another column of time, or give a rate`,
        );
      }
      if (isApart(row, last) || (goesBack && !fitsIn(ticks, run, i))) runs.push([]);
    }
    runs[runs.length - 1].push(row);
  }
  if (runs.length > 1) {
    for (const row of runs.filter((run) => run.length < RUN).flat()) strays.add(table.lines[row]);
    runs = runs.filter((run) => run.length >= RUN);
  }
  return { runs, notes: strays.note("row", (count) => `Skipped ${count} with a time far from the others`) };
}
