// Which columns hold a table's time, and in what unit.
import { mean, median } from "../../math/scalars.ts";
import { InputError } from "../../scenario/errors.ts";
import { type Corrections, columnCalled } from "./corrections.ts";
import { scaleOf, UNITS } from "./headers.ts";
import { rateInTitle } from "./recognise.ts";
import { type Choice, type Column, firstValues, isConstant, type Table } from "./table.ts";

export interface TimeChoice extends Choice {
  /** Columns to add to it: a fraction of a second, or minutes and seconds. */
  plus?: Choice[];
  /** Hz. The column then counts samples, or is `ROWS`. */
  rate?: number;
}

/** In place of a column, where the rows themselves are counted. */
export const ROWS = -1;

const TIME_WORDS =
  /^(t|.*time|time.*|.*stamp|epoch|elapsed|ss|secs?|seconds?|millis|micros|nanos|ms|zeit|temps|tiempo|tijd)$/;
const FRACTION_WORDS = /^(frac|fraction|subsecs?|subseconds?)$/;
const COUNTER = /^((frame|sample|packet|scan)s?(counter|count|number|num|no|index)?|(fieldheader)?seq)$/;
const SMALL_UNITS = ["ms", "us", "ns"] as const;
const DAY = UNITS.time.day;

const unitIn = ({ unit, impliedUnit }: Column) => unit || impliedUnit || "";
const isWhole = ({ values }: Column) => firstValues(values).every(Number.isInteger);
const gapsIn = (sample: number[]) => sample.slice(1).map((value, i) => value - sample[i]);
export const usualGap = (sample: number[]): number => median(gapsIn(sample).flatMap((gap) => Math.abs(gap) || []));

function likeness(column: Column): number {
  const { kind, words, values } = column;
  const unit = unitIn(column);
  // A date that never changes is only half of the time.
  if (kind === "date") return values.some((value) => value % DAY) ? 3 : 0;
  if (kind === "clock") return 3;
  if (kind !== "number" || !words.some((word) => TIME_WORDS.test(word)) || isConstant(values)) return 0;
  if (/^(t|time)$/.test(words.join("")) && unit === "s") return 5;
  return unit === "s" || words.includes("seconds") ? 4 : words.length === 1 ? 2 : 1;
}

export const isTime = (column: Column): boolean => likeness(column) > 0;

function unitOf(column: Column): Omit<Choice, "column"> {
  const { kind, words, values } = column;
  if (kind !== "number" || words.includes("seconds")) return { unit: "s" };
  if (scaleOf(unitIn(column), "time")) return { unit: unitIn(column) };
  const sample = firstValues(values);
  const [gap, middle] = [usualGap(sample), median(sample)];
  // A counter may be as large as a date, but its samples would then be hours apart.
  const sinceEpoch = (["s", ...SMALL_UNITS] as const).find((name) => {
    const scale = UNITS.time[name];
    return middle * scale > 6e8 && middle * scale < 4e9 && gap * scale <= 2 && gap * scale > 1e-5;
  });
  if (sinceEpoch) return { unit: sinceEpoch, isGuess: sinceEpoch === "s" };
  // Spreadsheets and MATLAB count days.
  if (gap < 3e-5 && middle > 2e4) return { unit: "day" };
  // Samples a step or a wave can be seen in are between about a millisecond and two seconds apart.
  return { unit: gap <= 2 ? "s" : gap < 1000 ? "ms" : gap > 2e6 ? "ns" : "", isGuess: true };
}

/** The part of a second that goes with whole seconds. Without a unit, it is the smallest that holds all its values. */
function fractionFor({ columns }: Table, whole: number): Choice[] {
  if (!isWhole(columns[whole])) return [];
  const stem = ({ words }: Column) => words.filter((word) => !TIME_WORDS.test(word)).join(" ");
  const fractions = columns.flatMap((other, column) => {
    const sample = firstValues(other.values);
    const fits = (name: string) => sample.every((value) => value >= 0 && value * scaleOf(name, "time") < 1);
    const isFraction = other.words.some((word) => FRACTION_WORDS.test(word));
    const isFellow = stem(other) === stem(columns[whole]) || other.words.length === 1;
    const units = isFraction ? ["s", ...SMALL_UNITS] : SMALL_UNITS.filter((name) => isFellow && name === other.unit);
    const unit = column !== whole && other.kind === "number" && units.find(fits);
    return unit ? [{ column, unit, isNearest: stem(other) === stem(columns[whole]) }] : [];
  });
  const best = fractions.find(({ isNearest }) => isNearest) ?? fractions[0];
  return best ? [{ column: best.column, unit: best.unit }] : [];
}

