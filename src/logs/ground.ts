// What a robot stands on, as far as its feet show: a sole that bears weight lies on the deck and moves with it.

import { vec3 } from "gl-matrix";
import type { DeckAxis } from "../deck/deck.ts";
import { DEGREE, median, quantile } from "../math/scalars.ts";
import { interpolate } from "../math/search.ts";
import type { Vec3 } from "../math/vectors.ts";
import { newVec3 } from "../math/vectors.ts";
import type { Lifts } from "../measure/touchdowns.ts";
import { LEAST_SWING } from "../measure/touchdowns.ts";
import type { Robot } from "../robots/robot.ts";
import { perSide, SIDES, type Side, sideSign } from "../robots/sides.ts";
import type { LoggedMotion } from "./motion.ts";
import { integralOf } from "./rates.ts";
import { averaged } from "./smoothing.ts";

/** One value for each row, of each axis that is known. */
export type DeckRows = Partial<Record<DeckAxis, Float64Array>>;

/** A foot that rises over the other by this share of its usual lift is swinging, and at the others it is down. */
const SHARES = { swinging: 0.3, down: 0.01, downOnAGuess: 0.05 };

/** How far a sole's lowest corner is over the deck, m. */
export function clearanceOver(deck: DeckRows, { soles }: LoggedMotion, side: Side, row: number): number {
  const at = (axis: DeckAxis) => deck[axis]?.[row] ?? 0;
  const [alongX, alongY] = [-Math.tan(at("pitch")), Math.tan(at("roll")) / Math.cos(at("pitch"))];
  const over = ([x, y, z]: Float64Array) => z - at("z") - alongX * (x - at("x")) - alongY * (y - at("y"));
  return Math.min(...soles[side].corners.map(over));
}

/** With no word of the contacts, a foot is down when it is level with the other. */
export function liftsOver(deck: DeckRows, motion: LoggedMotion[], isGuess = false): Lifts[] {
  const rise = motion.map((one, row) => clearanceOver(deck, one, "left", row) - clearanceOver(deck, one, "right", row));
  const usual = quantile(rise.map(Math.abs), 0.9);
  const down = usual * (isGuess ? SHARES.downOnAGuess : SHARES.down);
  const swinging = Math.max(LEAST_SWING, SHARES.swinging * usual);
  const liftOf = (over: number) => (over > down ? over : Math.min(0, over)) / swinging;
  return rise.map((over) => perSide((side) => liftOf(sideSign(side) * over)));
}

/** The CoM's velocity over the deck is remembered for about this long, s. */
const MEMORY = 0.03;

/**
 * The velocity of the sole that bears the weight. Near the deck one foot may still skid, or be leaving already, and then
 * it is the one over which the CoM moves as it just did.
 */
export function bearingVelocities(times: Float64Array, motion: LoggedMotion[], lifts: Lifts[]): Vec3[] {
  const recent = newVec3();
  return motion.map(({ momentum, mass, soles }, row) => {
    const over = perSide((side) => soles[side].velocity.map((speed, i) => momentum[3 + i] / mass - speed));
    const doubt = (side: Side) => (lifts[row][side] >= 1 ? Infinity : vec3.distance(over[side], recent));
    const side = doubt("left") <= doubt("right") ? "left" : "right";
    vec3.lerp(recent, recent, over[side], row > 0 ? 1 - Math.exp((times[row - 1] - times[row]) / MEMORY) : 1);
    return soles[side].velocity.slice();
  });
}

const TILTS = {
  roll: (normal: Float64Array) => -Math.asin(normal[1]),
  pitch: (normal: Float64Array) => Math.atan2(normal[0], normal[2]),
};

/** Less than this is a sole that gives, or a foot that skates: rad, m and m/s. */
const LEAST = { tilt: 2 * DEGREE, heave: 0.04, speed: 0.04 };
/** A deck's motion is the same under both feet: this many times what changes from one stance to the next and back. */
const SHARED = 4;

