// A log of joint angles and the base's pose says all that the portraits need, given the robot's model.

import { quat } from "gl-matrix";
import type { DeckAxis } from "../deck/deck.ts";
import { listNames } from "../files/tables/table.ts";
import { median } from "../math/scalars.ts";
import type { Quat } from "../math/vectors.ts";
import { newQuat } from "../math/vectors.ts";
import type { StepRecord } from "../measure/landing.ts";
import type { Lifts } from "../measure/touchdowns.ts";
import { DIGIT } from "../robots/digit/digit.ts";
import type { Robot } from "../robots/robot.ts";
import type { Skeleton } from "../robots/Skeleton.ts";
import { SIDES } from "../robots/sides.ts";
import { counted } from "../scenario/numbers.ts";
import type { SignalName } from "../simulation/signals.ts";
import type { StanceRows } from "./landings.ts";
import { closeLoops } from "./loops.ts";
import { liftsFromRise, measureLog } from "./measuring.ts";
import { motionOf } from "./motion.ts";
import { toppledAt } from "./toppling.ts";

type Series = Map<SignalName, Float64Array>;

const PLACE = ["torso.x", "torso.y", "torso.z"] as const;
const TURN = ["torso.qx", "torso.qy", "torso.qz", "torso.qw"] as const;

export const hasBasePose = (series: Series): boolean => [...PLACE, ...TURN].every((name) => series.has(name));

/** From the model's own base frame to the torso's. It also keeps each quaternion on the side of the last, to be blended. */
export function alignBase(series: Series, fromBase: Quat): void {
  const parts = TURN.flatMap((name) => series.get(name) ?? []);
  const [turn, last] = [newQuat(), newQuat()];
  for (let row = 0; parts.length === 4 && row < parts[0].length; row++) {
    quat.multiply(
      turn,
      parts.map((part) => part[row]),
      fromBase,
    );
    if (row > 0 && quat.dot(turn, last) < 0) quat.scale(turn, turn, -1);
    for (const [i, part] of parts.entries()) part[row] = last[i] = turn[i];
  }
}

/** Adds the pendulum's signals to `series`, and stands the robot on the deck. `told` is what its own columns say of its feet. */
export function deriveWalk(
  robot: Robot,
  times: Float64Array,
  series: Series,
  told: Lifts[] | undefined,
): { stances: StanceRows[]; steps: StepRecord[]; notes: string[]; toppledAt: number | null } {
  const pose = robot.standingPose();
  const [places, turns] = [PLACE, TURN].map((names) => names.map((name) => series.get(name) as Float64Array));
  const angles = robot.joints.map(({ name }) => series.get(`joint.${name}`));
  const deck = (axis: DeckAxis, row: number) => series.get(`deck.${axis}`)?.[row] ?? 0;
  const place = (skeleton: Skeleton, row: number) => {
    for (const [i, values] of places.entries()) pose.position[i] = values[row];
    quat.normalize(
      pose.orientation,
      turns.map((values) => values[row]),
    );
    for (const [joint, values] of angles.entries()) pose.angles[joint] = values?.[row] ?? pose.angles[joint];
    if (robot === DIGIT) closeLoops(pose, skeleton, (joint) => angles[joint] !== undefined);
    else skeleton.place(pose);
  };
  const motion = motionOf(robot, times, place, (row) => ({ x: deck("x", row), y: deck("y", row) }));
  const [left, right] = SIDES.map((side) =>
    motion.map(({ feet, lowest }, row) => {
      const { x, y } = feet[side].place;
      return lowest[side] - deck("z", row) - Math.tan(deck("roll", row)) * y + Math.tan(deck("pitch", row)) * x;
    }),
  );
  const lifts = told ?? liftsFromRise(left.map((height, row) => height - right[row]));
  const { stances, steps, series: measured } = measureLog(robot, times, motion, lifts);
  for (const [name, values] of measured) if (!series.has(name)) series.set(name, values);
  const ground = median(left.map((height, row) => Math.min(height, right[row])));
  const floats = Math.abs(ground) > 0.01;
  if (floats)
    series.set(
      "torso.z",
      places[2].map((z) => z - ground),
    );
  const missing = SIDES.flatMap((side) => robot.feet[side].joints).filter(
    (joint) => robot.joints[joint].kind === "motor" && !angles[joint],
  );
  // From the lower foot, which needs no deck.
  const hips = motion.map(({ lowest }, row) => places[2][row] - Math.min(lowest.left, lowest.right));
  const upright = motion.map((_, row) => 1 - 2 * (turns[0][row] ** 2 + turns[1][row] ** 2));
  return {
    stances,
    steps,
    toppledAt: toppledAt(robot, times, { hips, upright }),
    notes: [
      `Worked out the CoM and the angular momentum from ${robot.name}'s model${told ? "" : `, and ${counted(stances.length - 1, "landing")} from its feet`}.`,
      ...(floats
        ? [`Moved it ${ground > 0 ? "down" : "up"} by ${Math.abs(ground).toFixed(2)} m, to stand on the deck.`]
        : []),
      ...(missing.length
        ? [
            `These joints of the legs are not in it, and stand still: ${listNames(missing.map((joint) => robot.joints[joint].name))}.`,
          ]
        : []),
    ],
  };
}
