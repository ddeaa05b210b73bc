// What a person should know before trusting a log's joints, and what it lacks.

import { listNames, type Table } from "../files/tables/table.ts";
import type { Robot } from "../robots/robot.ts";
import { SIDES } from "../robots/sides.ts";
import { quote } from "../scenario/errors.ts";
import { isOutside, numberedJointsIn, placesIn } from "./byIndex.ts";
import type { Columns } from "./poses.ts";
import { type Mapping, TURN } from "./targets.ts";
import { misfitOf } from "./whose.ts";

function orderOf(table: Table, robot: Robot, mapping: Mapping): string | false {
  const [found, { joints }] = [placesIn(table, robot), numberedJointsIn(table)];
  const isTaken = ([joint, place]: [number, number]) =>
    mapping[`joint.${robot.joints[joint].name}`]?.column === joints[place];
  if (!found || ![...found.places].some(isTaken)) return false;
  return found.isByLevel
    ? `Its joints' order may differ from ${robot.name}'s model's, in which some would be outside their range. They are matched by index, level by level from the base, as Isaac counts them.`
    : `Its joints have no names, so they are matched by index, in the order of ${robot.name}'s model, from ${quote(robot.joints[[...found.places.keys()][0]].name)} on.`;
}

function lackIn(columns: Columns): string | false {
  const lacking = (["x", "Ly", "y", "Lx"] as const).filter((name) => !columns.has(name));
  if (lacking.length === 0) return false;
  const hasJoints = [...columns.keys()].some((name) => name.startsWith("joint."));
  const what = lacking.length > 2 ? "It gives no portraits" : "It gives only one portrait";
  return hasJoints && !TURN.every((name) => columns.has(name))
    ? `${what}, since it has no orientation of the base: a quaternion, or roll, pitch and yaw.`
    : `${what}, since it has no ${lacking.join(" or ")}.`;
}

export function doubtsAbout(
  table: Table,
  robot: Robot,
  mapping: Mapping,
  columns: Columns,
  isDerived: boolean,
): string[] {
  const anglesOf = (joint: number) => columns.get(`joint.${robot.joints[joint].name}`);
  const named = (joints: number[]) => listNames(joints.map((joint) => robot.joints[joint].name));
  const outside = [...robot.joints.keys()].filter((joint) => {
    const angles = anglesOf(joint);
    return angles && isOutside(robot.joints[joint], angles);
  });
  const missing = SIDES.flatMap((side) => robot.feet[side].joints).filter(
    (joint) => robot.joints[joint].kind === "motor" && !anglesOf(joint),
  );
  const misfit = misfitOf(table, robot, mapping);
  return [
    misfit !== null && `It may be another robot's log: ${misfit}.`,
    orderOf(table, robot, mapping),
    outside.length > 0 &&
      `These joints go outside their range, so the joints' order, signs or unit may differ from the model's: ${named(outside)}.`,
    isDerived && missing.length > 0 && `These joints of the legs are not in it, and stand still: ${named(missing)}.`,
    mapping["torso.roll"] !== undefined &&
      !mapping["torso.yaw"] &&
      "It has no yaw, so the base is taken to face straight on.",
    lackIn(columns),
  ].filter((doubt) => doubt !== false);
}
