// A table's time: which column holds it, in what unit, and the rows in order.
import { median } from "../../math/scalars.ts";
import { InputError, quote } from "../../scenario/errors.ts";
import { scaleOf, UNITS } from "./headers.ts";
import { Tally } from "./Tally.ts";
import type { Column, Table } from "./table.ts";

/** A column by its place in the table, and its unit. An empty unit is one that could not be told. */
export interface Choice {
  column: number;
  unit: string;
}

export interface Clock {
  /** Rising, from 0, s. */
  times: Float64Array;
  /** The table's row at each of those times. */
  rows: Uint32Array;
  notes: string[];
}

const TIME_WORDS =
  /^(t|.*time|time.*|.*stamp|epoch|elapsed|secs?|seconds|millis|micros|nanos|ms|zeit|temps|tiempo|tijd)$/;
const DAY = 86_400;

function likeness({ kind, words, unit, values }: Column): number {
  // A date that never changes is only half of the time.
  if (kind === "date") return values.some((value) => value % DAY) ? 3 : 0;
  if (kind === "clock") return 3;
  if (kind !== "number" || !words.some((word) => TIME_WORDS.test(word))) return 0;
  if (/^(t|time)$/.test(words.join("")) && unit === "s") return 5;
  return unit === "s" || words.includes("seconds") ? 4 : words.length === 1 ? 2 : 1;
}

const known = (values: Float64Array) => Array.from(values.subarray(0, 2000)).filter((value) => !Number.isNaN(value));

function unitOf({ kind, words, unit, values }: Column): string {
  if (kind !== "number" || words.includes("seconds")) return "s";
  if (scaleOf(unit, "time")) return unit;
  const sample = known(values);
  const sinceEpoch = (["s", "ms", "us", "ns"] as const).find((name) => {
    const seconds = sample[0] * UNITS.time[name];
    return seconds > 6e8 && seconds < 4e9;
  });
  if (sinceEpoch) return sinceEpoch;
  // Samples a step or a wave can be seen in are between about a millisecond and two seconds apart.
  const gap = median(sample.slice(1).flatMap((value, i) => Math.abs(value - sample[i]) || []));
  if (gap <= 2) return "s";
  return gap < 1000 ? "ms" : gap > 2e6 ? "ns" : "";
}

export const timeIn = (table: Table, column: number): Choice => ({ column, unit: unitOf(table.columns[column]) });

export function guessTime(table: Table): Choice | null {
  const scores = table.columns.map(likeness);
  const best = Math.max(...scores);
  return best > 0 ? timeIn(table, scores.indexOf(best)) : null;
}

/** A time of day takes its date from a column of dates, or else runs on past midnight. */
function secondsIn({ columns }: Table, column: number): Float64Array {
  const { kind, values } = columns[column];
  if (kind !== "clock") return values;
  const dates = columns.find((other) => other.kind === "date");
  if (dates) return values.map((clock, row) => clock + DAY * Math.floor(dates.values[row] / DAY));
  let last = known(values)[0];
  return values.map((clock) => {
    if (Number.isNaN(clock)) return clock;
    last = clock + DAY * Math.round((last - clock) / DAY);
    return last;
  });
}

export function readClockOf(table: Table, choice: Choice | null): Clock {
  const { name, columns, lines } = table;
  if (!choice) {
    throw new InputError(`${name} has no column that looks like time; name one of ${listHeaders(table)}`);
  }
  const { header, kind, unit } = columns[choice.column];
  const scale = scaleOf(choice.unit, "time");
  if (!scale) {
    const units = Object.keys(UNITS.time).join(", ");
    throw new InputError(
      `${name}: the unit of the time in ${quote(header)} (from line ${lines[0]}) cannot be told; name one of ${units}`,
    );
  }
  const raw = secondsIn(table, choice.column);
  const [untimed, unordered, repeated] = [new Tally(), new Tally(), new Tally()];
  const order: number[] = [];
  for (let row = 0; row < raw.length; row++) {
    if (Number.isNaN(raw[row])) untimed.add(lines[row]);
    else if (raw[row] < raw[order[order.push(row) - 2]]) unordered.add(lines[row]);
  }
  if (unordered.count) order.sort((a, b) => raw[a] - raw[b]);
  const rows = order.filter((row, i) => {
    const repeats = i > 0 && (raw[row] - raw[order[i - 1]]) * scale < 1e-6;
    if (repeats) repeated.add(lines[row]);
    return !repeats;
  });
  if (rows.length < 2) throw new InputError(`${name} has fewer than two different times in ${quote(header)}`);
  // Whole microseconds, which is all that seconds since 1970 can hold.
  const times = Float64Array.from(rows).map((row) => Math.round((raw[row] - raw[rows[0]]) * scale * 1e6) / 1e6);
  const notes = [
    ...(kind === "number" && !unit && choice.unit !== "s"
      ? [`Read the time in ${quote(header)} as ${choice.unit}.`]
      : []),
    ...untimed.note("row", (count) => `Skipped ${count} with no time`),
    ...unordered.note("row", (count) => `Sorted ${count} that went back in time`),
    ...repeated.note("row", (count) => `Skipped ${count} with a repeated time`),
  ];
  return { times, rows: Uint32Array.from(rows), notes };
}

const HEADERS_LISTED = 12;

export function listHeaders({ columns }: Table): string {
  const listed = columns.slice(0, HEADERS_LISTED).map(({ header }) => quote(header));
  return listed.join(", ") + (columns.length > HEADERS_LISTED ? ` and ${columns.length - HEADERS_LISTED} more` : "");
}