/** Minutes and hours in columns of their own, beside one of seconds that stays under 60. */
function largerPartsFor({ columns }: Table, seconds: number): Choice[] {
  if (firstValues(columns[seconds].values).some((value) => value > 61)) return [];
  return Object.entries({ min: /^(min|minutes?|m[mn])$/, hour: /^(hours?|hh?|hr)$/ }).flatMap(([unit, pattern]) => {
    const column = columns.findLastIndex(({ words, kind }) => kind === "number" && pattern.test(words.join("")));
    return column < 0 ? [] : [{ column, unit }];
  });
}

export function timeIn(table: Table, column: number): TimeChoice {
  const choice = { column, ...unitOf(table.columns[column]) };
  const plus = choice.unit === "s" ? [...largerPartsFor(table, column), ...fractionFor(table, column)] : [];
  return plus.length ? { column, unit: "s", plus } : choice;
}

/** In the unit of its first column. A time of day takes its date from a column of dates. */
export function rawTimes({ columns, lines }: Table, { column, unit, plus = [] }: TimeChoice): Float64Array {
  if (column === ROWS) return Float64Array.from(lines.keys());
  const { kind, values } = columns[column];
  const dates = kind === "clock" && columns.find((other) => other.kind === "date" && likeness(other) === 0);
  if (!dates && plus.length === 0) return values;
  const scales = plus.map((part) => scaleOf(part.unit, "time") / scaleOf(unit, "time"));
  return values.map((value, row) =>
    plus.reduce(
      (sum, part, i) => sum + scales[i] * columns[part.column].values[row],
      value + (dates ? DAY * Math.floor(dates.values[row] / DAY) : 0),
    ),
  );
}

/** Of its first rows: how many have a time, their mean gap in seconds, and how far their gaps stray from it. */
function rhythmOf(table: Table, choice: TimeChoice) {
  const sample = firstValues(rawTimes(table, choice).subarray(0, 2000));
  // Without restarts and the odd pause, which are no part of a rhythm.
  const rising = gapsIn(sample)
    .filter((one) => one >= 0)
    .sort((a, b) => a - b);
  const gaps = rising.slice(0, Math.ceil(0.997 * rising.length));
  const gap = mean(gaps) ?? 0;
  const unevenness = gaps.reduce((sum, one) => sum + Math.abs(one / gap - 1), 0) / gaps.length;
  return { count: sample.length, gap: gap * scaleOf(choice.unit, "time"), unevenness };
}

function countedAt({ columns }: Table, rate: number): TimeChoice {
  const counts = (column: Column) =>
    COUNTER.test(column.words.join("")) && isWhole(column) && median(gapsIn(firstValues(column.values))) === 1;
  return { column: columns.findIndex(counts), unit: "s", rate };
}

/** By its name, unless another keeps the same time far more evenly, as a sensor's clock does beside times of arrival. */
export function guessTime(table: Table): TimeChoice | null {
  const scores = table.columns.map(likeness);
  const places = [...scores.keys()].filter((i) => scores[i] > 0).sort((a, b) => scores[b] - scores[a]);
  const candidates = places.slice(0, 8).map((column) => {
    const choice = timeIn(table, column);
    return { choice, words: table.columns[column].words, ...rhythmOf(table, choice) };
  });
  const fullest = Math.max(...candidates.map(({ count }) => count));
  const full = candidates.filter(({ count }) => count >= 0.9 * fullest);
  const rate = rateInTitle(table);
  const [named] = full;
  if (!named || (rate && !named.choice.unit)) return rate ? countedAt(table, rate) : null;
  const isStamp = ({ words, unevenness }: typeof named) =>
    words.includes("header") && words.includes("stamp") && unevenness < Math.max(0.5, named.unevenness);
  const isSteadier = ({ gap, unevenness }: typeof named) =>
    named.unevenness > 0.1 && unevenness < named.unevenness / 2 && Math.abs(gap / named.gap - 1) < 0.2;
  return (full.find(isStamp) ?? full.find(isSteadier) ?? named).choice;
}

/** The guess, with what a person said. */
export function timeFor(table: Table, { columns, units, rate }: Corrections): TimeChoice | undefined {
  if (rate && (columns?.time ?? "none") === "none") return countedAt(table, rate);
  if (columns?.time === "none") return undefined;
  const choice = columns?.time ? timeIn(table, columnCalled(table, columns.time)) : guessTime(table);
  if (choice && rate) return { column: choice.column, unit: "s", rate };
  if (!units?.time) return choice ?? undefined;
  // A time whose unit could not be told gives way to the title's rate, but not once it has a unit.
  const column = choice?.rate ? table.columns.findIndex(isTime) : (choice?.column ?? ROWS);
  if (column === ROWS) throw new InputError(`${table.name} has no column of time for the unit ${units.time}`);
  return { column, unit: units.time, plus: choice?.plus };
}
