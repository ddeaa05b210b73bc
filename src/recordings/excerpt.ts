// The part of a recorded file that one run uses, as a scenario carries it.
import { DECK_AXES, type DeckAxis, perAxis } from "../deck/deck.ts";
import { positionOf } from "../deck/motion.ts";
import { Spline } from "../deck/Spline.ts";
import { type Clock, listHeaders } from "../files/csv/clock.ts";
import { Tally } from "../files/csv/Tally.ts";
import type { Table } from "../files/csv/table.ts";
import { median } from "../math/scalars.ts";
import { lastAtMost } from "../math/search.ts";
import { InputError, quote } from "../scenario/errors.ts";
import { LIMITS } from "../scenario/limits.ts";
import type { Scenario } from "../scenario/schema.ts";
import { CUT_OFF, integrateTwice } from "./integrate.ts";
import { type DeckMapping, isAcceleration, isTilt, unitsOf } from "./mapping.ts";

export interface Excerpt {
  recording: NonNullable<Scenario["recording"]>;
  /** What was skipped, mended or assumed. */
  notes: string[];
}

/** Seconds into the file. */
export interface Window {
  start: number;
  duration: number;
}

/** Kept on both sides of the window, s: the planner looks ahead, and a spline is least true at its ends. */
const MARGIN = 5;
/** Read on both sides, s, where there are accelerations to integrate. */
const SETTLING = 40;
/** Integrated accelerations are kept at this rate, Hz. */
const INTEGRATED_RATE = 50;
/** A gap is long if it is more than this many usual intervals, and more than this many seconds. */
const LONG_GAP = { intervals: 5, seconds: 1 };
/** A position this far from zero throughout, m, is in some far-off frame. */
const FAR = 20;

const seconds = (time: number) => `${Number(time.toFixed(2))} s`;

interface Series {
  times: Float64Array;
  values: Float64Array;
  integrate: boolean;
}

/** One axis's samples in SI, from the window and around it, as far as a long gap on either side. */
function seriesOf(
  table: Table,
  clock: Clock,
  axis: DeckAxis,
  mapping: DeckMapping,
  window: Window,
  notes: string[],
): Series | null {
  const choice = mapping[axis];
  if (!choice) return null;
  const { header, values, unit: written } = table.columns[choice.column];
  const units = unitsOf(axis);
  if (!Object.hasOwn(units, choice.unit)) {
    const problem = choice.unit ? `is ${quote(choice.unit)}, which does not suit ${axis}` : "cannot be told";
    throw new InputError(
      `${table.name}: the unit of ${quote(header)} (from line ${table.lines[0]}) ${problem}; choose one of ${Object.keys(units).join(", ")}`,
    );
  }
  if (!written) notes.push(`Read ${quote(header)} in ${choice.unit}.`);
  const integrate = isAcceleration(choice.unit);
  const [from, to] = [window.start, window.start + window.duration];
  const reach = integrate ? SETTLING : MARGIN;
  const blanks = new Tally();
  let kept: number[] = [];
  const last = Math.min(clock.times.length - 1, lastAtMost(clock.times, to + reach) + 1);
  for (let i = Math.max(0, lastAtMost(clock.times, from - reach)); i <= last; i++) {
    if (Number.isNaN(values[clock.rows[i]])) blanks.add(table.lines[clock.rows[i]]);
    else kept.push(i);
  }
  notes.push(...blanks.note("blank cell", (cells) => `Bridged ${cells} in ${quote(header)}`));
  const timeOf = (i: number) => clock.times[i];
  const usual = median(Array.from(clock.times.subarray(1, 2000), (time, i) => time - clock.times[i]));
  const own = median(kept.slice(1, 2000).map((i, k) => timeOf(i) - timeOf(kept[k])));
  const longest = Math.max(LONG_GAP.seconds, LONG_GAP.intervals * (kept.length > 10 ? own : usual));
  if (kept.length < 2 || timeOf(kept[0]) > from + longest || timeOf(kept[kept.length - 1]) < to - longest) {
    throw new InputError(
      `${table.name}: ${quote(header)} is blank at an end of the window from ${seconds(from)} to ${seconds(to)}`,
    );
  }
  let [first, end] = [0, kept.length];
  for (let k = 1; k < end; k++) {
    const [before, after] = [timeOf(kept[k - 1]), timeOf(kept[k])];
    if (after - before <= longest) continue;
    if (after <= from) first = k;
    else if (before >= to) end = k;
    else {
      const where = `from ${seconds(before)} to ${seconds(after)} (line ${table.lines[clock.rows[kept[k]]]})`;
      throw new InputError(
        `${table.name} has a gap of ${seconds(after - before)} ${where}; choose a window that ends before it or starts after it`,
      );
    }
  }
  kept = kept.slice(first, end);
  return {
    times: Float64Array.from(kept, (i) => timeOf(i) - from),
    values: Float64Array.from(kept, (i) => units[choice.unit] * values[clock.rows[i]]),
    integrate,
  };
}

