// An accelerometer tilts with the deck, so a part of gravity shows as sway. Turning it level takes that out.
import { vec3 } from "gl-matrix";
import { CONVENTIONS, inOurAxes, LETTERS } from "../files/tables/conventions.ts";
import { Question } from "../files/tables/corrections.ts";
import { scaleOf } from "../files/tables/headers.ts";
import { meaningsOf, vectorOf } from "../files/tables/meaning.ts";
import { isConstant, placeOf } from "../files/tables/table.ts";
import { LEVEL_WORDS } from "../files/tables/vocabulary.ts";
import { DEGREE, deviation, GRAVITY, mean, median } from "../math/scalars.ts";
import { interpolate } from "../math/search.ts";
import { fromYawPitchRoll, newQuat, newVec3 } from "../math/vectors.ts";
import { quote } from "../scenario/errors.ts";
import { type Attitude, attitudeOfAngles, attitudeOfQuaternion, otherAxes, righting } from "./attitude.ts";
import { withoutLeaps } from "./leaps.ts";
import { columnSeries, cutShort, keeping, type Reading, type Series, valuesInside } from "./series.ts";
import type { AxisChoice } from "./units.ts";

/** Read on both sides of the window, s. */
const SETTLING = 40;
/** A steady lean beyond this is the sensor's, and gravity beyond the other is not where an orientation puts it. */
const [LEAN, ASTRAY] = [5 * DEGREE, 15 * DEGREE];

/** It ends short of where the sensor is picked up or put down, which would ring on into the window. */
function accelerationsIn(reading: Reading, column: number, scale: number): Series {
  const series = withoutLeaps(reading, columnSeries(reading, column, scale, SETTLING), "m/s²");
  const inside = valuesInside(reading, series);
  const middle = median(inside);
  const wild = inside.reduce((most, value) => Math.max(most, 3 * Math.abs(value - middle)), 0.4 * GRAVITY);
  return cutShort(reading, series, (i) => Math.abs(series.values[i] - middle) > wild, 1);
}

/** `parts` are in the file's axes, and the result in ours. */
function turned({ mapping }: Reading, base: Series, parts: Series[], { roll, pitch, mount }: Attitude): Series[] {
  const at = (series: Series | undefined, time: number) =>
    series ? interpolate(series.times, series.values, time) : 0;
  const tilt = newQuat();
  const vectors = base.times.map((time) => {
    const sensed = vec3.transformQuat(
      newVec3(),
      inOurAxes(
        mapping.axes,
        parts.map((part) => at(part, time)),
      ),
      mount,
    );
    return vec3.transformQuat(sensed, sensed, fromYawPitchRoll(tilt, 0, at(pitch, time), at(roll, time)));
  });
  return [0, 1, 2].map((i) => ({ ...base, values: vectors.map((vector) => vector[i]) }));
}

const meanOf = (reading: Reading, vector: Series[]) => vector.map((part) => mean(valuesInside(reading, part)) ?? 0);
const leanOf = ([x, y, z]: number[]) => Math.atan2(Math.hypot(x, y), z);

/** Levelling by an angle of the wrong sign doubles the part of gravity that it should take out. */
function checkSigns(reading: Reading, level: (attitude: Attitude) => Series[], attitude: Attitude): void {
  const { table, mapping } = reading;
  if (mapping.said.axes || mapping.said.flips?.length) return;
  const flips = (["pitch", "roll"] as const).filter((axis, across) => {
    const angles = attitude[axis];
    if (!angles) return false;
    const opposite = { ...attitude, [axis]: { ...angles, values: angles.values.map((value) => -value) } };
    const [asIs, flipped] = [attitude, opposite].map((one) => deviation(valuesInside(reading, level(one)[across])));
    return flipped < 0.3 * asIs;
  });
  if (flips.length === 0) return;
  throw new Question(`${table.name}: gravity in the accelerations tilts the opposite way to ${flips.join(" and ")}`, [
    { label: `Turn the sign of ${flips.join(" and ")}`, corrections: { flips } },
    { label: "The signs are right", corrections: { axes: mapping.axes } },
  ]);
}

