// Questions about a reading's units and signs, asked before it is used and again once its values are known.

import { DECK_AXES, type DeckAxis } from "../deck/deck.ts";
import { timeUnitAnswers } from "../files/tables/clock.ts";
import { CONVENTIONS } from "../files/tables/conventions.ts";
import { type Answer, Question } from "../files/tables/corrections.ts";
import { withoutFills } from "../files/tables/fills.ts";
import { baseName } from "../files/tables/recognise.ts";
import { statedSign } from "../files/tables/signs.ts";
import { firstValues, listHeaders, placeOf } from "../files/tables/table.ts";
import { usualGap } from "../files/tables/timeColumns.ts";
import { deviation, GRAVITY, mean, median, TAU } from "../math/scalars.ts";
import { interpolate } from "../math/search.ts";
import { quote } from "../scenario/errors.ts";
import { isTilt } from "./columns.ts";
import { isInside, type Reading, type Series, seconds, usualInterval, valuesInside } from "./series.ts";
import { type AxisChoice, isAcceleration, PLAUSIBLE, swingOf } from "./units.ts";

/** No wave takes longer than this, s. */
const LONGEST_PERIOD = 30;

/** One answer for each unit, and one that leaves the columns out. Columns that share a doubt share the answer. */
export function unitQuestion({ table, mapping }: Reading, axis: DeckAxis, why: string, units: string[]): Question {
  const { column, doubt } = mapping[axis] as AxisChoice;
  const fellows = DECK_AXES.filter(
    (other) => other === axis || (doubt && mapping[other]?.doubt?.why === doubt.why && isTilt(other) === isTilt(axis)),
  );
  const forEach = (value: string) => Object.fromEntries(fellows.map((one) => [one, value]));
  const answers: Answer[] = [...new Set(units)].map((unit) => ({
    label: isAcceleration(unit) ? `An acceleration in ${unit}` : `In ${unit}`,
    corrections: { units: forEach(unit) },
  }));
  if (DECK_AXES.some((other) => mapping[other] && !fellows.includes(other))) {
    answers.push({ label: "Leave it out", corrections: { columns: forEach("none") } });
  }
  return new Question(
    `${table.name}: the unit of ${quote(table.columns[column].header)} (from ${placeOf(table, 0)}) ${why}`,
    answers,
  );
}

/** From how often the values swing across their mean. Null if they hardly do. */
function periodOf({ table, clock }: Reading, column: number): number | null {
  const all = withoutFills(table.columns[column]);
  const sample = firstValues(all, Infinity);
  const [middle, band] = [mean(sample) ?? 0, deviation(sample) / 2];
  let [side, swings] = [0, -1];
  for (const row of clock.rows) {
    const now = Math.abs(all[row] - middle) > band ? Math.sign(all[row] - middle) : side;
    if (now !== side) [side, swings] = [now, swings + 1];
  }
  return swings >= 2 ? (2 * clock.times[clock.times.length - 1]) / (swings + 1) : null;
}

/** A count of milliseconds passes for seconds, and one of microseconds for milliseconds, until the waves are timed. */
function checkTimeUnit(reading: Reading): void {
  const { table, mapping } = reading;
  const { time } = mapping;
  if (!time?.isGuess || !(usualGap(firstValues(table.columns[time.column].values)) >= 0.5)) return;
  const periods = DECK_AXES.flatMap(
    (axis) =>
      (table.columns[mapping[axis]?.column ?? -1] && periodOf(reading, (mapping[axis] as AxisChoice).column)) || [],
  );
  if (periods.length === 0 || Math.min(...periods) <= LONGEST_PERIOD) return;
  const subject = `the unit of the time in ${quote(table.columns[time.column].header)} (from ${placeOf(table, 0)})`;
  throw new Question(
    `${table.name}: ${subject} cannot be told: in ${time.unit}, one wave would take ${seconds(Math.min(...periods))}`,
    timeUnitAnswers(table, time).sort(
      (a, b) => Number(a.corrections.units?.time === time.unit) - Number(b.corrections.units?.time === time.unit),
    ),
    "rate",
  );
}

export function checkMapping(reading: Reading): void {
  const { table, mapping } = reading;
  if (!DECK_AXES.some((axis) => mapping[axis])) {
    const wanted = "a position, an acceleration, an orientation, heave, roll or pitch";
    throw new Question(
      `${table.name} has no column that looks like ${wanted} among ${listHeaders(table)}`,
      [],
      "columns",
    );
  }
  for (const axis of DECK_AXES) {
    const doubt = mapping[axis]?.doubt;
    if (doubt) throw unitQuestion(reading, axis, doubt.why, doubt.units);
  }
  checkTimeUnit(reading);
  checkKind(reading);
}

