// A table's rows in order of time.
import { median } from "../../math/scalars.ts";
import { InputError, quote } from "../../scenario/errors.ts";
import { runsOf, type Ticks, unwrap } from "./clockFaults.ts";
import { type Answer, Question } from "./corrections.ts";
import { scaleOf } from "./headers.ts";
import { Tally } from "./Tally.ts";
import { firstValues, listHeaders, placeOf, type Table } from "./table.ts";
import { ROWS, rawTimes, type TimeChoice, usualGap } from "./timeColumns.ts";

export interface Clock {
  /** Rising, from 0, s. */
  times: Float64Array;
  /** The table's row at each of those times. */
  rows: Uint32Array;
  /** What the file's own clock showed at 0, s. */
  origin: number;
  /** The places in `times` at which the file's clock starts again. Each run is put after the last. */
  restarts: number[];
  notes: string[];
}

/** Samples further apart than this, s, cannot show a step or a wave. */
const WIDEST_GAP = 5;
/** Rows that share a time lose nothing that matters if what is left is closer than this, s. */
const FINE_GAP = 0.05;

/** The units in which those samples would be a likely time apart, the likeliest first. */
export function timeUnitAnswers(table: Table, choice: TimeChoice): Answer[] {
  const gap = usualGap(firstValues(rawTimes(table, choice)));
  const oddness = (unit: string) => Math.abs(Math.log10((gap * scaleOf(unit, "time")) / 0.02));
  return ["s", "ms", "us", "ns"]
    .filter((unit) => oddness(unit) < 2.5)
    .sort((a, b) => oddness(a) - oddness(b))
    .map((unit) => ({
      label: `In ${unit}: ${Number((1 / (gap * scaleOf(unit, "time"))).toPrecision(3))} samples a second`,
      corrections: { units: { time: unit } },
    }));
}

function ticksOf(table: Table, choice: TimeChoice): Ticks {
  const raw = rawTimes(table, choice).slice();
  const rows = [...raw.keys()].filter((row) => !Number.isNaN(raw[row]));
  const scale = choice.rate ? 1 / choice.rate : scaleOf(choice.unit, "time");
  const gap = usualGap(firstValues(raw));
  const isWallClock = table.columns[choice.column]?.kind !== "number" || raw[rows[0]] * scale > 6e8;
  return { table, raw, rows, scale, gap, isWallClock: isWallClock && !choice.rate };
}

function checkTicks({ table, raw, rows, scale, gap }: Ticks, choice: TimeChoice, subject: string): void {
  if (gap === undefined) throw new InputError(`${table.name} has fewer than two different times in ${subject}`);
  if (rows.length < raw.length / 2) {
    const first = placeOf(table, raw.findIndex(Number.isNaN));
    const message = `${table.name}: ${raw.length - rows.length} of ${raw.length} rows have no time in ${subject} that can be read (the first at ${first})`;
    const isData = (row: number) => table.columns.some(({ values }) => !Number.isNaN(values[row]));
    if (raw.filter((time, row) => Number.isNaN(time) && isData(row)).length > rows.length)
      throw new Question(message, [], "rate");
  }
  if (scale && (choice.rate || gap * scale <= WIDEST_GAP)) return;
  if (table.columns[choice.column].kind !== "number") {
    const apart = `${table.name}: the times in ${subject} are ${Number(gap.toPrecision(3))} s apart`;
    if (new Set(raw).size < raw.length / 2) throw new Question(`${apart}, and many rows share each`, [], "rate");
    throw new InputError(
      `${apart}. Rows that far apart cannot hold waves or steps; give the sensor's own samples, at least one a second`,
    );
  }
  const problem = scale
    ? `does not fit: in ${choice.unit}, its samples are ${Number((gap * scale).toPrecision(3))} s apart`
    : "cannot be told";
  const message = `${table.name}: the unit of the time in ${subject} (from ${placeOf(table, 0)}) ${problem}`;
  throw new Question(message, timeUnitAnswers(table, choice), "rate");
}

