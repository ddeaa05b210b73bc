// Which column of a gait log holds which of our signals.

import { headerOf, plotJugglerHeaderOf } from "../files/csvExport.ts";
import type { Corrections } from "../files/tables/corrections.ts";
import { columnCalled, Question } from "../files/tables/corrections.ts";
import { readHeading, wordsIn } from "../files/tables/headers.ts";
import { quaternionsIn, withScalarFirst } from "../files/tables/quaternions.ts";
import { unitInTitle } from "../files/tables/recognise.ts";
import type { Column, Table } from "../files/tables/table.ts";
import { guessTime, timeFor } from "../files/tables/timeColumns.ts";
import { LESSER_WORDS, OTHER_WORDS } from "../files/tables/vocabulary.ts";
import { DIGIT } from "../robots/digit/digit.ts";
import type { Robot } from "../robots/robot.ts";
import { quote } from "../scenario/errors.ts";
import { SIGNALS, type SignalName, signalsOf } from "../simulation/signals.ts";
import { ALL_JOINTS, placeUnitOf, settleAngleUnits } from "./angleUnits.ts";
import { baseIn } from "./basePose.ts";
import { mappingByIndex } from "./byIndex.ts";
import type { Mapping, Target } from "./targets.ts";
import { PLACE, TURN, targetsOf, unitOfTarget } from "./targets.ts";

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

const SIDE_WORDS: Record<string, string> = { l: "left", r: "right" };
const FILLERS = /^(q|joint|joints|pos|position|angle|measured)$/;
const TORQUE = /^(effort|torque|tau)$/;
const SPEED = /^(dq|qd|qdot|qvel|vel|velocity|speed)$/;
const CONTACT =
  /^(left|right)(foot)?(in)?(contact|touch|stance|grfz?|forcez|fz|normalforce|contactforcez?)(state|flag|data)?$/;

/** The words in order, so that "knee_L" and "left knee angle" are the same. */
function keyOf(words: string[]): string {
  const plain = words.map((word) => (words.length > 1 && !/^l[xy]$/.test(words.join("")) && SIDE_WORDS[word]) || word);
  const kept = plain
    .filter((word) => !FILLERS.test(word))
    .map((word) => (TORQUE.test(word) ? "torque" : SPEED.test(word) ? "speed" : word));
  const isFirst = (word: string) => word === "torque" || word === "speed";
  const isSide = (word: string) => word === "left" || word === "right";
  const rest = kept.filter((word) => !isFirst(word) && !isSide(word));
  return [...kept.filter(isFirst), ...kept.filter(isSide), ...rest].join("");
}

/** For a target in `unit`. The joints' and the tilts' are left open, to be settled together. */
function unitFor(table: Table, column: Column, target: Target, unit: string): string {
  const { values } = column;
  const written =
    column.unit ||
    (unit === "m" || unit === "rad" ? unitInTitle(table, column, unit === "m" ? "length" : "angle") : "");
  if (written || unit !== "rad") return written || unit;
  if (/^joint\.|^(torso|deck)\.(roll|pitch|yaw)$/.test(target)) return "";
  return values.some((value) => Math.abs(value) > 2 * Math.PI) ? "deg" : "rad";
}

