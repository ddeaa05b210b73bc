// Which column of a gait log holds which of our signals.

import { headerOf, plotJugglerHeaderOf } from "../files/csvExport.ts";
import type { Corrections } from "../files/tables/corrections.ts";
import { columnCalled } from "../files/tables/corrections.ts";
import { readHeading, wordsIn } from "../files/tables/headers.ts";
import { meaningsOf, vectorOf } from "../files/tables/meaning.ts";
import { quaternionsIn } from "../files/tables/quaternions.ts";
import type { Column, Table } from "../files/tables/table.ts";
import { guessTime, timeFor } from "../files/tables/timeColumns.ts";
import { LESSER_WORDS, OTHER_WORDS } from "../files/tables/vocabulary.ts";
import { DIGIT } from "../robots/digit/digit.ts";
import type { Robot } from "../robots/robot.ts";
import { SIGNALS, type SignalName, signalsOf } from "../simulation/signals.ts";
import { headerlessMapping } from "./headerless.ts";
import type { Mapping, Target } from "./targets.ts";
import { CONTACTS } from "./targets.ts";

/** Other names that a signal goes by, with their words run together. */
const ALIASES: Partial<Record<Target, RegExp>> = {
  x: /^(xsc|px|(com)?(rel|offset)x|(com)?x(com)?(rel|offset|stance|support))$/,
  y: /^(ysc|py|(com)?(rel|offset)y|(com)?y(com)?(rel|offset|stance|support))$/,
  Lx: /^(lxs|lsx|(ang(ular)?)?mom(entum)?x|[ak]m?x)$/,
  Ly: /^(lys|lsy|(ang(ular)?)?mom(entum)?y|[ak]m?y)$/,
  support: /^(support|stance)(foot|leg|side)?$|^(left(stance|support)|leg|foot)$/,
  "com.x": /^(xcom|composx|compositionx)$/,
  "com.y": /^(ycom|composy|compositiony)$/,
  "com.z": /^(zcom|composz|compositionz)$/,
};

const BASE_PLACE = /^(base|root|pelvis|trunk|body) [xyz]$/;
const SIDE_WORDS: Record<string, string> = { l: "left", r: "right" };
const FILLERS = /^(q|joint|joints|pos|position|angle|measured)$/;
const CONTACT =
  /^(left|right)(foot)?(in)?(contact|touch|stance|grfz?|forcez|fz|normalforce|contactforcez?)(state|flag|data)?$/;