function evenTimes(from: number, to: number, rate: number): Float64Array {
  const count = Math.max(3, Math.ceil((to - from) * rate) + 1);
  return Float64Array.from({ length: count }, (_, i) => from + ((to - from) * i) / (count - 1));
}

function positionsOf({ times, values, integrate }: Series): Omit<Series, "integrate"> {
  if (!integrate) return { times, values };
  const grid = evenTimes(times[0], times[times.length - 1], INTEGRATED_RATE);
  return { times: grid, values: integrateTwice(times, values, grid) };
}

const toNanos = (value: number) => Math.round(value * 1e9) / 1e9 + 0;

export function excerptOf(table: Table, clock: Clock, mapping: DeckMapping, window: Window): Excerpt {
  const { name } = table;
  const length = clock.times[clock.times.length - 1];
  if (!DECK_AXES.some((axis) => mapping[axis])) {
    throw new InputError(
      `${name} has no column that looks like x, y, z, surge, sway, heave, roll or pitch; name one of ${listHeaders(table)}`,
    );
  }
  if (window.start + window.duration > length + 1e-6) {
    const wanted = `from ${seconds(window.start)} to ${seconds(window.start + window.duration)}`;
    throw new InputError(
      `${name} ends at ${seconds(length)}, so the window ${wanted} is past its end; start earlier or shorten the duration`,
    );
  }
  const notes = [...table.notes, ...clock.notes];
  const read = perAxis((axis) => seriesOf(table, clock, axis, mapping, window, notes));
  const integrated = DECK_AXES.filter((axis) => read[axis]?.integrate);
  if (integrated.length)
    notes.push(`Integrated ${integrated.join(", ")} twice, leaving out drift slower than ${1 / CUT_OFF} s.`);
  const curves = perAxis((axis) => read[axis] && positionsOf(read[axis]));

  // Every time that any axis has: a spline is not changed by adding points that lie on it.
  const all = Float64Array.from(DECK_AXES.flatMap((axis) => Array.from(curves[axis]?.times ?? [], toNanos))).sort();
  const first = Math.max(0, lastAtMost(all, -MARGIN));
  let time = Array.from(all.subarray(first, lastAtMost(all, window.duration + MARGIN) + 2)).filter(
    (value, i, list) => i === 0 || value - list[i - 1] > 1e-6,
  );
  if (time.length > LIMITS.recordingSamples) {
    const rate = (LIMITS.recordingSamples - 2) / (time[time.length - 1] - time[0]);
    notes.push(
      `Thinned ${time.length} samples to ${Number(rate.toPrecision(3))} a second, since a scenario holds at most ${LIMITS.recordingSamples}.`,
    );
    time = Array.from(evenTimes(time[0], time[time.length - 1], rate), toNanos);
  }
  if (time[0] > 0) time.unshift(0);
  if (time[time.length - 1] < window.duration) time.push(window.duration);

  const axes = perAxis((axis) => {
    const curve = curves[axis];
    if (!curve) return [];
    const spline = Spline.through(curve.times, curve.values);
    const origin = !isTilt(axis) && Math.abs(positionOf(spline, 0)) > FAR ? Math.round(positionOf(spline, 0)) : 0;
    if (origin) notes.push(`Moved the origin of ${axis} by ${origin} m.`);
    const values = time.map((when) => toNanos(positionOf(spline, when) - origin));
    const limit = isTilt(axis) ? LIMITS.recordedAngle : LIMITS.recordedLength;
    const at = values.findIndex((value) => !(Math.abs(value) <= limit));
    if (at < 0) return values;
    const unit = isTilt(axis) ? "rad" : "m";
    throw new InputError(
      `${name}: ${axis} is ${values[at].toPrecision(3)} ${unit} at ${seconds(window.start + time[at])}; the limit is ±${limit} ${unit}. Check its unit`,
    );
  });
  return {
    recording: {
      name: name.split(/[\\/]/).at(-1)?.slice(0, LIMITS.nameLength) ?? "",
      start: window.start,
      time,
      ...axes,
    },
    notes,
  };
}

/** With the recording as the deck's whole motion. */
export function onRecording(scenario: Scenario, recording: Excerpt["recording"]): Scenario {
  const kind = scenario.deck.kind === "pontoon" ? "ship" : scenario.deck.kind;
  return { ...scenario, recording, deck: { kind } };
}
