// What a deck can do to a foot: it only pushes, and its friction has a limit.

import { GRAVITY } from "../../../../math/scalars.ts";
import type { Foot, Robot } from "../../../../robots/robot.ts";
import { heldRows } from "./ContactDynamics.ts";

/** `shares` · the deck's force and moment, by the rows that hold, must be at least `least`. */
export interface ConeFace {
  shares: number[];
  least: number;
}

/** The share of the friction that is counted on along each axis, and of the weight that the foot always bears. */
const SAFE = { friction: 0.8, weight: 0.1, twist: 0.3 };

export function frictionConeOf({ mass, sole }: Robot, foot: Foot, coefficient: number): ConeFace[] {
  const rows = heldRows(foot).length;
  const face = (row: number, sign: number, perNewton: number, least = 0): ConeFace => ({
    shares: Array.from({ length: rows }, (_, i) => (i === 2 ? perNewton : i === row ? sign : 0)),
    least,
  });
  const friction = SAFE.friction * coefficient;
  return [
    face(2, 1, 1, SAFE.weight * mass * GRAVITY),
    ...[-1, 1].flatMap((sign) => [
      face(0, sign, friction),
      face(1, sign, friction),
      ...(rows > 3 ? [face(rows - 1, sign, SAFE.twist * friction * sole.length)] : []),
    ]),
  ];
}
