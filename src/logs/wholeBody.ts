// A log of joint angles and the base's orientation says all that the portraits need, given the robot's model.

import { DECK_AXES } from "../deck/deck.ts";
import { median, quantile } from "../math/scalars.ts";
import { turned } from "../math/vectors.ts";
import { hasToppled } from "../measure/falls.ts";
import type { Lifts } from "../measure/touchdowns.ts";
import type { Robot } from "../robots/robot.ts";
import { SIDES } from "../robots/sides.ts";
import { clearanceOver, type DeckRows, inferDeck, liftsOver } from "./ground.ts";
import { type LoggedMotion, motionOf, setOnDeck } from "./motion.ts";
import { walkOnFeet } from "./odometry.ts";
import { type Columns, posesIn } from "./poses.ts";
import { smooth, smoothingFor } from "./smoothing.ts";
import { PLACE, TURN } from "./targets.ts";
import { toppledAt } from "./toppling.ts";

export interface WholeBody {
  motion: LoggedMotion[];
  lifts: Lifts[];
  /** The base's x, y and z, standing on the deck. */
  places: Float64Array[];
  /** The axes of the deck that the log lacks, and its feet show. */
  inferred: DeckRows;
  /** The window over which its velocities were averaged, s. */
  smoothing: number;
  toppledAt: number | null;
  notes: string[];
  warnings: string[];
}

/** Nearer than this, m, it stands on the deck as it is. */
const STANDING = 0.01;

/** `told` is what its own columns say of its feet. Without `smoothing`, that is chosen from its noise. */
export function wholeBodyOf(
  robot: Robot,
  times: Float64Array,
  columns: Columns,
  told: Lifts[] | undefined,
  smoothing: number | undefined,
): WholeBody {
  const { posesAt, used, refused } = posesIn(robot, times, columns);
  const motion = motionOf(robot, times, posesAt);
  const given = PLACE.flatMap((name) => columns.get(name) ?? []);
  const hasPlace = given.length === 3;
  const logged: DeckRows = Object.fromEntries(
    DECK_AXES.flatMap((axis) => (columns.has(`deck.${axis}`) ? [[axis, columns.get(`deck.${axis}`)]] : [])),
  );
  const knowsDeck = Object.keys(logged).length > 0;
  const { deck, lifts } = knowsDeck
    ? { deck: logged, lifts: told ?? liftsOver(logged, motion) }
    : inferDeck(robot, times, motion, hasPlace, told);
  const places = hasPlace ? given : walkOnFeet(times, motion, lifts, deck);
  const width = smoothing ?? smoothingFor(times, motion);
  if (width > 0) smooth(times, motion, width);
  for (const [row, one] of motion.entries()) setOnDeck(one, { x: deck.x?.[row] ?? 0, y: deck.y?.[row] ?? 0 });

  const lowestOver = (plane: DeckRows) =>
    motion.map((one, row) => Math.min(...SIDES.map((side) => clearanceOver(plane, one, side, row))));
  // From the lower foot, which needs no deck.
  const hips = lowestOver({}).map((lowest, row) => places[2][row] - lowest);
  const [qx, qy] = TURN.map((name) => columns.get(name) as Float64Array);
  const upright = motion.map((_, row) => 1 - 2 * (qx[row] ** 2 + qy[row] ** 2));
  const widths = motion.map(
    ({ feet: { left, right } }) => turned(left.place.x - right.place.x, left.place.y - right.place.y, -left.yaw).y,
  );
  const ground = median(lowestOver(deck));
  const floats = Math.abs(ground) > STANDING;
  const inferred = knowsDeck ? {} : deck;
  return {
    motion,
    lifts,
    places: floats ? [places[0], places[1], places[2].map((z) => z - ground)] : places,
    inferred,
    smoothing: width,
    toppledAt: toppledAt(robot, times, { hips, upright }),
    notes: [
      used && `Used its own ${used}.`,
      floats && `Moved it ${ground > 0 ? "down" : "up"} by ${Math.abs(ground).toFixed(2)} m, to stand on the deck.`,
    ].filter((note): note is string => Boolean(note)),
    warnings: [
      hasToppled(robot, quantile(hips, 0.9), quantile(upright, 0.9)) &&
        "Its base is hardly ever upright and over its feet, so its axes, or the way that its IMU is mounted, are likely not the model's.",
      median(widths) < 0 &&
        "Its left foot is mostly to the right of its right one, so its legs, or the signs of its hips, are likely swapped.",
      !hasPlace &&
        `It has no position of the base, so that comes from leg odometry, which takes the support foot not to slip${knowsDeck ? "" : ", and the deck not to sway"}.`,
      Object.keys(inferred).length > 0 &&
        "It has no columns for the deck, but the ground under its feet moves, so the deck is inferred from the support foot.",
      refused && `Its ${refused} did not agree with how its angles change, and went unused.`,
      width > 0 &&
        `Its velocities are smoothed over ${width} s${smoothing === undefined ? ", since it is noisy" : ""}.`,
    ].filter((warning): warning is string => Boolean(warning)),
  };
}
