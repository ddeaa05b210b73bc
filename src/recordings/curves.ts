// Each axis of the deck as positions or angles, in SI and in our axes.

import { DECK_AXES, type DeckAxis, perAxis } from "../deck/deck.ts";
import { placeOf } from "../files/tables/table.ts";
import { interpolate } from "../math/search.ts";
import { InputError } from "../scenario/errors.ts";
import { LIMITS } from "../scenario/limits.ts";
import type { Attitude } from "./attitude.ts";
import { attitudeOfAngles, attitudeOfQuaternion } from "./attitude.ts";
import { isTilt } from "./columns.ts";
import { checkAgreement, checkGuess, unitQuestion } from "./doubts.ts";
import { alongShip, headingOf } from "./heading.ts";
import { CUT_OFF, integrateTwice } from "./integrate.ts";
import { withoutLeaps } from "./leaps.ts";
import { levelledAccelerations } from "./levelling.ts";
import { FROM_ORIENTATION, signOf } from "./mapping.ts";
import { columnSeries, cutShort, isInside, type Reading, type Series, seconds } from "./series.ts";
import { type AxisChoice, isAcceleration, unitsOf } from "./units.ts";

export interface Curve {
  times: ArrayLike<number>;
  values: ArrayLike<number>;
}

/** Kept on both sides of the window, s: the planner looks ahead, and a spline is least true at its ends. */
export const MARGIN = 5;
/** Integrated accelerations are kept at this rate, Hz. */
const INTEGRATED_RATE = 50;
/** A position this far from zero, m, is in some far-off frame. */
const FAR = 20;
/** No vehicle's deck goes faster, m/s. */
const FASTEST = 100;

export const limitOf = (axis: DeckAxis): number => (isTilt(axis) ? LIMITS.recordedAngle : LIMITS.recordedLength);

export function evenTimes(from: number, to: number, rate: number): Float64Array {
  const count = Math.max(3, Math.ceil((to - from) * rate) + 1);
  return Float64Array.from({ length: count }, (_, i) => from + ((to - from) * i) / (count - 1));
}

const scaled = (series: Series, scale: number): Series => ({
  ...series,
  values: series.values.map((value) => scale * value),
});

function firstBeyond(reading: Reading, axis: DeckAxis, { times, values }: Series): number {
  return values.findIndex((value, i) => isInside(reading, times[i]) && !(Math.abs(value) <= limitOf(axis)));
}

function checkLimit(reading: Reading, axis: DeckAxis, series: Series): Series {
  const { table, mapping, window } = reading;
  const at = firstBeyond(reading, axis, series);
  if (at < 0) return series;
  const { column, unit } = mapping[axis] as AxisChoice;
  const si = isTilt(axis) ? "rad" : "m";
  const where = `${seconds(window.start + series.times[at])} (${placeOf(table, series.rows[at])})`;
  const problem = `${axis} is ${series.values[at].toPrecision(3)} ${si} at ${where}; the limit is ±${limitOf(axis)} ${si}`;
  const smaller = ["deg", "cm", "mm"].filter((other) => unitsOf(axis)[other] < unitsOf(axis)[unit]);
  if (column === FROM_ORIENTATION || smaller.length === 0)
    throw new InputError(`${table.name}: ${problem}. Choose a window without it`);
  throw unitQuestion(reading, axis, `may not be ${unit}, since ${problem}`, smaller);
}

/** Positions or accelerations, with our signs, but along the file's own axes. */
function signed(reading: Reading, axis: DeckAxis): Series {
  const choice = reading.mapping[axis] as AxisChoice;
  const sign = signOf(reading.mapping, axis);
  if (isAcceleration(choice.unit)) return scaled(levelledAccelerations(reading, choice), sign);
  const raw = columnSeries(reading, choice.column, sign * unitsOf(axis)[choice.unit], MARGIN);
  checkGuess(reading, axis, raw);
  return withoutLeaps(reading, raw, "m");
}

/** Steady travel is the same to a walker as standing still, so it can be taken out where it would pass the limit. */
function positionsIn(reading: Reading, axis: DeckAxis, read: Series): Series {
  const { notes, window } = reading;
  const [start, end] = [0, window.duration].map((time) => interpolate(read.times, read.values, time));
  const origin = Math.abs(start) > FAR ? Math.round(start) : 0;
  if (origin) notes.push(`Moved the origin of ${axis} by ${origin} m.`);
  const less = (speed: number) => ({
    ...read,
    values: read.values.map((value, i) => value - origin - speed * read.times[i]),
  });
  const speed = (end - start) / window.duration;
  const travels = axis !== "z" && firstBeyond(reading, axis, less(0)) >= 0 && Math.abs(speed) < FASTEST;
  if (travels) notes.push(`Took steady travel of ${speed.toPrecision(3)} m/s out of ${axis}.`);
  const series = checkLimit(reading, axis, less(travels ? speed : 0));
  return cutShort(reading, series, (i) => Math.abs(series.values[i]) > limitOf(axis));
}

function integrated(reading: Reading, axis: DeckAxis, { times, values }: Series): Curve {
  const grid = evenTimes(times[0], times[times.length - 1], INTEGRATED_RATE);
  const positions = integrateTwice(Float64Array.from(times), Float64Array.from(values), grid);
  const farthest = positions.reduce(
    (most, value, i) => (isInside(reading, grid[i]) ? Math.max(most, Math.abs(value)) : most),
    0,
  );
  if (farthest <= limitOf(axis)) return { times: grid, values: positions };
  throw unitQuestion(
    reading,
    axis,
    `may not be ${reading.mapping[axis]?.unit}, since ${axis} would reach ${farthest.toPrecision(3)} m`,
    ["m/s2", "cm/s2", "mg"],
  );
}

export function curvesOf(reading: Reading): Record<DeckAxis, Curve | null> {
  const { mapping, notes } = reading;
  const angles = attitudeOfAngles(reading, MARGIN);
  const hasTilt = mapping.roll || mapping.pitch;
  const turned = hasTilt && mapping.orientation && attitudeOfQuaternion(reading, mapping.orientation, MARGIN);
  const heading = headingOf(reading, turned ? turned.heading : undefined);
  const curves = perAxis((axis): Curve | null => {
    const choice = mapping[axis];
    if (!choice) return null;
    if (!isTilt(axis)) {
      const series = axis === "z" ? signed(reading, axis) : alongShip(axis, heading, (one) => signed(reading, one));
      return (isAcceleration(choice.unit) ? integrated : positionsIn)(reading, axis, series);
    }
    const own = angles[axis];
    if (own) checkGuess(reading, axis, own);
    if (own && turned) checkAgreement(reading, axis, own, turned[axis]);
    return checkLimit(reading, axis, own ?? scaled((turned as Required<Attitude>)[axis], signOf(mapping, axis)));
  });
  const twice = DECK_AXES.filter((axis) => isAcceleration(mapping[axis]?.unit ?? ""));
  if (twice.length) notes.push(`Integrated ${twice.join(", ")} twice, leaving out drift slower than ${1 / CUT_OFF} s.`);
  return curves;
}
