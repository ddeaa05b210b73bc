// What Sea Legs adds to any robot's model: the deck, a payload, and a force sensor under each foot.

import { vec3 } from "gl-matrix";
import { TREADMILL } from "../deck/deck.ts";
import { newQuat, newVec3 } from "../math/vectors.ts";
import type { Robot } from "../robots/robot.ts";
import type { Side } from "../robots/sides.ts";
import type { Scenario } from "../scenario/schema.ts";
import { element, wFirst } from "./xml.ts";

/** It keeps their names apart from a maker's own. */
export const PREFIX = "sealegs/";

export const NAMES = {
  deck: `${PREFIX}deck`,
  slab: `${PREFIX}slab`,
  belt: `${PREFIX}belt`,
  payload: `${PREFIX}payload`,
  deckJoint: (axis: string) => `${PREFIX}deck-${axis}`,
  footSensor: (side: Side) => `${PREFIX}${side}-foot`,
};

/** The deck is a body so heavy that the robot cannot move it: kg, and kg·m² enough for kilometres from the axis. */
export const DECK_JOINTS = [
  { axis: "x", type: "slide", direction: "1 0 0", inertia: 1e7 },
  { axis: "y", type: "slide", direction: "0 1 0", inertia: 1e7 },
  { axis: "z", type: "slide", direction: "0 0 1", inertia: 1e7 },
  { axis: "pitch", type: "hinge", direction: "0 1 0", inertia: 1e11 },
  { axis: "roll", type: "hinge", direction: "1 0 0", inertia: 1e11 },
] as const;

/** MuJoCo's solver stops at an error relative to the whole inertia. This makes a tolerance relative to the robot's. */
export const toleranceFor = (tolerance: number, { mass }: Robot): number =>
  (tolerance * 3 * mass) / DECK_JOINTS.reduce((sum, { inertia }) => sum + inertia, 0);

/** Two shapes collide if one's `contype` shares a bit with the other's `conaffinity`. */
export const MEETS_DECK = 1;

/** Half the size of the slab that is kept under the robot, m. MuJoCo compiles no plane on a body that moves. */
export const SLAB = [20, 20, 5];

/** The slab is the pontoon's surface, or the floor that catches a robot which leaves the treadmill's belt. */
export function deckBody(kind: Scenario["deck"]["kind"]): string {
  const box = (name: string, top: number, size: number[]) =>
    element("geom", { name, type: "box", pos: [0, 0, top - size[2]], size, contype: 0, conaffinity: MEETS_DECK });
  const { length, width, height } = TREADMILL;
  return element(
    "body",
    { name: NAMES.deck },
    element("inertial", { pos: [0, 0, 0], mass: 1, diaginertia: [1, 1, 1] }),
    ...DECK_JOINTS.map(({ axis, type, direction, inertia }) =>
      element("joint", { name: NAMES.deckJoint(axis), type, axis: direction, armature: inertia }),
    ),
    ...(kind === "treadmill"
      ? [box(NAMES.slab, -height, SLAB), box(NAMES.belt, 0, [length / 2, width / 2, height / 2])]
      : [box(NAMES.slab, 0, SLAB)]),
  );
}

/** A box of 1 kg, to be scaled. `toTorso` turns the frame of the body that carries it into the torso's. */
export const payloadBody = ({ payload: { position, size } }: Robot, toTorso = newQuat()): string =>
  element(
    "body",
    { name: NAMES.payload, pos: vec3.transformQuat(newVec3(), position, toTorso), quat: wFirst(toTorso) },
    element("geom", {
      name: NAMES.payload,
      type: "box",
      size: size.map((side) => side / 2),
      mass: 1,
      contype: MEETS_DECK,
      conaffinity: 0,
    }),
  );

/** The sum of the deck's contacts with a foot: a force and a torque in the world's axes, and the point they act at. */
export const footSensor = (side: Side, foot: { body2: string } | { subtree2: string }): string =>
  element("contact", {
    name: NAMES.footSensor(side),
    body1: NAMES.deck,
    ...foot,
    data: "force torque pos",
    reduce: "netforce",
  });
