// Which column of a recording holds which axis of the deck, and in what unit.
import { DECK_AXES, type DeckAxis } from "../deck/deck.ts";
import { type Choice, guessTime } from "../files/csv/clock.ts";
import { UNITS } from "../files/csv/headers.ts";
import type { Column, Table } from "../files/csv/table.ts";

export type DeckMapping = Partial<Record<DeckAxis | "time", Choice>>;

export const isTilt = (axis: DeckAxis): boolean => axis === "roll" || axis === "pitch";

/** The units that an axis may be recorded in, with each one in SI. */
export const unitsOf = (axis: DeckAxis): Record<string, number> =>
  isTilt(axis) ? UNITS.angle : { ...UNITS.length, ...UNITS.acceleration };

export const isAcceleration = (unit: string): boolean => Object.hasOwn(UNITS.acceleration, unit);

const NAMES: Record<DeckAxis, RegExp> = {
  x: /^surge$/,
  y: /^sway$/,
  z: /^(heave|elevation)$/,
  roll: /^roll$/,
  pitch: /^pitch$/,
};
const ACCELERATION = "a|acc|accel|acceleration|accelerometer";
/** What may be run together with the letter of an axis, as in "outx" and "accz". */
const PREFIX = `out|pos|position|disp|displacement|deck|d|${ACCELERATION}`;
const OTHER_QUANTITY = /^(gyr.*|mag.*|vel.*|v[xyz]?|rate|speed|gravity|std|error|accuracy|q|quat.*|absolute)$/;

/** Beyond these no deck goes: m from its middle, and rad. */
const PLAUSIBLE = { length: 10, angle: 0.5 };

/** Sensor Logger calls its columns x, y and z whatever the sensor. Only the file's name tells them apart. */
const isSensorLogger = ({ columns }: Table) => columns.some(({ header }) => header.toLowerCase() === "seconds_elapsed");

function swing({ values }: Column): number {
  let [least, most] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < least) least = value;
    if (value > most) most = value;
  }
  return (most - least) / 2;
}

/** Empty where it cannot be told. */
function unitOf(table: Table, column: Column, axis: DeckAxis): string {
  if (column.unit) return column.unit;
  if (isSensorLogger(table)) {
    if (isTilt(axis)) return "rad";
    return /gyro|magnet|gravity|orientation|uncalibrated/i.test(table.name) ? "" : "m/s2";
  }
  // Small bare angles could be degrees or radians, which differ 57-fold.
  if (isTilt(axis)) return swing(column) > PLAUSIBLE.angle ? "deg" : swing(column) === 0 ? "rad" : "";
  if (column.words.some((word) => new RegExp(`^(${ACCELERATION})[xyz]?$`).test(word))) return "";
  return swing(column) <= PLAUSIBLE.length ? "m" : "";
}

export const choiceFor = (table: Table, column: number, axis: DeckAxis): Choice => ({
  column,
  unit: unitOf(table, table.columns[column], axis),
});

function likeness({ kind, words, unit }: Column, axis: DeckAxis): number {
  const named = words.some((word) => NAMES[axis].test(word));
  const lettered = !isTilt(axis) && words.some((word) => new RegExp(`^(${PREFIX})?${axis}$`).test(word));
  if (kind !== "number" || !(named || lettered) || words.some((word) => OTHER_QUANTITY.test(word)) || /\/s$/.test(unit))
    return 0;
  // "Sway x" is x, and not the naval sway.
  if (named && !lettered && words.some((word) => /^[xyz]$/.test(word))) return 0;
  // The deck's own column comes first, then a position, then the plainest name.
  return 10 + (words.includes("deck") ? 4 : 0) - (isAcceleration(unit) ? 2 : 0) + 1 / words.length;
}

export function guessDeckMapping(table: Table): DeckMapping {
  const mapping: DeckMapping = { time: guessTime(table) ?? undefined };
  for (const axis of DECK_AXES) {
    const scores = table.columns.map((column) => likeness(column, axis));
    const best = Math.max(...scores);
    if (best > 0) mapping[axis] = choiceFor(table, scores.indexOf(best), axis);
  }
  return mapping;
}
