import type { Collider } from "../../robots/robot.ts";
import { MEETS_DECK } from "../shipboard.ts";
import { element, wFirst } from "../xml.ts";

const MEETS_RIGHT_LEG = 2;
const UPPER_BODY = { contype: MEETS_DECK, conaffinity: 0 };
const LEFT_LEG = { contype: MEETS_DECK | MEETS_RIGHT_LEG, conaffinity: 0 };
const RIGHT_LEG = { contype: MEETS_DECK, conaffinity: MEETS_RIGHT_LEG };

export function shapeOf({ side, shape }: Collider): string {
  const meets = side === null ? UPPER_BODY : side === "left" ? LEFT_LEG : RIGHT_LEG;
  const form =
    shape.type === "box"
      ? { pos: shape.position, quat: wFirst(shape.orientation), size: shape.half }
      : { size: shape.radius, fromto: shape.ends };
  return element("geom", { type: shape.type, ...form, ...meets });
}