/** The rows in which one foot plainly bears all the weight, stance by stance. */
function singleSupports(lifts: Lifts[]): { side: Side; rows: number[] }[] {
  const stances: { side: Side; rows: number[] }[] = [];
  for (const [row, { left, right }] of lifts.entries()) {
    if (left >= 1 === right >= 1) continue;
    const side = left >= 1 ? "right" : "left";
    if (stances.at(-1)?.side !== side) stances.push({ side, rows: [] });
    stances[stances.length - 1].rows.push(row);
  }
  return stances;
}

function varies(ofStances: number[], least: number): boolean {
  const zigzag = ofStances.slice(2).map((next, i) => Math.abs(ofStances[i + 1] - (ofStances[i] + next) / 2));
  const spread = quantile(ofStances, 0.95) - quantile(ofStances, 0.05);
  return spread > Math.max(least, SHARED * median(zigzag));
}

/** A stride or so, and long enough to average noise away, s. */
const [STRIDE, QUIET] = [0.8, 0.1];

/** From the soles, which lie flat only if their ankles can both pitch and roll. */
function tiltUnder(robot: Robot, times: Float64Array, motion: LoggedMotion[], told?: Lifts[]): DeckRows {
  const axes = (["pitch", "roll"] as const).slice(0, robot.feet.left.ankles.length);
  const tiltOf = (axis: keyof typeof TILTS, side: Side, row: number) => TILTS[axis](motion[row].soles[side].normal);
  const each = (valuesOf: (axis: keyof typeof TILTS) => Float64Array) =>
    Object.fromEntries(axes.map((axis) => [axis, valuesOf(axis)]));
  // Which foot is down depends on the tilt, so the first guess is the mean of both.
  let deck: DeckRows = each((axis) =>
    averaged(
      times,
      times.map((_, row) => (tiltOf(axis, "left", row) + tiltOf(axis, "right", row)) / 2),
      STRIDE,
    ),
  );
  let isTilting = false;
  for (let pass = 0; pass < 2; pass++) {
    const stances = singleSupports(told ?? liftsOver(deck, motion, true));
    if (stances.length < 3) return {};
    const sure = stances.flatMap(({ rows }) => rows.map((row) => times[row]));
    isTilting = false;
    deck = each((axis) => {
      const values = stances.map(({ side, rows }) => rows.map((row) => tiltOf(axis, side, row)));
      isTilting ||= varies(values.map(median), LEAST.tilt);
      const flat = values.flat();
      return times.map((time) => interpolate(sure, flat, time));
    });
  }
  return isTilting ? deck : {};
}

/** The axes in which the deck plainly moves, and which feet are down on it. Without `hasPlace`, only its tilt shows. */
export function inferDeck(
  robot: Robot,
  times: Float64Array,
  motion: LoggedMotion[],
  hasPlace: boolean,
  told?: Lifts[],
): { deck: DeckRows; lifts: Lifts[] } {
  const deck = tiltUnder(robot, times, motion, told);
  const isTilting = deck.pitch !== undefined;
  const lifts = told ?? liftsOver(deck, motion, isTilting);
  const stances = singleSupports(lifts);
  if (!hasPlace || stances.length < 3) return { deck, lifts };
  const velocities = bearingVelocities(times, motion, lifts);
  const [x, y] = [0, 1].map((i) => times.map((_, row) => velocities[row][i]));
  const [steadyX, steadyY] = [x, y].map((speeds) => averaged(times, speeds, QUIET));
  if (median(stances.flatMap(({ rows }) => rows.map((row) => Math.hypot(steadyX[row], steadyY[row])))) > LEAST.speed)
    [deck.x, deck.y] = [x, y].map((speeds) => integralOf(times, (row) => speeds[row]));
  const heights = times.map((_, row) => Math.min(...SIDES.map((side) => clearanceOver(deck, motion[row], side, row))));
  const ofStances = stances.map(({ rows }) => median(rows.map((row) => heights[row])));
  if (isTilting || varies(ofStances, LEAST.heave)) deck.z = heights;
  return { deck, lifts };
}
