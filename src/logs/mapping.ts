// Which column of a gait log holds which of our signals.
import { type Choice, guessTime } from "../files/csv/clock.ts";
import { readHeading } from "../files/csv/headers.ts";
import type { Column, Table } from "../files/csv/table.ts";
import { headerOf } from "../files/csvExport.ts";
import { SIGNALS, type SignalName } from "../simulation/signals.ts";

export type Mapping = Partial<Record<SignalName, Choice>>;

/** Other names that a signal goes by, with their words run together. */
const ALIASES: Partial<Record<SignalName, RegExp>> = {
  x: /^(xsc|px|(com)?(rel|offset)x|(com)?x(com)?(rel|offset|stance|support))$/,
  y: /^(ysc|py|(com)?(rel|offset)y|(com)?y(com)?(rel|offset|stance|support))$/,
  Lx: /^(lxs|lsx|(ang(ular)?)?mom(entum)?x|[ak]m?x)$/,
  Ly: /^(lys|lsy|(ang(ular)?)?mom(entum)?y|[ak]m?y)$/,
  support: /^(support|stance)(foot|leg|side)?$|^(left(stance|support)|leg|foot)$/,
  "com.x": /^(xcom|composx|compositionx)$/,
  "com.y": /^(ycom|composy|compositiony)$/,
  "com.z": /^(zcom|composz|compositionz)$/,
};

const SIDE_WORDS: Record<string, string> = { l: "left", r: "right" };
const FILLERS = /^(q|joint|joints|pos|position|angle|measured)$/;

/** The words in order, so that "knee_L" and "left knee angle" are the same. */
function keyOf(words: string[]): string {
  const plain = words.map((word) => (words.length > 1 && !/^l[xy]$/.test(words.join("")) && SIDE_WORDS[word]) || word);
  const kept = plain.filter((word) => !FILLERS.test(word)).map((word) => (word === "tau" ? "torque" : word));
  const isFirst = (word: string) => word === "torque";
  const isSide = (word: string) => word === "left" || word === "right";
  const rest = kept.filter((word) => !isFirst(word) && !isSide(word));
  return [...kept.filter(isFirst), ...kept.filter(isSide), ...rest].join("");
}

/** The unit of a column, for a signal in `unit`. Angles that are too large for radians are degrees. */
export function unitFor({ unit: written, values }: Column, unit: string): string {
  if (written || unit !== "rad") return written || unit;
  return values.some((value) => Math.abs(value) > 2 * Math.PI) ? "deg" : "rad";
}

export function guessMapping(table: Table): Mapping {
  const keys = table.columns.map(({ words }) => keyOf(words));
  const mapping: Mapping = {};
  for (const signal of SIGNALS) {
    const key = keyOf(readHeading(headerOf(signal)).words);
    let column = table.columns.findIndex(({ header }) => header === headerOf(signal));
    if (column < 0) column = keys.indexOf(key);
    if (column < 0) column = table.columns.findIndex(({ words }) => ALIASES[signal.name]?.test(words.join("")));
    if (column >= 0) mapping[signal.name] = { column, unit: unitFor(table.columns[column], signal.unit) };
  }
  mapping.time = guessTime(table) ?? undefined;
  return mapping;
}

/** True for a file that Sea Legs wrote. */
export function isOurOwn({ columns }: Table): boolean {
  const headers = new Set(columns.map(({ header }) => header));
  const marks: SignalName[] = ["time", "step", "support", "x", "y", "Lx", "Ly"];
  return SIGNALS.filter(({ name }) => marks.includes(name)).every((signal) => headers.has(headerOf(signal)));
}