/** A unit that was guessed from the whole file must also make sense of the window. */
export function checkGuess(reading: Reading, axis: DeckAxis, series: Series): void {
  const { table, mapping } = reading;
  const { column, unit, isGuess } = mapping[axis] as AxisChoice;
  if (!isGuess) return;
  if (unit === "deg") {
    const swings = (["roll", "pitch"] as const).flatMap((tilt) => {
      const values = table.columns[mapping[tilt]?.column ?? -1]?.values;
      return values
        ? swingOf(series.rows.filter((_, i) => isInside(reading, series.times[i])).map((row) => values[row] || 0))
        : [];
    });
    const couldBeRadians = withoutFills(table.columns[column]).every((value) => !(Math.abs(value) > TAU));
    if (couldBeRadians && Math.max(...swings) <= PLAUSIBLE.angle)
      throw unitQuestion(reading, axis, "cannot be told", ["deg", "rad"]);
  }
  if (unit !== "m") return;
  // Over a fifth of a second, so that a sensor's noise does not count.
  const lag = Math.max(0.2, usualInterval(series.times));
  const at = (time: number) => interpolate(series.times, series.values, time);
  const bends = series.times
    .filter((time) => time > lag && time < reading.window.duration - lag)
    .map((time) => (at(time - lag) - 2 * at(time) + at(time + lag)) / lag ** 2);
  const shaking = median(bends.map(Math.abs)) / GRAVITY;
  if (shaking > 0.8) {
    throw unitQuestion(reading, axis, `cannot be told: in metres, the deck would shake at ${shaking.toFixed(1)} g`, [
      "cm",
      "mm",
      "m/s2",
      "m",
    ]);
  }
}

/** A column of angles and a quaternion that tell different stories leave it open which is the deck's. */
export function checkAgreement(reading: Reading, axis: DeckAxis, angles: Series, fromQuaternion: Series): void {
  const { table, mapping } = reading;
  if (mapping.said.columns?.[axis] || mapping.flips.includes(axis)) return;
  const gaps = {
    ...angles,
    values: angles.values.map(
      (value, i) => value - interpolate(fromQuaternion.times, fromQuaternion.values, angles.times[i]),
    ),
  };
  const [apart, size] = [gaps, fromQuaternion].map((series) => deviation(valuesInside(reading, series)));
  if (size === 0 || apart < 0.25 * size + 0.001) return;
  const named = (["roll", "pitch"] as const).filter((tilt) => table.columns[mapping[tilt]?.column ?? -1]);
  const columns = (name: (tilt: DeckAxis) => string) => ({
    columns: Object.fromEntries(named.map((tilt) => [tilt, name(tilt)])),
  });
  throw new Question(
    `${table.name}: ${quote(angles.header)} is not the ${axis} that the quaternion gives (from ${placeOf(table, angles.rows[0])})`,
    [
      { label: "Trust the quaternion", corrections: columns(() => "orientation") },
      { label: "Trust the angles", corrections: columns((tilt) => String((mapping[tilt] as AxisChoice).column + 1)) },
    ],
  );
}

/** Makers and autopilots whose axes are z down unless someone has turned them. */
const USUALLY_MARINE =
  /seapath|seatex|kongsberg|\bsbg|ekinox|apogee|octans|phins|pos ?mv|applanix|norsub|vectornav|microstrain|pixhawk|px4|ardupilot|mavlink|time.boot.ms|rollspeed/i;

/** Asks, where the sensor is of such a kind and nothing settles the signs that would differ. */
function checkKind({ table, mapping }: Reading): void {
  const texts = [baseName(table.name), table.title, ...table.columns.map(({ header }) => header)];
  const [kind] = USUALLY_MARINE.exec(texts.join(" ").replaceAll("_", " ")) ?? [];
  if (!kind || mapping.axesBecause || mapping.said.flips?.length) return;
  const open = (["y", "z", "pitch"] as const).filter((axis) => {
    const column = mapping[axis]?.column;
    return column !== undefined && (column < 0 || statedSign(table, column, axis) === null);
  });
  if (open.length === 0) return;
  throw new Question(
    `${table.name} speaks of ${quote(kind)}, whose data mostly count heave down and pitch bow up, and nothing says how it counts ${open.join(", ")}`,
    (["marine", "z-up"] as const).map((axes) => ({ label: CONVENTIONS[axes].title, corrections: { axes } })),
  );
}
