// The unit of a column of a recording: what its header says, checked against its name and its values.
import type { DeckAxis } from "../deck/deck.ts";
import { withoutFills } from "../files/tables/fills.ts";
import { UNITS } from "../files/tables/headers.ts";
import { type Meaning, meaningsOf, quantityOfUnit, vectorOf } from "../files/tables/meaning.ts";
import type { Quaternion } from "../files/tables/quaternions.ts";
import { unitInTitle } from "../files/tables/recognise.ts";
import { type Choice, type Column, firstValues, sampleRows, type Table } from "../files/tables/table.ts";
import { GRAVITY, median, quantile, TAU } from "../math/scalars.ts";
import { quote } from "../scenario/errors.ts";
import { LIMITS } from "../scenario/limits.ts";
import { isTilt } from "./columns.ts";

export interface AxisChoice extends Choice {
  /** Why its unit is empty or does not suit, and what it may be, the likeliest first. */
  doubt?: { why: string; units: string[] };
}

export type DeckColumns = Partial<Record<DeckAxis, AxisChoice>> & { orientation?: Quaternion };

type Unit = Omit<AxisChoice, "column">;

/** The units that an axis may be recorded in, with each one in SI. */
export const unitsOf = (axis: DeckAxis): Record<string, number> =>
  isTilt(axis) ? UNITS.angle : { ...UNITS.length, ...UNITS.acceleration };

export const isAcceleration = (unit: string): boolean => Object.hasOwn(UNITS.acceleration, unit);

/** Beyond these no deck goes: m from its middle, and rad. */
export const PLAUSIBLE = { length: 10, angle: 0.5 };

const LENGTHS = ["m", "cm", "mm"];
const ACCELERATIONS = ["m/s2", "g"];
const untold = (units: string[], because = ""): Unit => ({
  unit: "",
  doubt: { why: `cannot be told${because}`, units },
});

/** From its middle, leaving out the odd spike. */
export function swingOf(sample: readonly number[]): number {
  const share = Math.min(3, Math.floor(sample.length / 30)) / sample.length;
  return (quantile(sample, 1 - share - 1e-9) - quantile(sample, share)) / 2;
}

export const middleOf = (columns: readonly Column[]): number[] => {
  const rows = sampleRows(columns);
  return columns.map((_, i) => median(rows.map((row) => row[i])));
};

/** The units in which its vector, or it alone, stays at the size of gravity. */
function unitsOfGravity(table: Table, column: number): string[] {
  const size = Math.hypot(...middleOf((vectorOf(table, column) ?? [column]).map((one) => table.columns[one])));
  return Object.entries(UNITS.acceleration).flatMap(([unit, scale]) =>
    Math.abs((size * scale) / GRAVITY - 1) < 0.04 ? unit : [],
  );
}

function checked(table: Table, column: number, axis: DeckAxis, unit: string): Unit {
  const { quantity } = meaningsOf(table)[column];
  const usual = isTilt(axis)
    ? ["deg", "rad"]
    : quantity === "acceleration"
      ? ACCELERATIONS
      : [...LENGTHS, ...ACCELERATIONS];
  if (!Object.hasOwn(unitsOf(axis), unit))
    return { unit, doubt: { why: `is ${quote(unit)}, which does not suit ${axis}`, units: usual } };
  if (!isTilt(axis) && /position|acceleration/.test(quantity) && quantity !== quantityOfUnit(unit)) {
    return untold(
      [unit, quantity === "position" ? "m" : "m/s2"],
      `: ${unit} is no unit of ${quantity}, which its name says that it is`,
    );
  }
  const byGravity = isAcceleration(unit) ? unitsOfGravity(table, column) : [];
  if (byGravity.length === 0 || byGravity.includes(unit)) return { unit };
  return untold([...byGravity, unit], `: it says ${unit}, but its values are those of gravity in ${byGravity[0]}`);
}

const hasHeadingInRadians = ({ columns }: Table) =>
  columns.some(({ words, unit, values }) => {
    const largest = /^(yaw|heading|psi)$/.test(words.at(-1) ?? "")
      ? quantile(firstValues(values).map(Math.abs), 1)
      : Number.NaN;
    return unit === "rad" ? largest >= 0 : !unit && largest > 1 && largest <= TAU;
  });

