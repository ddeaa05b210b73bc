// What a column holds, from its whole name, its unit, and the columns that share its name.
import type { DeckAxis } from "../../deck/deck.ts";
import { dimensionOf, isUnit } from "./headers.ts";
import type { Column, Table } from "./table.ts";
import {
  FREE_WORDS,
  INITIALS,
  LESSER_WORDS,
  LEVEL_WORDS,
  MOTION_WORDS,
  NEUTRAL_WORDS,
  OTHER_WORDS,
  QUANTITY_WORDS,
} from "./vocabulary.ts";

export type Quantity = keyof typeof QUANTITY_WORDS;

export interface Meaning {
  /** By its name. `bare` if that says only which axis it is. */
  quantity: Quantity | "bare" | "other";
  /** x, y, z, w, or a place in a list. Empty if it has none. */
  component: string;
  /** For a name such as heave, which says what the deck does whatever the axes. */
  motion: DeckAxis | null;
  /** The same for the columns of one vector. */
  group: string;
  words: string[];
  /** Its words that say nothing known. */
  strangers: string[];
}

const QUANTITIES = Object.keys(QUANTITY_WORDS) as Quantity[];
const LISTS = [...Object.values(QUANTITY_WORDS), OTHER_WORDS, LESSER_WORDS, FREE_WORDS, LEVEL_WORDS, NEUTRAL_WORDS];
const isMotion = (word: string): word is keyof typeof MOTION_WORDS => Object.hasOwn(MOTION_WORDS, word);
const isInitial = (word: string): word is keyof typeof INITIALS => Object.hasOwn(INITIALS, word);
const isKnown = (word: string) => isMotion(word) || LISTS.some((list) => list.has(word));
const isComponent = (word: string) => /^[xyzw]$/.test(word);

/** "accx", "xacc", "q0", "b1heave" and "ptfmheave" are two words each. */
function split(word: string): string[] {
  if (/^[a-z][xyzw]$/.test(word) && isInitial(word[0])) return [...word];
  if (isKnown(word)) return [word];
  const [, stem, digits] = /^(\D+)(\d+)$/.exec(word) ?? [];
  if (stem && (isKnown(stem) || stem === "q")) return [stem, digits];
  const pieces = word.split(/(?<=\d)(?=\D)|(?<=\D)(?=\d)/);
  if (pieces.length > 1 && pieces.some(isMotion))
    return word.split(new RegExp(`(${pieces.find(isMotion)})`)).filter(Boolean);
  for (let at = word.length - 1; at > 0; at--) {
    const [head, tail] = [word.slice(0, at), word.slice(at)];
    if (isKnown(head) && (isKnown(tail) || isComponent(tail) || isUnit(tail))) return [head, tail];
    if (isComponent(head) && isKnown(tail)) return [tail, head];
  }
  return [word];
}

const COMPASS = ["north", "east", "west", "down", "up"];

/** North, east and down are x, y and z; with up, east is x; with west, north is. */
function compassLetters({ columns }: Table): Record<string, string> {
  const has = (word: string) => columns.some(({ words }) => words.at(-1) === word);
  if (!has("north")) return {};
  if (has("down")) return { north: "x", east: "y", down: "z" };
  return has("west") ? { north: "x", west: "y", up: "z" } : { east: "x", north: "y", up: "z" };
}

const OTHER_UNIT =
  /\/s$|s\^?-1$|^(dps|rps|rpm|k?hz|[µμunm]?t|gauss|k?n([-·* ]?m)?|[hk]?pa|m?bar|m?v|%|°?c|kts?|kn|px|(rad|deg|°)\/.*)$/;
const OF_DIMENSION = { length: "position", acceleration: "acceleration", angle: "angle", time: "other" } as const;

/** What its unit says that it is. */
export function quantityOfUnit(unit: string): Meaning["quantity"] {
  const dimension = dimensionOf(unit);
  return dimension ? OF_DIMENSION[dimension] : OTHER_UNIT.test(unit) ? "other" : "bare";
}

