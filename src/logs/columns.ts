// A log's matched columns, in SI units and the torso's frame, with their blanks filled.

import { DECK_AXES } from "../deck/deck.ts";
import { withoutFills } from "../files/tables/fills.ts";
import { scaleOf } from "../files/tables/headers.ts";
import { axesInTitle } from "../files/tables/recognise.ts";
import { statedSign } from "../files/tables/signs.ts";
import { Tally } from "../files/tables/Tally.ts";
import type { Table } from "../files/tables/table.ts";
import { listNames } from "../files/tables/table.ts";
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

/** With z down, as an autopilot has it, these count the other way. */
const TURNED_OVER = /^(torso|deck|gyro)\.(q?[yz]|pitch|yaw)$/;

/** A compass counts clockwise. */
function signOf(table: Table, name: Target, column: number): number {
  const axis = DECK_AXES.find((one) => name === `torso.${one}` || name === `deck.${one}`);
  const isCompass = name === "torso.yaw" && table.columns[column].words.includes("heading");
  return (
    (axis && statedSign(table, column, axis)) ??
    (isCompass || (axesInTitle(table) === "marine" && TURNED_OVER.test(name)) ? -1 : 1)
  );
}

/** `rows` are those of the table that have the `times`. */
export function readColumns(table: Table, mapping: Mapping, robot: Robot, rows: Uint32Array, times: Float64Array) {
  const [columns, fills] = [new Map<Target, Float64Array>(), new Tally(table.rowName)];
  const turned: string[] = [];
  const { all, at } = signalsOf(robot);
  for (const name of targetsOf(robot)) {
    const [choice, unit] = [mapping[name], unitOfTarget(robot, name)];
    if (!choice || name === "time") continue;
    const { header, values: written } = table.columns[choice.column];
    const scale = unit === "m" ? scaleOf(choice.unit, "length") : unit === "rad" ? scaleOf(choice.unit, "angle") : 1;
    if (!scale)
      throw new InputError(`${table.name}: ${quote(header)} is in ${quote(choice.unit)}, but ${name} is in ${unit}`);
    const sign = signOf(table, name, choice.column);
    if (sign < 0) turned.push(header);
    const values = withoutFills(table.columns[choice.column]);
    const series = Float64Array.from(rows).map((row) => {
      if (Number.isNaN(values[row]) && !Number.isNaN(written[row])) fills.add(table.lines[row]);
      return sign * scale * values[row];
    });
    if (series.some(Number.isFinite)) columns.set(name, series);
  }
  const euler = EULER.flatMap((name) => columns.get(name) ?? []);
  if (columns.has("torso.roll") && columns.has("torso.pitch") && !columns.has("torso.qw"))
    for (const [i, part] of turnsFromEuler([...euler, times.map(() => 0)]).entries()) columns.set(TURN[i], part);
  const isOurs = /^torso/.test(table.columns[mapping["torso.qw"]?.column ?? -1]?.header ?? "");
  alignBase(columns, isOurs ? newQuat() : robot.fromBase);
  for (const [name, series] of columns) {
    // A centre of pressure is rightly unknown while its foot is in the air.
    if (name.includes("Pressure")) continue;
    const jumps = name.endsWith("Contact") || all[at[name as SignalName]]?.jumps;
    columns.set(name, jumps ? withBlanksHeld(series) : withBlanksBridged(times, series));
  }
  const guessed = (Object.keys(mapping) as Target[]).flatMap((name) => {
    const { column = -1, unit = "" } = mapping[name] ?? {};
    return /^(deg|[cm]m)$/.test(unit) && !table.columns[column].unit
      ? `${name.replace(/^joint\..*/, "the joints")} in ${unit}`
      : [];
  });
  const notes = [
    ...fills.note("fill value", (count) => `Left out ${count}`),
    ...(guessed.length > 0 ? [`Read ${[...new Set(guessed)].join(", ")}.`] : []),
    ...(turned.length > 0 ? [`Turned the sign of ${listNames(turned)}, by what the file says of its axes.`] : []),
  ];
  return { columns, notes };
}
