// One column's samples in a window of the file, and around it.

import type { Clock } from "../files/tables/clock.ts";
import { withoutFills } from "../files/tables/fills.ts";
import { Tally } from "../files/tables/Tally.ts";
import { placeOf, type Table } from "../files/tables/table.ts";
import { median } from "../math/scalars.ts";
import { lastAtMost } from "../math/search.ts";
import { InputError, quote } from "../scenario/errors.ts";
import { freshAmong } from "./held.ts";
import type { DeckMapping } from "./mapping.ts";

/** Seconds into the file. */
export interface Window {
  start: number;
  duration: number;
}

/** What is being read, and what has been noticed so far. */
export interface Reading {
  table: Table;
  clock: Clock;
  mapping: DeckMapping;
  window: Window;
  notes: string[];
}

export interface Series {
  header: string;
  /** From the window's start, s. */
  times: number[];
  /** In SI. */
  values: number[];
  /** The table's row of each. */
  rows: number[];
}

/** A gap is long if it is more than this many usual intervals, and more than this many seconds. */
const LONG_GAP = { intervals: 5, seconds: 1 };

export const seconds = (time: number): string => `${Number(time.toFixed(2))} s`;
export const usualInterval = (times: ArrayLike<number>): number =>
  median(Array.from({ length: Math.min(times.length, 2000) - 1 }, (_, i) => times[i + 1] - times[i]));
export const longestGap = (interval: number): number => Math.max(LONG_GAP.seconds, LONG_GAP.intervals * interval);

export const isInside = ({ window }: Reading, time: number): boolean => time >= 0 && time <= window.duration;

/** Its values in the window, or all of them if the window lies between two samples. */
export function valuesInside(reading: Reading, { times, values }: Series): number[] {
  const inside = values.filter((_, i) => isInside(reading, times[i]));
  return inside.length > 0 ? inside : values;
}

export function keeping(series: Series, keeps: (i: number) => boolean): Series {
  const pick = (list: number[]) => list.filter((_, i) => keeps(i));
  return { ...series, times: pick(series.times), values: pick(series.values), rows: pick(series.rows) };
}

/** Ends the series `clearance` seconds short of the nearest bad sample on either side of the window. */
export function cutShort(reading: Reading, series: Series, isBad: (i: number) => boolean, clearance = 0): Series {
  const { times } = series;
  const { duration } = reading.window;
  const before = times.findLast((time, i) => time < 0 && isBad(i)) ?? -Infinity;
  const after = times.find((time, i) => time > duration && isBad(i)) ?? Infinity;
  const cut = keeping(
    series,
    (i) => isInside(reading, times[i]) || (times[i] > before + clearance && times[i] < after - clearance),
  );
  return cut.times.length >= 2 ? cut : series;
}

/** The first and last places in the clock of the run that the window lies in. */
export function runAround({ table, clock, window }: Omit<Reading, "mapping" | "notes">): [number, number] {
  const { times, restarts, rows } = clock;
  const [from, to] = [window.start, window.start + window.duration];
  const next = restarts.find((at) => times[at] > from);
  const last = (next ?? times.length) - 1;
  if (to <= times[last] + 1e-6) return [restarts.findLast((at) => times[at] <= from) ?? 0, last];
  const wanted = `the window from ${seconds(from)} to ${seconds(to)}`;
  const left = Math.floor(100 * (times[last] - from) + 1e-6) / 100;
  const cure = left > 0 ? `set duration=${left} or less` : "start earlier";
  throw new InputError(
    next === undefined
      ? `${table.name} ends at ${seconds(times[last])}, so ${wanted} is past its end; ${cure}`
      : `${table.name}: the clock starts again at ${placeOf(table, rows[next])}, after ${seconds(times[last])}, within ${wanted}; shorten the duration, or start at ${times[next]} s for the next run`,
  );
}

/** From the window and `reach` seconds around it, as far as a long gap on either side. `valueAt` is NaN for a blank.
 * `cause` may say why a gap is there. */
export function seriesOf(
  reading: Reading,
  header: string,
  reach: number,
  valueAt: (row: number) => number,
  cause = () => "",
): Series {
  const { table, clock, window } = reading;
  const [from, to] = [window.start, window.start + window.duration];
  const [first, last] = runAround(reading);
  const series: Series = { header, times: [], values: [], rows: [] };
  const { times, values, rows } = series;
  const end = Math.min(last, lastAtMost(clock.times, to + reach) + 1);
  for (let i = Math.max(first, lastAtMost(clock.times, from - reach)); i <= end; i++) {
    const value = valueAt(clock.rows[i]);
    if (Number.isNaN(value)) continue;
    times.push(clock.times[i] - from);
    values.push(value);
    rows.push(clock.rows[i]);
  }
  const longest = longestGap(usualInterval(times.length > 10 ? times : clock.times));
  if (times.length < 2 || times[0] > longest || times[times.length - 1] < window.duration - longest) {
    throw new InputError(
      `${table.name}: ${quote(header)} is blank at an end of the window from ${seconds(from)} to ${seconds(to)}${cause()}`,
    );
  }
  let [start, stop] = [0, times.length];
  for (let k = 1; k < stop; k++) {
    if (times[k] - times[k - 1] <= longest) continue;
    if (times[k] <= 0) start = k;
    else if (times[k - 1] >= window.duration) stop = k;
    else {
      const where = `from ${seconds(from + times[k - 1])} to ${seconds(from + times[k])} (${placeOf(table, rows[k])})`;
      throw new InputError(
        `${table.name} has a gap of ${seconds(times[k] - times[k - 1])} ${where} in ${quote(header)}; choose a window that ends before it or starts after it${cause()}`,
      );
    }
  }
  const fresh = freshAmong(values);
  if (fresh) reading.notes.push(`${quote(header)} repeats each value until the next, so only the new ones were used.`);
  return keeping(series, (k) => k >= start && k < stop && (fresh?.[k] ?? true));
}

/** One column times `scale`, with its blanks and fill values left out and noted. */
export function columnSeries(reading: Reading, place: number, scale: number, reach: number): Series {
  const { table, notes } = reading;
  const column = table.columns[place];
  const values = withoutFills(column);
  const [blanks, fills] = [new Tally(table.rowName), new Tally(table.rowName)];
  let fill = 0;
  const valueAt = (row: number) => {
    if (Number.isNaN(column.values[row])) blanks.add(table.lines[row]);
    else if (Number.isNaN(values[row])) {
      fills.add(table.lines[row]);
      fill = column.values[row];
    }
    return scale * values[row];
  };
  const cause = () =>
    fills
      .note("cell", (cells) => `. It has ${cells} of ${fill}, a fill value for "missing"`)
      .join()
      .slice(0, -1);
  const series = seriesOf(reading, column.header, reach, valueAt, cause);
  const where = `in ${quote(column.header)}`;
  if (!table.isJoined) notes.push(...blanks.note("blank cell", (cells) => `Bridged ${cells} ${where}`));
  notes.push(...fills.note("cell", (cells) => `Bridged ${cells} of ${fill} ${where}, as a fill value for "missing"`));
  return series;
}
