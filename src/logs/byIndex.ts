// Joints that have numbers in place of names, as in `motor_state[3]/q`, `qpos_10` or a file with no header.

import { scaleOf, wordsIn } from "../files/tables/headers.ts";
import { isUnitLength } from "../files/tables/quaternions.ts";
import { firstValues, sampleRows, type Table } from "../files/tables/table.ts";
import { LESSER_WORDS } from "../files/tables/vocabulary.ts";
import { median, quantile } from "../math/scalars.ts";
import type { Joint } from "../robots/body.ts";
import type { Robot } from "../robots/robot.ts";
import { SIDES } from "../robots/sides.ts";
import { jointUnitOf } from "./angleUnits.ts";
import { type Mapping, PLACE, type Target, TURN } from "./targets.ts";

const KINDS = {
  torque: /\b(tau|torques?|efforts?)\b/,
  speed: /\b(dq|qd|qdot|qvel|(dof|joints?|motors?)\b.*\b(vel|velocity|velocities|speeds?))\b/,
  joint: /\b(q|qpos|column)$|^(dof|joints?)$|\b(dof|joints?|motors?)\b.*\b(q|pos|positions?|angles?)$/,
};
type Kind = keyof typeof KINDS;

/** No biped has fewer joints. */
const FEWEST = 6;
/** A base's position and quaternion come before the joints in `qpos`, and its six speeds in `qvel`. */
const BASE_WIDTH = { joint: 7, speed: 6, torque: 6 };

/** The columns of the first list of that kind, by their numbers. */
function listIn({ columns }: Table, kind: Kind): number[] {
  const lists = new Map<string, [number, number][]>();
  for (const [column, { header, unit }] of columns.entries()) {
    const name = unit ? header.replace(/[([][^([]*$/, "") : header;
    const [, before, number, after] = /^(.*?)(\d+)(\D*)$/.exec(name) ?? [];
    const words = wordsIn(`${before} ${after}`).filter((word) => word !== unit);
    const isAsked = words.some((word) => LESSER_WORDS.has(word) || /cmd$|^actions?$|^default$/.test(word));
    const found = (Object.keys(KINDS) as Kind[]).find((one) => KINDS[one].test(words.join(" ")));
    if (number && found === kind && !isAsked)
      lists.set(words.join(), [...(lists.get(words.join()) ?? []), [Number(number), column]]);
  }
  const sorted = Array.from(lists.values(), (list) => list.sort(([a], [b]) => a - b));
  const whole = sorted.find((list) => list.length >= FEWEST && list.every(([number], i) => number === list[0][0] + i));
  return whole?.map(([, column]) => column) ?? [];
}

/** Where the list begins with a base's pose. With w first, as in MuJoCo's own qpos, x y z w would be upside down. */
function leadingPose({ columns }: Table, list: number[]): Mapping | null {
  const rows = list.length > BASE_WIDTH.joint ? sampleRows(list.slice(3, 7).map((column) => columns[column])) : [];
  if (rows.length === 0 || !rows.every(isUnitLength)) return null;
  const [x, y] = [0, 1].map((i) => median(rows.map((row) => row[i] ** 2)));
  const isScalarFirst = x + y > 0.5 || /qpos/i.test(columns[list[0]].header);
  const names = [...PLACE, ...(isScalarFirst ? [TURN[3], ...TURN.slice(0, 3)] : TURN)];
  return Object.fromEntries(names.map((name, i) => [name, { column: list[i], unit: i < 3 ? "m" : "" }]));
}

/** The columns of the joints' angles, after any base. Bare numbers are joints only after one. */
export function numberedJointsIn(table: Table): { base: Mapping; joints: number[] } {
  const list = listIn(table, "joint");
  const base = leadingPose(table, list);
  if (base) return { base, joints: list.slice(BASE_WIDTH.joint) };
  return { base: {}, joints: table.columns[list[0]]?.words[0] === "column" ? [] : list };
}

/** Beyond a limit by this much, rad, and for this share of the time, a joint is not just pressed against its stop. */
const OUTSIDE = { by: 0.15, share: 0.1 };

export const isOutside = ({ low, high }: Joint, angles: ArrayLike<number>, scale = 1): boolean =>
  scale * quantile(angles, OUTSIDE.share) < low - OUTSIDE.by ||
  scale * quantile(angles, 1 - OUTSIDE.share) > high + OUTSIDE.by;

/** Isaac counts all the joints next to the base first, then all of theirs, and so on. */
function byLevel({ links }: Robot, order: readonly number[]): number[] {
  const depth = (link: number): number => (link <= 0 ? 0 : 1 + depth(links[link].parent));
  return order.toSorted((a, b) => depth(a + 1) - depth(b + 1));
}

/** For each joint of the list that is the robot's: its place in the list. Null if the counts differ. */
export function placesIn(table: Table, robot: Robot): { places: Map<number, number>; isByLevel: boolean } | null {
  const { joints: list } = numberedJointsIn(table);
  const values = list.map((column) => firstValues(table.columns[column].values, Infinity));
  // A message has room for more motors than the robot has.
  const [all, used] = [[...list.keys()], [...list.keys()].filter((place) => values[place].some(Boolean))];
  const slotsFor = ({ length }: readonly number[]) =>
    length === all.length || (length < all.length && used.at(-1) === length - 1) ? all : length === used.length && used;
  const motors = robot.order.filter((joint) => robot.joints[joint]?.kind === "motor");
  const order = [
    robot.order,
    motors,
    motors.filter((joint) => SIDES.some((side) => robot.feet[side].joints.includes(joint))),
  ].find(slotsFor);
  const slots = order && slotsFor(order);
  if (!order || !slots) return null;
  const scale = scaleOf(jointUnitOf(list.map((column) => table.columns[column])), "angle");
  const placesFor = (joints: readonly number[]) =>
    new Map(joints.flatMap((joint, i) => (joint < 0 ? [] : [[joint, slots[i]] as const])));
  const fits = (joints: readonly number[]) =>
    [...placesFor(joints)].every(([joint, place]) => !isOutside(robot.joints[joint], values[place], scale));
  const isByLevel = !fits(order) && !order.includes(-1) && fits(byLevel(robot, order));
  return { places: placesFor(isByLevel ? byLevel(robot, order) : order), isByLevel };
}

export function mappingByIndex(table: Table, robot: Robot): Mapping {
  const { base, joints } = numberedJointsIn(table);
  const mapping = { ...base };
  const places = placesIn(table, robot)?.places ?? [];
  for (const kind of Object.keys(KINDS) as Kind[]) {
    const list = kind === "joint" ? joints : listIn(table, kind);
    const skipped = list.length - joints.length;
    if (skipped !== 0 && skipped !== BASE_WIDTH[kind]) continue;
    for (const [joint, place] of places) {
      const column = list[skipped + place];
      mapping[`${kind}.${robot.joints[joint].name}` as Target] = { column, unit: table.columns[column].unit };
    }
  }
  return mapping;
}
