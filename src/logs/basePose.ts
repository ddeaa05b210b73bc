// Which columns of a log hold the base's position, its orientation and its gyro.
import { meaningsOf, vectorOf } from "../files/tables/meaning.ts";
import { quaternionsIn } from "../files/tables/quaternions.ts";
import type { Table } from "../files/tables/table.ts";
import { LESSER_WORDS, NEUTRAL_WORDS, QUANTITY_WORDS } from "../files/tables/vocabulary.ts";
import { EULER, GYRO, type Mapping, PLACE, type Target, TURN } from "./targets.ts";

const BASE = /^(base|root|pelvis|trunk|body|torso)$/;
const DECKS = /^(deck|ship|vessel|boat|platform|treadmill)$/;
const REMARK = /^(pos(itive)?|neg(ative)?|is|nose|up|down|left|right|side|forward|back(ward)?)$/;
const SPIN = /\b(gyro|gyroscope|gyr|omega|angvel|ang(ular)? vel(ocity)?) [xyz012]$/;

/** The three columns of the first vector for which `isSo`, by their letters or their numbers. */
function vectorWhere(table: Table, isSo: (column: number) => boolean): number[] {
  const meanings = meaningsOf(table);
  const numbered = (first: number) => {
    const fellows = [...meanings.keys()].filter((i) => meanings[i].group === meanings[first].group);
    return fellows.map((i) => meanings[i].component).join("") === "012" ? fellows : null;
  };
  for (const column of meanings.keys()) {
    const found = isSo(column) && (vectorOf(table, column) ?? numbered(column));
    if (found) return found;
  }
  return [];
}

/** Only a name with no other part of the body in it: `torso_yaw_joint` and `hip_roll` are joints. */
function eulerIn(table: Table, isRobots: (column: number) => boolean): number[] {
  const isPlain = (word: string) => BASE.test(word) || NEUTRAL_WORDS.has(word) || QUANTITY_WORDS.angle.has(word);
  const [roll, pitch, yaw, heading] = ["roll", "pitch", "yaw", "heading"].map((angle) =>
    table.columns.findIndex(
      ({ words, header }, i) =>
        isRobots(i) &&
        words.includes(angle) &&
        words.every(
          (word) => word === angle || isPlain(word) || (REMARK.test(word) && /[([]/.test(header)) || word === "state",
        ),
    ),
  );
  if (roll >= 0 && pitch >= 0) return [roll, pitch, ...[yaw, heading].filter((column) => column >= 0).slice(0, 1)];
  return vectorWhere(table, (i) => isRobots(i) && /\b(rpy|euler)\b/.test(table.columns[i].words.join(" ")));
}

/** A position with an orientation beside it is the base's pose, and not the CoM from the support foot. */
export function baseIn(table: Table): Mapping {
  const meanings = meaningsOf(table);
  const isRobots = (column: number) =>
    !meanings[column].words.some((word) => DECKS.test(word) || LESSER_WORDS.has(word));
  const quaternion = quaternionsIn(table).find(({ columns }) => isRobots(columns[0]));
  const euler = quaternion && !quaternion.isUnsure ? [] : eulerIn(table, isRobots);
  const turn = quaternion && !quaternion.isUnsure ? quaternion.columns : [];
  if (turn.length + euler.length === 0) return {};
  const hasMomentum = table.columns.some(({ words }) => /^l[xy]$/.test(words.join("")));
  const isPlace = ({ quantity, words }: (typeof meanings)[number]) =>
    quantity === "position"
      ? !words.some((word) => /^(com|foot|feet|left|right)$/.test(word))
      : quantity === "bare" && (words.length === 1 ? !hasMomentum : words.length === 2 && BASE.test(words[0]));
  const found: [readonly Target[], number[]][] = [
    [TURN, turn],
    [EULER, euler],
    [PLACE, vectorWhere(table, (i) => isRobots(i) && isPlace(meanings[i]))],
    [GYRO, vectorWhere(table, (i) => isRobots(i) && SPIN.test(meanings[i].words.join(" ")))],
  ];
  return Object.fromEntries(
    found.flatMap(([names, columns]) =>
      columns.map((column, i) => [names[i], { column, unit: table.columns[column].unit }]),
    ),
  );
}
