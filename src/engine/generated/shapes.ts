import { TREADMILL } from "../../deck/deck.ts";
import type { Collider, Robot } from "../../robots/robot.ts";
import type { Scenario } from "../../scenario/schema.ts";
import { element, wFirst } from "../xml.ts";

/** Two shapes collide if one's `contype` shares a bit with the other's `conaffinity`. */
export const MEETS_DECK = 1;
const MEETS_RIGHT_LEG = 2;
const DECK = { contype: 0, conaffinity: MEETS_DECK };
const UPPER_BODY = { contype: MEETS_DECK, conaffinity: 0 };
const LEFT_LEG = { contype: MEETS_DECK | MEETS_RIGHT_LEG, conaffinity: 0 };
const RIGHT_LEG = { contype: MEETS_DECK, conaffinity: MEETS_RIGHT_LEG };

/** Half the size of the slab that is kept under the robot, m. MuJoCo's endless plane cannot move. */
const SLAB = [20, 20, 5];

export function shapeOf({ side, shape }: Collider): string {
  const meets = side === null ? UPPER_BODY : side === "left" ? LEFT_LEG : RIGHT_LEG;
  const form =
    shape.type === "box"
      ? { pos: shape.position, quat: wFirst(shape.orientation), size: shape.half }
      : { size: shape.radius, fromto: shape.ends };
  return element("geom", { type: shape.type, ...form, ...meets });
}

export const payloadShape = ({ payload }: Robot): string =>
  element("geom", { name: "payload", type: "box", size: payload.size.map((side) => side / 2), mass: 1, ...UPPER_BODY });

/** The slab is the pontoon's surface, or the floor that catches a robot which leaves the treadmill. */
export function deckShapes(kind: Scenario["deck"]["kind"]): string[] {
  const slab = (top: number) =>
    element("geom", { name: "slab", type: "box", pos: [0, 0, top - SLAB[2]], size: SLAB, ...DECK });
  if (kind !== "treadmill") return [slab(0)];
  const { length, width, height } = TREADMILL;
  const size = [length / 2, width / 2, height / 2];
  return [slab(-height), element("geom", { type: "box", pos: [0, 0, -height / 2], size, ...DECK })];
}