/** Sorted, and without the rows that repeat a time. */
function inOrder(
  { table, raw, scale }: Ticks,
  run: number[],
  unordered: Tally,
  repeated: Tally,
  lost: Tally,
): number[] {
  const before = unordered.count;
  for (let i = 1; i < run.length; i++) if (raw[run[i]] < raw[run[i - 1]]) unordered.add(table.lines[run[i]]);
  if (unordered.count > before) run.sort((a, b) => raw[a] - raw[b]);
  const differ = (a: number, b: number) => table.columns.some(({ values }) => Math.abs(values[a] - values[b]) > 0);
  return run.filter((row, i) => {
    if (i === 0 || (raw[row] - raw[run[i - 1]]) * scale >= 1e-6) return true;
    repeated.add(table.lines[row]);
    if (differ(row, run[i - 1])) lost.add(table.lines[row]);
    return false;
  });
}

/** For a clock that is too coarse: the rows in each of its ticks give the rate. */
function rateAnswer({ raw, rows, scale, gap }: Ticks): Answer {
  const counts = new Map<number, number>();
  for (const row of rows.slice(0, 100_000)) counts.set(raw[row], (counts.get(raw[row]) ?? 0) + 1);
  const rate = Number((median([...counts.values()]) / (gap * scale)).toPrecision(4));
  return { label: `Evenly spaced, ${rate} a second`, corrections: { rate } };
}

export function readClockOf(table: Table, choice: TimeChoice | null | undefined): Clock {
  const { name, columns, lines, rowName } = table;
  if (!choice) throw new Question(`${name} has no column that looks like time among ${listHeaders(table)}`, [], "rate");
  const subject = choice.column === ROWS ? "its rows" : quote(columns[choice.column].header);
  const ticks = ticksOf(table, choice);
  const { raw, scale } = ticks;
  checkTicks(ticks, choice, subject);
  const [untimed, unordered, repeated, lost] = Array.from({ length: 4 }, () => new Tally(rowName));
  for (let row = 0; row < raw.length; row++) if (Number.isNaN(raw[row])) untimed.add(lines[row]);
  const mended = unwrap(ticks);
  const { runs, notes: strays } = runsOf(ticks);

  const [times, rows, restarts]: number[][] = [[], [], []];
  for (const run of runs.map((one) => inOrder(ticks, one, unordered, repeated, lost))) {
    const start = times.length ? Math.ceil(times[times.length - 1] + 1) : 0;
    if (start) restarts.push(times.length);
    for (const row of run) {
      // Whole microseconds, which is all that seconds since 1970 can hold.
      times.push(start + Math.round((raw[row] - raw[run[0]]) * scale * 1e6) / 1e6);
      rows.push(row);
    }
  }
  if (rows.length < 2 || !Number.isFinite(times[times.length - 1]))
    throw new InputError(`${name} has fewer than two different times in ${subject}`);
  if (lost.count >= 0.4 * raw.length && ticks.gap * scale > FINE_GAP) {
    const [message] = lost.note(
      "row",
      (count) => `${name}: ${count} of ${raw.length} would be lost, since they repeat a time in ${subject}`,
    );
    throw new Question(message.slice(0, -1), [rateAnswer(ticks)], "rate");
  }
  const notes = [
    ...(choice.isGuess && choice.unit !== "s" ? [`Read the time in ${subject} as ${choice.unit}.`] : []),
    ...untimed.note("row", (count) => `Skipped ${count} with no time`),
    ...mended,
    ...strays,
    ...restarts
      .slice(0, 3)
      .map((at) => `The clock starts again at ${placeOf(table, rows[at])}; that run is put at ${times[at]} s.`),
    ...unordered.note("row", (count) => `Sorted ${count} that went back in time`),
    ...repeated.note("row", (count) => `Skipped ${count} with a repeated time`),
  ];
  return {
    times: Float64Array.from(times),
    rows: Uint32Array.from(rows),
    origin: raw[rows[0]] * scale,
    restarts,
    notes,
  };
}

/** Up to where it first starts again. */
export function firstRunOf(clock: Clock): Clock {
  const [end] = clock.restarts;
  if (end === undefined) return clock;
  const notes = [...clock.notes.map((note) => note.replace(/that run is put at.*/, "the rest is left out."))];
  return { ...clock, times: clock.times.subarray(0, end), rows: clock.rows.subarray(0, end), restarts: [], notes };
}