/** An angle that wraps round gives its unit away by the size of the leap. */
function angleUnit(sample: number[], mayBeRadians: boolean): Unit {
  const leaps = sample.slice(1).map((value, i) => Math.abs(value - sample[i]));
  const isWithinTurn = sample.every((value) => Math.abs(value) <= TAU + 0.01);
  const isNearEnds = sample.every((value) => Math.abs(Math.sin(value)) < 0.8);
  if (isWithinTurn && isNearEnds && leaps.some((leap) => leap > TAU - 1)) return { unit: "rad", isGuess: true };
  // Small bare angles could be degrees or radians, which differ 57-fold.
  const least = mayBeRadians ? LIMITS.recordedAngle : PLAUSIBLE.angle;
  return swingOf(sample) > least ? { unit: "deg", isGuess: true } : untold(["deg", "rad"]);
}

const SENSOR_NAMES = /^(acc|gyr|mag|orient|grav|vel|angvel|twist|rotat|force|wrench)/;

function lengthUnit(
  { context }: Column,
  { quantity, component, strangers }: Meaning,
  sample: number[],
  byGravity: string[],
): Unit {
  const isBare = quantity === "bare" && component !== "";
  const sensor = context.find((word) => isBare && SENSOR_NAMES.test(word));
  const asGravity = byGravity.filter((unit) => ACCELERATIONS.includes(unit));
  if (sensor?.startsWith("acc") && asGravity.length) return { unit: asGravity[0], isGuess: true };
  if (isBare && asGravity.length)
    return untold(
      [...asGravity, ...LENGTHS],
      `: it stays near the size of gravity in ${asGravity[0]}, as an accelerometer's would`,
    );
  if (sensor)
    return untold([...ACCELERATIONS, ...LENGTHS], `: the name ${quote(sensor)} suggests that it is no position`);
  if (isBare && strangers.length)
    return untold([...LENGTHS, ...ACCELERATIONS], `, nor whether ${quote(strangers.join(" "))} is a position`);
  const swing = swingOf(sample);
  if (swing > PLAUSIBLE.length) return untold(["mm", "cm", "m"]);
  return sample.every(Number.isInteger) && swing >= 1
    ? untold(["cm", "mm", "m"], ": it has only whole numbers")
    : { unit: "m", isGuess: true };
}

function unitOf(table: Table, place: number, axis: DeckAxis): Unit {
  const [column, meaning] = [table.columns[place], meaningsOf(table)[place]];
  const stated = column.unit || column.impliedUnit;
  if (stated && (column.unit || stated !== "m")) return checked(table, place, axis, stated);
  const sample = firstValues(withoutFills(column), Infinity);
  // A program's metres may be a ship's travel, but not its heave.
  if (stated)
    return axis === "z" && swingOf(sample) > PLAUSIBLE.length
      ? untold(["m", "cm", "mm"])
      : { unit: "m", isGuess: true };
  if (!isTilt(axis) && meaning.quantity === "acceleration") {
    const byGravity = unitsOfGravity(table, place);
    if (byGravity.length === 0 && Math.abs(median(sample)) > 50)
      return untold(["mg", "cm/s2"], ". A sensor's raw counts must be scaled to g first");
    return byGravity.length === 1 ? { unit: byGravity[0], isGuess: true } : untold([...byGravity, ...ACCELERATIONS]);
  }
  if (meaning.component && meaning.words.includes("orientation")) {
    return untold(["deg", "rad"], `, nor whether it is an angle about ${meaning.component}`);
  }
  const titled = unitInTitle(table, column, isTilt(axis) ? "angle" : "length");
  if (titled) return { unit: titled };
  if (isTilt(axis)) return angleUnit(sample, hasHeadingInRadians(table));
  return lengthUnit(
    column,
    meaning,
    sample,
    vectorOf(table, place) ? unitsOfGravity(table, place) : unitsOfGravity(table, place).filter((unit) => unit !== "g"),
  );
}

export const choiceFor = (table: Table, column: number, axis: DeckAxis): AxisChoice => ({
  column,
  ...unitOf(table, column, axis),
});