/** The words in order, so that "knee_L" and "left knee angle" are the same. */
function keyOf(words: string[]): string {
  const plain = words.map((word) => (words.length > 1 && !/^l[xy]$/.test(words.join("")) && SIDE_WORDS[word]) || word);
  const kept = plain
    .filter((word) => !FILLERS.test(word))
    .map((word) => (/^(tau|effort)$/.test(word) ? "torque" : word));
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

/** Without a topic before it, as in "/joint_states/left_knee/position". What is only commanded has none. */
function shortKeyOf({ header, words, context }: Column): string {
  if (
    [...words, ...context.slice(-1)].some(
      (word) => LESSER_WORDS.has(word) || (OTHER_WORDS.has(word) && !/^(effort|torque|force)$/.test(word)),
    )
  )
    return "";
  const steps = header.replace(/[([][^([]*$/, "").split(/[./]/);
  const from = steps.findIndex((step) => wordsIn(step).some((word) => /^(l|r|left|right)$/.test(word)));
  return from > 0 ? keyOf(wordsIn(steps.slice(from).join(" "))) : "";
}

/** A position with a quaternion beside it is the torso's pose, and not the CoM from the support foot. */
function poseIn(table: Table): Mapping {
  const meanings = meaningsOf(table);
  const isRobots = (column: number) => !meanings[column].words.includes("deck");
  const quaternion = quaternionsIn(table).find(({ columns, isUnsure }) => !isUnsure && isRobots(columns[0]));
  const hasMomentum = table.columns.some(({ words }) => /^l[xy]$/.test(words.join("")));
  const isPlace = ({ quantity, words }: (typeof meanings)[number]) =>
    quantity === "position"
      ? !words.includes("com")
      : quantity === "bare" && (words.length === 1 ? !hasMomentum : BASE_PLACE.test(words.join(" ")));
  const numbered = (first: number) =>
    [..."012"].map((part) =>
      meanings.findIndex(({ group, component }) => group === meanings[first].group && component === part),
    );
  const hasThree = (first: number) => meanings.filter(({ group }) => group === meanings[first].group).length === 3;
  const placeAt = (i: number) => vectorOf(table, i) ?? (hasThree(i) && !numbered(i).includes(-1) ? numbered(i) : null);
  const position = meanings.findIndex((meaning, i) => isPlace(meaning) && isRobots(i) && placeAt(i));
  const places = [...(quaternion?.columns ?? []), ...((quaternion && position >= 0 && placeAt(position)) || [])];
  const names = ["qx", "qy", "qz", "qw", "x", "y", "z"];
  return Object.fromEntries(
    places.map((column, i) => [
      `torso.${names[i]}`,
      { column, unit: unitFor(table.columns[column], i < 4 ? "" : "m") },
    ]),
  );
}

export function unitOfTarget(robot: Robot, target: Target): string {
  const { all, at } = signalsOf(robot);
  return all[at[target as SignalName]]?.unit ?? "";
}

/** A joint's own name as one step of a path, as in "/joint_states/LL_HR/position" or "qpos.LL_HR". */
function hasJointStep({ header, words }: Column, signal: string): boolean {
  const [, kind, name] = /^(joint|torque)\.(.*)$/.exec(signal) ?? [];
  const plain = (text: string) => text.toLowerCase().replace(/[-_]/g, "");
  const steps = header.split(/[./()[\] ]+/).map(plain);
  const others = name ? words.filter((word) => !wordsIn(name).includes(word)) : [];
  const isTorque = others.some((word) => /^(effort|torque|tau)$/.test(word));
  const isElse = others.some(
    (word) =>
      LESSER_WORDS.has(word) || /^(d+q|qd+|qvel|qacc|acc|action)$/.test(word) || (OTHER_WORDS.has(word) && !isTorque),
  );
  return Boolean(name) && steps.includes(plain(name)) && !isElse && isTorque === (kind === "torque");
}

export function guessMapping(table: Table, robot = DIGIT): Mapping {
  const headerless = headerlessMapping(table, robot);
  if (headerless) return headerless;
  const mapping = poseIn(table);
  const posed = new Set(Object.values(mapping).map((choice) => choice?.column));
  const keys = table.columns.map(({ words }, i) => (posed.has(i) ? "" : keyOf(words)));
  const shortKeys = table.columns.map(shortKeyOf);
  for (const signal of signalsOf(robot).all) {
    const key = keyOf(readHeading(headerOf(signal)).words);
    const column = [
      table.columns.findIndex(({ header }) => header === headerOf(signal) || header === plotJugglerHeaderOf(signal)),
      keys.indexOf(key),
      table.columns.findIndex(({ words }, i) => !posed.has(i) && ALIASES[signal.name]?.test(words.join(""))),
      shortKeys.indexOf(key),
      table.columns.findIndex((one) => hasJointStep(one, signal.name)),
    ].find((place) => place >= 0);
    if (column !== undefined) mapping[signal.name] = { column, unit: unitFor(table.columns[column], signal.unit) };
  }
  const [left, right] = ["left", "right"].map((side) =>
    keys.findIndex((key, i) => [key, shortKeys[i]].some((one) => one.startsWith(side) && CONTACT.test(one))),
  );
  if ((left >= 0 || right >= 0) && (!mapping.support || (mapping.support.column === left && right >= 0))) {
    mapping.support = undefined;
    if (left >= 0) mapping.leftContact = { column: left, unit: "" };
    if (right >= 0) mapping.rightContact = { column: right, unit: "" };
  }
  mapping.time = guessTime(table) ?? undefined;
  return mapping;
}

/** The guess, with what a person said. */
export function logMappingFor(table: Table, said: Corrections, robot: Robot): Mapping {
  const mapping: Mapping = { ...guessMapping(table, robot), time: timeFor(table, said) };
  const targets: Target[] = [
    ...signalsOf(robot)
      .all.map(({ name }) => name)
      .filter((name) => name !== "time"),
    ...CONTACTS,
  ];
  for (const target of targets) {
    const wanted = said.columns?.[target];
    const column =
      wanted === undefined ? mapping[target]?.column : wanted === "none" ? undefined : columnCalled(table, wanted);
    const unit = (column: number) =>
      said.units?.[target] || unitFor(table.columns[column], unitOfTarget(robot, target));
    mapping[target] = column === undefined ? undefined : { column, unit: unit(column) };
  }
  return mapping;
}

/** True for a file that Sea Legs wrote. */
export function isOurOwn({ columns }: Table): boolean {
  const headers = new Set(columns.map(({ header }) => header));
  const marks: SignalName[] = ["time", "step", "support", "x", "y", "Lx", "Ly"];
  const signals = SIGNALS.filter(({ name }) => marks.includes(name));
  return [headerOf, plotJugglerHeaderOf].some((header) => signals.every((signal) => headers.has(header(signal))));
}

/** True if that robot has every joint of a file that Sea Legs wrote. */
export function hasJointsOf({ columns }: Table, robot: Robot): boolean {
  const plain = (name: string) => name.replace(/^joint[./]| ?[([].*|[-_]/g, "");
  const own = new Set(robot.joints.map(({ name }) => plain(name)));
  return columns.every(({ header }) => !/^joint[./]/.test(header) || own.has(plain(header)));
}
