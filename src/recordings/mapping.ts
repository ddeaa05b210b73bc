// How a table is read as a deck: a guess on what the file shows, with what a person said.

import { DECK_AXES, type DeckAxis } from "../deck/deck.ts";
import type { Axes } from "../files/tables/conventions.ts";
import { type Corrections, columnCalled } from "../files/tables/corrections.ts";
import { withoutFills } from "../files/tables/fills.ts";
import { dimensionOf } from "../files/tables/headers.ts";
import { meaningsOf } from "../files/tables/meaning.ts";
import { type Quaternion, quaternionsIn } from "../files/tables/quaternions.ts";
import { baseName } from "../files/tables/recognise.ts";
import { statedSign } from "../files/tables/signs.ts";
import { firstValues, isConstant, listHeaders, listNames, type Table } from "../files/tables/table.ts";
import { type TimeChoice, timeFor } from "../files/tables/timeColumns.ts";
import { InputError, quote } from "../scenario/errors.ts";
import { guessAxes, statedFlips } from "./axes.ts";
import { columnsFor, fileAxisOf, isTilt, likeness, orientationFor } from "./columns.ts";
import type { DeckColumns } from "./units.ts";
import { type AxisChoice, choiceFor } from "./units.ts";

export interface DeckMapping extends DeckColumns {
  time?: TimeChoice;
  axes: Axes;
  /** The evidence for them. Null if there is none, and they are the usual ones. */
  axesBecause: string | null;
  flips: DeckAxis[];
  /** What a person said is not asked again. */
  said: Corrections;
  notes: string[];
}

/** In place of a column for roll or pitch. */
export const FROM_ORIENTATION = -2;

/** What its column's values are multiplied by. An orientation is in our axes already. */
export const signOf = (mapping: DeckMapping, axis: DeckAxis): number =>
  (mapping[axis]?.column === FROM_ORIENTATION ? 1 : fileAxisOf(axis, mapping.axes)[1]) *
  (mapping.flips.includes(axis) ? -1 : 1);

function quaternionCalled(table: Table, wanted: string, axes: Axes): Quaternion {
  const columns = wanted.split(",").map((name) => columnCalled(table, name));
  const found =
    columns.length === 4 ? { columns } : quaternionsIn(table, axes).find((one) => one.columns.includes(columns[0]));
  if (found) return found;
  throw new InputError(`${table.name}: ${quote(wanted)} is no quaternion; name its four columns, in the order x,y,z,w`);
}

/** Columns of one name share their unit, so what is known or doubted of one holds for the others that state none. */
function shareUnits(table: Table, chosen: DeckColumns, said: Record<string, string>): void {
  const meanings = meaningsOf(table);
  const axes = DECK_AXES.filter((axis) => table.columns[chosen[axis]?.column ?? -1]);
  const choiceOf = (axis: DeckAxis) => chosen[axis] as AxisChoice;
  const columnOf = (axis: DeckAxis) => table.columns[choiceOf(axis).column];
  const isStill = (axis: DeckAxis) => isConstant(withoutFills(columnOf(axis)));
  const before = { ...chosen };
  for (const axis of axes.filter(
    (one) => !said[one] && !columnOf(one).unit && (choiceOf(one).isGuess || choiceOf(one).doubt),
  )) {
    const { column, doubt } = choiceOf(axis);
    const fellows = axes.filter(
      (other) => isTilt(other) === isTilt(axis) && meanings[choiceOf(other).column].group === meanings[column].group,
    );
    const told = fellows.find((other) => said[other]);
    const lead = fellows
      .map((other) => (isStill(other) ? undefined : before[other]))
      .find((other) => (isTilt(axis) ? other?.isGuess : other?.doubt));
    if (told && (doubt || !isTilt(axis))) chosen[axis] = { column, unit: said[told] };
    else if (lead && isTilt(axis) === Boolean(doubt)) chosen[axis] = { ...lead, column };
    else if (doubt && isStill(axis) && !lead) {
      // What never changes moves no deck, unless it is a tilt.
      const unit = isTilt(axis) ? "rad" : meanings[column].quantity === "acceleration" ? "m/s2" : "m";
      const isLevel = !isTilt(axis) || Math.abs(firstValues(columnOf(axis).values, 1)[0]) < 0.01;
      if (isLevel) chosen[axis] = { column, unit, isGuess: true };
    }
  }
}

