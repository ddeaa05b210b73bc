// The deck's roll and pitch, from a quaternion or from angles. The deck has no heading, which only turns its travel.

import { quat, vec3 } from "gl-matrix";
import { AXES, CONVENTIONS, inOurAxes } from "../files/tables/conventions.ts";
import { Question } from "../files/tables/corrections.ts";
import { isUnitLength, type Quaternion, withScalarFirst } from "../files/tables/quaternions.ts";
import { Tally } from "../files/tables/Tally.ts";
import { placeOf } from "../files/tables/table.ts";
import { DEGREE, median, wrapAngle } from "../math/scalars.ts";
import { newQuat, newVec3, type Quat, Z_AXIS } from "../math/vectors.ts";
import { yawOf } from "../measure/motion.ts";
import { quote } from "../scenario/errors.ts";
import { LIMITS } from "../scenario/limits.ts";
import { unwrapped, withoutLeaps } from "./leaps.ts";
import { signOf } from "./mapping.ts";
import { columnSeries, cutShort, type Reading, type Series, seriesOf, valuesInside } from "./series.ts";
import { type AxisChoice, isAcceleration, unitsOf } from "./units.ts";

export interface Attitude {
  roll?: Series;
  pitch?: Series;
  heading?: Series;
  /** Turns the sensor's axes to the deck's, where it lies on its side or its back. */
  mount: Quat;
}

/** The shortest turn that takes `up` to z. From straight down, it is half a turn about x. */
export function righting(up: ArrayLike<number>): Quat {
  const unit = vec3.normalize(newVec3(), up as number[]);
  if (unit[2] > -0.9) return quat.rotationTo(newQuat(), unit, Z_AXIS) as Quat;
  const rest = quat.rotationTo(newQuat(), newVec3(unit[0], -unit[1], -unit[2]), Z_AXIS);
  return quat.rotateX(rest, rest, Math.PI) as Quat;
}

export const otherAxes = ({ mapping }: Reading) =>
  AXES.filter((axes) => axes !== mapping.axes).map((axes) => ({
    label: CONVENTIONS[axes].title,
    corrections: { axes },
  }));

const withinLimit = (reading: Reading, series: Series) =>
  cutShort(reading, series, (i) => Math.abs(series.values[i]) > LIMITS.recordedAngle);

function checkOrder({ table }: Reading, { columns, isUnsure }: Quaternion): void {
  if (!isUnsure) return;
  const answer = (label: string, order: number[]) => ({
    label,
    corrections: { columns: { orientation: order.map((i) => i + 1).join() } },
  });
  const [first, , , last] = columns.map((column) => quote(table.columns[column].header));
  throw new Question(`${table.name}: it cannot be told whether the quaternion's w is ${first} or ${last}`, [
    answer(`w is ${last}`, columns),
    answer(`w is ${first}`, withScalarFirst(columns)),
  ]);
}

/** Nothing but the axes' convention tells a sensor on its side from a world whose y is up. */
function mountOf(reading: Reading, up: number[], row: number): Quat {
  const { table, mapping, notes } = reading;
  if (up[2] > Math.SQRT1_2) return newQuat();
  const isLevelled = mapping.z && isAcceleration(mapping.z.unit);
  const lean = `${Math.round(Math.acos(Math.max(-1, up[2])) / DEGREE)}° from upright`;
  if (!mapping.axesBecause && !isLevelled) {
    throw new Question(`${table.name}: with z up, its orientation is ${lean} (from ${placeOf(table, row)})`, [
      ...otherAxes(reading).reverse(),
      { label: "z is up, and the sensor lies so", corrections: { axes: mapping.axes } },
    ]);
  }
  notes.push(`The sensor lies ${lean}; the deck was taken to be square to its nearest axis.`);
  const largest = Math.max(...up.map(Math.abs));
  return righting(up.map((part, i) => (i === up.findIndex((one) => Math.abs(one) === largest) ? Math.sign(part) : 0)));
}

export function attitudeOfQuaternion(reading: Reading, quaternion: Quaternion, reach: number): Required<Attitude> {
  const { table, mapping, notes } = reading;
  checkOrder(reading, quaternion);
  const columns = quaternion.columns.map((column) => table.columns[column]);
  const flawed = new Tally(table.rowName);
  const partsAt = (row: number) => columns.map(({ values }) => values[row]);
  const valid = seriesOf(reading, columns[0].header, reach, (row) => {
    // Any mix of its parts shows whether it is repeated.
    if (isUnitLength(partsAt(row))) return partsAt(row).reduce((mix, part) => 2 * mix + part);
    if (!table.isJoined || !partsAt(row).every(Number.isNaN)) flawed.add(table.lines[row]);
    return Number.NaN;
  });
  notes.push(...flawed.note("quaternion", (count) => `Bridged ${count} whose length is not 1`));
  const turns = valid.rows
    .map(partsAt)
    .map((parts) => quat.normalize(newQuat(), [...inOurAxes(mapping.axes, parts), parts[3]]));
  const ups = turns.map((turn) => vec3.transformQuat(newVec3(), Z_AXIS, quat.conjugate(newQuat(), turn)));
  const along = (value: (up: vec3) => number): Series => ({ ...valid, values: ups.map(value) });
  const mount = mountOf(
    reading,
    [0, 1, 2].map((i) =>
      median(
        valuesInside(
          reading,
          along((up) => up[i]),
        ),
      ),
    ),
    valid.rows[0],
  );
  for (const up of ups) vec3.transformQuat(up, up, mount);
  const [roll, pitch] = [
    along((up) => Math.atan2(up[1], up[2])),
    along((up) => Math.atan2(-up[0], Math.hypot(up[1], up[2]))),
  ].map((series) => withinLimit(reading, withoutLeaps(reading, series, "rad")));
  const unmounted = quat.conjugate(newQuat(), mount);
  const heading = { ...valid, values: turns.map((turn) => yawOf(quat.multiply(turn, turn, unmounted) as Quat)) };
  return { roll, pitch, heading, mount };
}

/** From the columns for roll and pitch, with their signs as they will be used. */
export function attitudeOfAngles(reading: Reading, reach: number): Attitude {
  const { table, mapping, notes } = reading;
  const attitude: Attitude = { mount: newQuat() };
  for (const axis of ["roll", "pitch"] as const) {
    const choice = mapping[axis] as AxisChoice;
    if (!table.columns[choice?.column]) continue;
    let series = unwrapped(
      reading,
      columnSeries(reading, choice.column, signOf(mapping, axis) * unitsOf(axis)[choice.unit], reach),
    );
    if (axis === "roll" && valuesInside(reading, series).every((value) => Math.abs(Math.abs(value) - Math.PI) < 0.8)) {
      notes.push(`${quote(series.header)} stays near half a turn, so the sensor was taken to lie on its back.`);
      series = { ...series, values: series.values.map((value) => wrapAngle(value + Math.PI)) };
      attitude.mount = righting([0, 0, -1]);
    }
    attitude[axis] = withinLimit(reading, withoutLeaps(reading, series, "rad"));
  }
  return attitude;
}