/** What the sensor's tilt is known from, if it is of use. An orientation that never changes is a sensor's "none". */
function attitudeFor(reading: Reading, vector: number[], hasGravity: boolean): Attitude | null {
  const { table, mapping } = reading;
  const { orientation } = mapping;
  const isStill = (column: number) => isConstant(table.columns[column].values);
  const isLevel =
    vector.filter(isStill).length >= 2 || meaningsOf(table)[vector[0]].words.some((word) => LEVEL_WORDS.has(word));
  if (isLevel || mapping.said.columns?.orientation === "none") return null;
  if (orientation && !orientation.columns.every(isStill)) return attitudeOfQuaternion(reading, orientation, SETTLING);
  const angles = hasGravity ? attitudeOfAngles(reading, SETTLING) : null;
  return angles?.roll || angles?.pitch ? angles : null;
}

/** The accelerations of one column in m/s², as a level sensor would have measured them. Gravity stays, as a constant. */
export function levelledAccelerations(reading: Reading, { column, unit }: AxisChoice): Series {
  const { table, mapping, notes } = reading;
  const scale = scaleOf(unit, "acceleration");
  const vector = vectorOf(table, column);
  if (!vector) return accelerationsIn(reading, column, scale);
  const parts = vector.map((one) => accelerationsIn(reading, one, scale));
  const own = parts[vector.indexOf(column)];
  const up = inOurAxes(mapping.axes, meanOf(reading, parts));
  const hasGravity = Math.abs(Math.hypot(...up) / GRAVITY - 1) < 0.15;
  let attitude = attitudeFor(reading, vector, hasGravity);
  if (attitude)
    notes.push(
      `Turned the accelerations level by the ${mapping.orientation ? "orientation" : "roll and pitch"}${hasGravity ? ", and took gravity out" : ""}.`,
    );
  else if (hasGravity) {
    notes.push("Took gravity out as a constant. With no orientation, a tilt of the sensor reads as surge or sway.");
    const isAsSaid = mapping.said.axes && leanOf(up) > Math.PI - ASTRAY;
    if (leanOf(up) > LEAN && !isAsSaid) {
      notes.push(
        `Gravity shows the sensor ${Math.round(leanOf(up) / DEGREE)}° from level, so its accelerations were turned by that.`,
      );
      attitude = { mount: righting(up) };
    }
  }
  if (!attitude) return own;
  const others = [...parts, attitude.roll ?? own, attitude.pitch ?? own];
  const [from, to] = [
    Math.max(...others.map(({ times }) => times[0])),
    Math.min(...others.map(({ times }) => times[times.length - 1])),
  ];
  const shared = keeping(own, (i) => own.times[i] >= from && own.times[i] <= to);
  const level = (one: Attitude) => turned(reading, shared.times.length < 2 ? own : shared, parts, one);
  const ours = level(attitude);
  const astray = leanOf(meanOf(reading, ours));
  if (hasGravity && astray > ASTRAY) {
    throw new Question(
      `${table.name}: turned level, ${quote(own.header)} and its fellows have gravity ${Math.round(astray / DEGREE)}° from the vertical (from ${placeOf(table, own.rows[0])})`,
      [...otherAxes(reading), { label: "Do not turn them", corrections: { columns: { orientation: "none" } } }],
    );
  }
  if (hasGravity && !mapping.orientation) checkSigns(reading, level, attitude);
  const letter = LETTERS[vector.indexOf(column)];
  const along = LETTERS.map((one) => CONVENTIONS[mapping.axes].along[one]);
  const place = along.findIndex(([source]) => source === letter);
  return { ...ours[place], values: ours[place].values.map((value) => along[place][1] * value) };
}