function columnsUnder(table: Table, axes: Axes, { columns = {}, units = {} }: Corrections): DeckColumns {
  const chosen: DeckColumns = {};
  for (const axis of DECK_AXES) {
    const said = columns[axis];
    if (said === "none" || (said === "orientation" && isTilt(axis))) continue;
    const column = said === undefined ? columnsFor(table, axis, axes)[0] : columnCalled(table, said);
    if (column !== undefined)
      chosen[axis] = units[axis] ? { column, unit: units[axis] } : choiceFor(table, column, axis);
  }
  shareUnits(table, chosen, units);
  const inUse = DECK_AXES.flatMap((axis) => chosen[axis]?.column ?? []);
  if (columns.orientation === "none") return chosen;
  chosen.orientation = columns.orientation
    ? quaternionCalled(table, columns.orientation, axes)
    : orientationFor(table, inUse, axes);
  for (const axis of ["roll", "pitch"] as const) {
    const isOpen = (columns[axis] ?? "orientation") === "orientation" && (!chosen[axis] || chosen[axis].doubt);
    if (chosen.orientation && isOpen) chosen[axis] = { column: FROM_ORIENTATION, unit: "rad" };
  }
  return chosen;
}

/** Where another column fits as well as the one that was taken. */
function rivals(table: Table, chosen: DeckColumns, axes: Axes, { columns = {} }: Corrections): string[] {
  const meanings = meaningsOf(table);
  return DECK_AXES.flatMap((axis) => {
    const [first, second] = columns[axis]
      ? []
      : columnsFor(table, axis, axes).map((i) => ({ i, score: likeness(meanings[i], table.columns[i]) }));
    const isClose = second && chosen[axis]?.column === first.i && first.score - second.score < 0.5;
    return isClose ? [`${quote(table.columns[second.i].header)} could also be ${axis}.`] : [];
  });
}

/** Where the deck does not tilt, though the file has angles. */
function unusedAngles({ columns }: Table, chosen: DeckColumns): string[] {
  const angles = columns.filter(
    ({ unit, words }) =>
      dimensionOf(unit) === "angle" && !words.some((word) => /^(yaw|head|lat|lon|course|dir)/.test(word)),
  );
  return chosen.roll || chosen.pitch || angles.length === 0
    ? []
    : [`Took no roll or pitch from ${listNames(angles.slice(0, 3).map(({ header }) => header))}.`];
}

function doubtOfHeave(table: Table, { z }: DeckColumns, isSettled: boolean): string[] {
  const isMru =
    z && /(^|[^a-z])[mv]ru/i.test(`${table.title} ${table.columns[z.column].header} ${baseName(table.name)}`);
  return isMru && !isSettled && statedSign(table, z.column, "z") === null
    ? ["Heave was taken to count up. Many ships' motion sensors count it down: if yours does, flip z."]
    : [];
}

export function deckMappingFor(table: Table, said: Corrections = {}): DeckMapping {
  const upright = columnsUnder(table, "z-up", said);
  const found = said.axes ? { axes: said.axes, because: "you chose" } : guessAxes(table, upright);
  const axes = found?.axes ?? "z-up";
  const chosen = axes === "z-up" ? upright : columnsUnder(table, axes, said);
  for (const axis of DECK_AXES) {
    if (said.units?.[axis] && !table.columns[chosen[axis]?.column ?? -1] && said.columns?.[axis] === undefined) {
      throw new InputError(
        `${table.name} has no column for ${axis}, to be read in ${said.units[axis]}; name one of ${listHeaders(table)}`,
      );
    }
  }
  const usual = statedFlips(table, chosen, axes);
  return {
    ...chosen,
    time: timeFor(table, said),
    axes,
    axesBecause: found?.because ?? null,
    flips: DECK_AXES.filter((axis) => usual.includes(axis) !== (said.flips?.includes(axis) ?? false)),
    said,
    notes: [
      ...doubtOfHeave(table, chosen, found !== null || Boolean(said.flips?.length)),
      ...rivals(table, chosen, axes, said),
      ...unusedAngles(table, chosen),
    ],
  };
}