function quantityOf(words: string[], unit: string): Meaning["quantity"] {
  if (words.some((word) => OTHER_WORDS.has(word)) || quantityOfUnit(unit) === "other") return "other";
  const named = QUANTITIES.filter((quantity) => words.some((word) => QUANTITY_WORDS[quantity].has(word)));
  if (named.includes("acceleration")) return named.includes("angle") ? "other" : "acceleration";
  if (named.length > 0) return named[named.length - 1];
  // A ROS Twist has linear and angular parts.
  if (words.includes("linear") && !unit) return "other";
  const [first] = words;
  return isInitial(first) && (!isUnit(unit) || first === "v") ? INITIALS[first] : "bare";
}

function meaningOf(column: Column, compass: Record<string, string>): Meaning {
  const all = column.words
    .join(" ")
    .replace(/\b(without|no|excluding|excl) (gravity|g)\b/, "linear")
    .replace(/ ?\b(with|including|incl) (gravity|g)\b/, "")
    .replace("angular position", "angle")
    .replace("rotation vector", "quaternion")
    .replace(/(?<=\b(?:q|quat|quaternion) )(?:[ijk]|real|scalar)$/, (part) => "xyz"["ijk".indexOf(part)] ?? "w")
    .split(" ")
    .flatMap(split);
  const named = all.find(isMotion);
  let at = all.findLastIndex(isComponent);
  if (at < 0 && !named && (Object.hasOwn(compass, all[all.length - 1]) || /^\d$/.test(all[all.length - 1])))
    at = all.length - 1;
  const component = at < 0 ? "" : COMPASS.includes(all[at]) ? compass[all[at]] : all[at];
  // "Sway x" is x, and not the naval sway.
  const motion = named && (!component || /roll|pitch/.test(MOTION_WORDS[named])) ? MOTION_WORDS[named] : null;
  const rest = all.filter((word, i) => i !== at && !(motion && word === named));
  return {
    quantity: column.kind === "number" ? quantityOf(rest, column.unit) : "other",
    component: motion ? "" : component,
    motion,
    group: [...column.context, "/", ...rest].join(" "),
    words: all,
    strangers: rest.filter((word, i) => !isKnown(word) && !/^\d+$/.test(word) && !(i === 0 && isInitial(word))),
  };
}

const known = new WeakMap<Table, Meaning[]>();

/** One for each column. Four with one name, of which one is w, are a quaternion whatever that name is. */
export function meaningsOf(table: Table): Meaning[] {
  let meanings = known.get(table);
  if (meanings) return meanings;
  const compass = compassLetters(table);
  const alone = table.columns.map((column) => meaningOf(column, compass));
  const withScalar = new Set(alone.filter(({ component }) => component === "w").map(({ group }) => group));
  meanings = alone.map((meaning, i) => {
    const joins = withScalar.has(meaning.group) && meaning.component && meaning.quantity !== "other";
    return joins && !isUnit(table.columns[i].unit) ? { ...meaning, quantity: "quaternion" } : meaning;
  });
  known.set(table, meanings);
  return meanings;
}

const COMPONENT_OF = { x: "x", y: "y", z: "z", roll: "", pitch: "" };

/** The x, y and z columns of the vector that `column` is part of, or null if the table lacks one. */
export function vectorOf(table: Table, column: number): number[] | null {
  const meanings = meaningsOf(table);
  const { group, quantity } = meanings[column];
  const columns = ["x", "y", "z"].map((letter) =>
    meanings.findIndex(
      (other, i) =>
        other.group === group &&
        other.quantity === quantity &&
        (other.motion ? COMPONENT_OF[other.motion] : other.component) === letter &&
        dimensionOf(table.columns[i].unit) === dimensionOf(table.columns[column].unit),
    ),
  );
  return columns.includes(column) && !columns.includes(-1) ? columns : null;
}