/** Without a topic before it, as in "/joint_states/left_knee/position". What is only commanded has none. */
function shortKeyOf({ header, words, context }: Column): string {
  if (
    [...words, ...context.slice(-1)].some(
      (word) =>
        LESSER_WORDS.has(word) ||
        (OTHER_WORDS.has(word) && word !== "force" && !TORQUE.test(word) && !SPEED.test(word)),
    )
  )
    return "";
  const steps = header.replace(/[([][^([]*$/, "").split(/[./]/);
  const from = steps.findIndex((step) => wordsIn(step).some((word) => /^(l|r|left|right)$/.test(word)));
  return from > 0 ? keyOf(wordsIn(steps.slice(from).join(" "))) : "";
}

/** A joint's own name as one step of a path, as in "/joint_states/LL_HR/position" or "qpos.LL_HR". */
function hasJointStep({ header, words }: Column, target: Target): boolean {
  const [, kind, name] = /^(joint|torque|speed)\.(.*)$/.exec(target) ?? [];
  const plain = (text: string) => text.toLowerCase().replace(/[-_]/g, "");
  if (!name || !header.split(/[./()[\] ]+/).some((step) => plain(step) === plain(name))) return false;
  const others = words.filter((word) => !wordsIn(name).includes(word));
  const has = (pattern: RegExp) => others.some((word) => pattern.test(word));
  const found = has(TORQUE)
    ? "torque"
    : has(SPEED)
      ? "speed"
      : others.some((word) => OTHER_WORDS.has(word))
        ? ""
        : "joint";
  return found === kind && !has(/^(dd+q|qdd+|qacc|acc|action)$/) && !others.some((word) => LESSER_WORDS.has(word));
}

function columnsFor(table: Table, robot: Robot): Mapping {
  const mapping = { ...baseIn(table), ...mappingByIndex(table, robot) };
  const taken = new Set(Object.values(mapping).map((choice) => choice?.column));
  const keys = table.columns.map(({ words }, i) => (taken.has(i) ? "" : keyOf(words)));
  const shortKeys = table.columns.map(shortKeyOf);
  const speeds = robot.joints.map(({ name }) => ({ name: `speed.${name}` as const, unit: "rad/s" }));
  for (const signal of [...signalsOf(robot).all, ...speeds]) {
    const key = keyOf(readHeading(headerOf(signal)).words);
    const column = [
      table.columns.findIndex(({ header }) => header === headerOf(signal) || header === plotJugglerHeaderOf(signal)),
      keys.indexOf(key),
      table.columns.findIndex(({ words }, i) => !taken.has(i) && ALIASES[signal.name]?.test(words.join(""))),
      shortKeys.indexOf(key),
      table.columns.findIndex((one) => hasJointStep(one, signal.name)),
    ].find((place) => place >= 0);
    if (column !== undefined) mapping[signal.name] = { column, unit: "" };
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

function corrected(table: Table, mapping: Mapping, said: Corrections, robot: Robot): Mapping {
  for (const target of targetsOf(robot).filter((name) => name !== "time")) {
    const wanted = said.columns?.[target];
    const column =
      wanted === undefined ? mapping[target]?.column : wanted === "none" ? undefined : columnCalled(table, wanted);
    if (column === undefined) delete mapping[target];
    else {
      const ofAll = target.startsWith("joint.") && said.units?.[ALL_JOINTS];
      const unit =
        said.units?.[target] || ofAll || unitFor(table, table.columns[column], target, unitOfTarget(robot, target));
      mapping[target] = { column, unit };
    }
  }
  const height = table.columns[mapping["torso.z"]?.column ?? -1];
  for (const name of PLACE) {
    const choice = mapping[name];
    if (height && choice?.unit === "m" && !table.columns[choice.column].unit && !said.units?.[name])
      choice.unit = placeUnitOf(height);
  }
  settleAngleUnits(table, mapping, said.units?.[ALL_JOINTS]);
  return mapping;
}

export const guessMapping = (table: Table, robot = DIGIT): Mapping =>
  corrected(table, columnsFor(table, robot), {}, robot);

/** The guess, with what a person said. */
export function logMappingFor(table: Table, said: Corrections, robot: Robot): Mapping {
  const mapping = corrected(table, { ...columnsFor(table, robot), time: timeFor(table, said) }, said, robot);
  const tilts = (Object.keys(mapping) as Target[]).filter((name) => name !== "time" && mapping[name]?.isGuess);
  if (tilts.length > 0) {
    const answers = ["rad", "deg"].map((unit) => ({
      label: unit,
      corrections: { units: Object.fromEntries(tilts.map((name) => [name, unit])) },
    }));
    const { header } = table.columns[mapping[tilts[0]]?.column ?? 0];
    throw new Question(
      `${table.name} has its joints in degrees, and does not say the unit of ${quote(header)}`,
      answers,
    );
  }
  const unsure = quaternionsIn(table).find(({ isUnsure }) => isUnsure)?.columns;
  if (!unsure || mapping["torso.qw"] || mapping["torso.roll"] || said.columns?.["torso.qw"]) return mapping;
  const answer = (label: string, columns: number[]) => ({
    label,
    corrections: { columns: Object.fromEntries(TURN.map((name, i) => [name, table.columns[columns[i]].header])) },
  });
  throw new Question(
    `${table.name} does not show the order of the quaternion at ${quote(table.columns[unsure[0]].header)}`,
    [answer("w x y z", withScalarFirst(unsure)), answer("x y z w", unsure)],
  );
}

/** True for a file that Sea Legs wrote. */
export function isOurOwn({ columns }: Table): boolean {
  const headers = new Set(columns.map(({ header }) => header));
  const marks: SignalName[] = ["time", "step", "support", "x", "y", "Lx", "Ly"];
  const signals = SIGNALS.filter(({ name }) => marks.includes(name));
  return [headerOf, plotJugglerHeaderOf].some((header) => signals.every((signal) => headers.has(header(signal))));
}
