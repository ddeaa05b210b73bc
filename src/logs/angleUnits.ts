// Radians or degrees, where a log's headers do not say. One column may be too small to tell, so they go together.
import { type Column, firstValues, type Table } from "../files/tables/table.ts";
import { quantile, TAU } from "../math/scalars.ts";
import type { Mapping, Target } from "./targets.ts";

/** What a person says of all the joints at once. */
export const ALL_JOINTS = "joints";
/** Neither a walking robot nor its deck leans this far for a tenth of the time, rad. */
const STEEPEST = 0.6;
/** Bases higher than these are in those units. No robot's is 20 m up. */
const HEIGHTS = { mm: 200, cm: 20 };

const exceeds = (bound: number, share: number) => (column: Column) =>
  quantile(firstValues(column.values, Infinity).map(Math.abs), share) > bound;

export const jointUnitOf = (columns: Column[]): string =>
  columns.filter(({ unit }) => !unit).some(exceeds(TAU, 0.999))
    ? "deg"
    : (columns.find(({ unit }) => unit)?.unit ?? "rad");

/** Gives a unit to each angle that has none. Small tilts beside joints in degrees may be in either, and are marked as a guess. */
export function settleAngleUnits(table: Table, mapping: Mapping, saidOfJoints?: string): void {
  const among = (pattern: RegExp) =>
    (Object.keys(mapping) as Target[]).flatMap((name) => (pattern.test(name) && mapping[name]) || []);
  const columnsOf = (pattern: RegExp) => among(pattern).map(({ column }) => table.columns[column]);
  const settle = (pattern: RegExp, unit: string) => {
    for (const choice of among(pattern)) choice.unit ||= unit;
  };
  const joints = saidOfJoints || jointUnitOf(columnsOf(/^joint\./));
  settle(/^joint\./, joints);
  for (const body of ["torso", "deck"]) {
    const angles = new RegExp(`^${body}\\.(roll|pitch|yaw)$`);
    const isSteep = columnsOf(new RegExp(`^${body}\\.(roll|pitch)$`)).some(exceeds(STEEPEST, 0.9));
    const known = isSteep ? "deg" : among(angles).find(({ unit }) => unit)?.unit;
    for (const choice of among(angles))
      if (!choice.unit && !known && joints === "deg" && columnsOf(angles).some(exceeds(0, 0.999)))
        choice.isGuess = true;
    settle(angles, known ?? "rad");
  }
}

/** Of a base's position, by its height. */
export const placeUnitOf = (height: Column): string =>
  Object.entries(HEIGHTS).find(([, least]) => exceeds(least, 0.5)(height))?.[0] ?? "m";
