// Whose log it is, by its joints. Bipeds share many joints' names, so what tells them apart is those left over.
import { meaningsOf } from "../files/tables/meaning.ts";
import { listNames, type Table } from "../files/tables/table.ts";
import { LESSER_WORDS, OTHER_WORDS } from "../files/tables/vocabulary.ts";
import type { Robot } from "../robots/robot.ts";
import { numberedJointsIn } from "./byIndex.ts";
import { guessMapping } from "./mapping.ts";
import type { Mapping } from "./targets.ts";

const BODY_PART = /^(hip|knee|ankle|shin|tarsus|toe|waist|shoulder|elbow|wrist|joint)$/;
const NO_ANGLE = /^(d+q|qd+|qvel|qacc|acc|action|tau|contact|touch|height|kp|kd|names?|\d+)$/;

/** The columns that are some robot's joint angles, by name or by number. */
export function jointColumnsIn(table: Table): number[] {
  const meanings = meaningsOf(table);
  const named = [...table.columns.keys()].filter((column) => {
    const { words, header, kind, unit } = table.columns[column];
    const isOurs = /^joint[./]/.test(header);
    const isPoint = /^[xyz]$/.test(meanings[column].component) && !words.includes("joint");
    const isOther = words.some((word) => OTHER_WORDS.has(word) || LESSER_WORDS.has(word) || NO_ANGLE.test(word));
    const isAngle = kind === "number" && /^(rad|deg|)$/.test(unit) && !isPoint && !isOther;
    return isOurs || (isAngle && words.some((word) => BODY_PART.test(word)));
  });
  return named.length > 0 ? named : numberedJointsIn(table).joints;
}

const matchedIn = (mapping: Mapping, pattern: RegExp) =>
  Object.entries(mapping).flatMap(([name, choice]) => (choice && pattern.test(name) ? choice.column : []));

/** Why it is not that robot's log, or null if it may be. */
export function misfitOf(table: Table, robot: Robot, mapping = guessMapping(table, robot)): string | null {
  const [joints, numbered] = [jointColumnsIn(table), numberedJointsIn(table).joints];
  const [angles, taken] = [matchedIn(mapping, /^joint\./), matchedIn(mapping, /./)];
  if (joints.length > 0 && joints[0] === numbered[0])
    return angles.length > 0
      ? null
      : `it is a motion of ${joints.length} joints, and ${robot.name} has ${robot.order.length}`;
  // A log may give a joint twice, as an encoder's angle and a motor's.
  const isTwin = (column: number) =>
    angles.some((angle) => {
      const { words } = table.columns[angle];
      return words
        .filter((word) => !/^(q|joint|pos|position|angle)$/.test(word))
        .every((word) => table.columns[column].words.includes(word));
    });
  const strangers = joints.filter((column) => !taken.includes(column) && !isTwin(column));
  return strangers.length > 0
    ? `${robot.name} has no joint for ${listNames(strangers.map((column) => table.columns[column].header))}`
    : null;
}

/** The share of the robot's motors that the log has, or −1 if it has joints that the robot lacks. */
export function fitOf(table: Table, robot: Robot): number {
  const mapping = guessMapping(table, robot);
  const motors = robot.joints.filter(({ kind }) => kind === "motor");
  return misfitOf(table, robot, mapping)
    ? -1
    : motors.filter(({ name }) => mapping[`joint.${name}`]).length / motors.length;
}

/** Of those that fit equally well, the first. Undefined if none fits. */
export function bestFit<One>(table: Table, candidates: One[], robotOf: (one: One) => Robot): One | undefined {
  const fits = candidates.map((one) => fitOf(table, robotOf(one)));
  return candidates[fits.findIndex((fit) => fit >= 0 && fit === Math.max(...fits))];
}
