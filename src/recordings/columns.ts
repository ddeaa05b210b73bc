// Which columns could hold an axis of the deck, the likeliest first.
import type { DeckAxis } from "../deck/deck.ts";
import { type Axes, CONVENTIONS, type Letter } from "../files/tables/conventions.ts";
import { type Meaning, meaningsOf, quantityOfUnit } from "../files/tables/meaning.ts";
import { type Quaternion, quaternionsIn } from "../files/tables/quaternions.ts";
import type { Column, Table } from "../files/tables/table.ts";
import { FREE_WORDS, LESSER_WORDS } from "../files/tables/vocabulary.ts";

export const isTilt = (axis: DeckAxis): axis is "roll" | "pitch" => axis === "roll" || axis === "pitch";

/** The file's axis that the deck's lies along or turns about, and which way that points. */
export const fileAxisOf = (axis: DeckAxis, axes: Axes): readonly [Letter, number] =>
  CONVENTIONS[axes].along[axis === "roll" ? "x" : axis === "pitch" ? "y" : axis];

function fits({ quantity, component, motion }: Meaning, { unit }: Column, axis: DeckAxis, axes: Axes): boolean {
  if (quantity === "other" || quantity === "quaternion") return false;
  if (motion) return motion === axis && !(isTilt(axis) ? quantity === "acceleration" : quantity === "angle");
  const isAngle =
    quantity === "angle" || (quantity === "bare" && component !== "z" && quantityOfUnit(unit) === "angle");
  return component === fileAxisOf(axis, axes)[0] && isAngle === isTilt(axis);
}

/** The deck's own column comes first, then a position, then what was measured, then the plainest name. */
export function likeness({ quantity, component, words, strangers }: Meaning, { unit, context }: Column): number {
  const has = (list: ReadonlySet<string>) => Number([...words, ...context].some((word) => list.has(word)));
  const isAcceleration = quantity === "acceleration" || quantityOfUnit(unit) === "acceleration";
  const isDoubtful =
    component !== "" && (quantity === "angle" || (quantity === "bare" && strangers.length > 0 && !unit));
  const lowered = 2 * Number(isAcceleration) + 1.5 * has(LESSER_WORDS) + 3 * Number(isDoubtful);
  return 10 + 4 * Number(words.includes("deck")) - lowered + 0.6 * has(FREE_WORDS) + 1 / words.length;
}

export function columnsFor(table: Table, axis: DeckAxis, axes: Axes): number[] {
  const [meanings, { columns }] = [meaningsOf(table), table];
  const score = (i: number) => likeness(meanings[i], columns[i]);
  return [...columns.keys()]
    .filter((i) => fits(meanings[i], columns[i], axis, axes))
    .sort((a, b) => score(b) - score(a));
}

/** The quaternion whose name is most like those of the columns in use. A robot's is not that of the deck under it. */
export function orientationFor(table: Table, inUse: number[], axes?: Axes): Quaternion | undefined {
  const meanings = meaningsOf(table);
  const words = new Set(inUse.flatMap((column) => meanings[column].group.split(" ")));
  const own = ({ columns }: Quaternion) => meanings[columns[0]];
  const shared = (one: Quaternion) =>
    own(one)
      .group.split(" ")
      .reduce((sum, word) => sum + Number(words.has(word)) - 2 * Number(LESSER_WORDS.has(word)), 0);
  const isAnothers = (one: Quaternion) =>
    inUse.some((column) => meanings[column].words.includes("deck")) &&
    !own(one).words.includes("deck") &&
    own(one).words.some((word) => own(one).strangers.includes(word) || /^(base|body)$/.test(word));
  return quaternionsIn(table, axes)
    .filter((one) => !isAnothers(one))
    .sort((a, b) => shared(b) - shared(a))[0];
}
