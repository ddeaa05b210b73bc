// Leg odometry: with no position in the log, the base goes where the foot that bears the weight takes it.

import { vec3 } from "gl-matrix";
import { newVec3 } from "../math/vectors.ts";
import type { Lifts } from "../measure/touchdowns.ts";
import { SIDES } from "../robots/sides.ts";
import { bearingVelocities, clearanceOver, type DeckRows } from "./ground.ts";
import type { LoggedMotion } from "./motion.ts";
import { integralOf, slopesOf } from "./rates.ts";

/** Moves a motion whose base stays at the origin, and gives the base's x, y and z at each row. */
export function walkOnFeet(
  times: Float64Array,
  motion: LoggedMotion[],
  lifts: Lifts[],
  deck: DeckRows,
): Float64Array[] {
  const bearing = bearingVelocities(times, motion, lifts);
  const speeds = (["x", "y", "z"] as const).map((axis, i) => {
    const decks = deck[axis] && slopesOf(times, deck[axis]);
    return times.map((_, row) => (decks?.[row] ?? 0) - bearing[row][i]);
  });
  const places = speeds.map((speed) => integralOf(times, (row) => speed[row]));
  const move = (one: LoggedMotion, by: Float64Array) => {
    for (const point of [one.com, ...SIDES.flatMap((side) => [one.feet[side].ankle, ...one.soles[side].corners])])
      vec3.add(point, point, by);
  };
  for (const [row, one] of motion.entries()) {
    move(one, newVec3(places[0][row], places[1][row], 0));
    // Its height cannot drift, since a foot is always on the deck.
    places[2][row] = -Math.min(...SIDES.map((side) => clearanceOver(deck, one, side, row)));
    move(one, newVec3(0, 0, places[2][row]));
    for (const [i, speed] of speeds.entries()) {
      one.momentum[3 + i] += one.mass * speed[row];
      for (const side of SIDES) one.soles[side].velocity[i] += speed[row];
    }
  }
  return places;
}
