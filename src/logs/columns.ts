// A log's matched columns, in SI units and the torso's frame, with their blanks filled.

import { withoutFills } from "../files/tables/fills.ts";
import { scaleOf } from "../files/tables/headers.ts";
import { Tally } from "../files/tables/Tally.ts";
import type { Table } from "../files/tables/table.ts";
import { interpolate } from "../math/search.ts";
import { newQuat } from "../math/vectors.ts";
import type { Robot } from "../robots/robot.ts";
import { InputError, quote } from "../scenario/errors.ts";
import type { SignalName } from "../simulation/signals.ts";
import { signalsOf } from "../simulation/signals.ts";
import { alignBase, turnsFromEuler } from "./poses.ts";
import { EULER, type Mapping, type Target, TURN, targetsOf, unitOfTarget } from "./targets.ts";

function withBlanksHeld(series: Float64Array): Float64Array {
  let last = series.find(Number.isFinite) as number;
  for (let row = 0; row < series.length; row++) last = series[row] = Number.isNaN(series[row]) ? last : series[row];
  return series;
}

function withBlanksBridged(times: Float64Array, series: Float64Array): Float64Array {
  const known = times.filter((_, row) => !Number.isNaN(series[row]));
  const values = series.filter((value) => !Number.isNaN(value));
  return known.length === times.length ? series : times.map((time) => interpolate(known, values, time));
}

/** `rows` are those of the table that have the `times`. */
export function readColumns(table: Table, mapping: Mapping, robot: Robot, rows: Uint32Array, times: Float64Array) {
  const [columns, fills] = [new Map<Target, Float64Array>(), new Tally(table.rowName)];
  const { all, at } = signalsOf(robot);
  for (const name of targetsOf(robot)) {
    const [choice, unit] = [mapping[name], unitOfTarget(robot, name)];
    if (!choice || name === "time") continue;
    const { header, values: written } = table.columns[choice.column];
    const scale = unit === "m" ? scaleOf(choice.unit, "length") : unit === "rad" ? scaleOf(choice.unit, "angle") : 1;
    if (!scale)
      throw new InputError(`${table.name}: ${quote(header)} is in ${quote(choice.unit)}, but ${name} is in ${unit}`);
    const values = withoutFills(table.columns[choice.column]);
    const series = Float64Array.from(rows).map((row) => {
      if (Number.isNaN(values[row]) && !Number.isNaN(written[row])) fills.add(table.lines[row]);
      return scale * values[row];
    });
    if (series.some(Number.isFinite)) columns.set(name, series);
  }
  const euler = EULER.flatMap((name) => columns.get(name) ?? []);
  if (euler.length === 3 && !columns.has("torso.qw"))
    for (const [i, part] of turnsFromEuler(euler).entries()) columns.set(TURN[i], part);
  const isOurs = /^torso/.test(table.columns[mapping["torso.qw"]?.column ?? -1]?.header ?? "");
  alignBase(columns, isOurs ? newQuat() : robot.fromBase);
  for (const [name, series] of columns) {
    // A centre of pressure is rightly unknown while its foot is in the air.
    if (name.includes("Pressure")) continue;
    const jumps = name.endsWith("Contact") || all[at[name as SignalName]]?.jumps;
    columns.set(name, jumps ? withBlanksHeld(series) : withBlanksBridged(times, series));
  }
  return { columns, notes: fills.note("fill value", (count) => `Left out ${count}`) };
}
