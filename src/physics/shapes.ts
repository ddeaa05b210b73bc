// What collides. Everything here meets the deck, and each leg also meets the other.
import { vec3 } from "gl-matrix";
import { TREADMILL } from "../deck/deck.ts";
import { newVec3 } from "../math/vectors.ts";
import { frameOn, LINKS, SOLE } from "../robots/digit/body.ts";
import { PAYLOAD } from "../robots/digit/payload.ts";
import type { Scenario } from "../scenario/schema.ts";
import { element, wFirst } from "./xml.ts";

/** Two shapes collide if one's `contype` shares a bit with the other's `conaffinity`. */
export const MEETS_DECK = 1;
const MEETS_RIGHT_LEG = 2;
const DECK = { contype: 0, conaffinity: MEETS_DECK };
const UPPER_BODY = { contype: MEETS_DECK, conaffinity: 0 };
const LEFT_LEG = { contype: MEETS_DECK | MEETS_RIGHT_LEG, conaffinity: 0 };
const RIGHT_LEG = { contype: MEETS_DECK, conaffinity: MEETS_RIGHT_LEG };

/** Half the size of the slab that is kept under the robot, m. MuJoCo's endless plane cannot move. */
const SLAB = [20, 20, 5];

export function shapesOf(link: number): string[] {
  const { name, extent } = LINKS[link];
  const [low, high] = extent;
  const centre = vec3.lerp(newVec3(), low, high, 0.5);
  const half = vec3.subtract(newVec3(), high, centre);
  const leg = name.startsWith("left") ? LEFT_LEG : RIGHT_LEG;
  if (name === "torso") return [element("geom", { type: "box", pos: centre, size: half, ...UPPER_BODY })];
  if (name.endsWith("toe-roll")) return [element("geom", { ...sole(name.replace("toe-roll", "sole")), ...leg })];
  if (/(hip-pitch|shin|tarsus)$/.test(name)) return [element("geom", { ...capsule([...centre], [...half]), ...leg })];
  if (/(shoulder-pitch|shoulder-yaw|elbow)$/.test(name)) {
    return [element("geom", { ...capsule([...centre], [...half]), ...UPPER_BODY })];
  }
  return [];
}

/** The fattest that fits along a box. */
function capsule(centre: number[], half: number[]) {
  const radius = Math.min(...half);
  const long = half.indexOf(Math.max(...half));
  const end = (sign: number) => centre.with(long, centre[long] + sign * (half[long] - radius));
  return { type: "capsule", size: radius, fromto: [...end(-1), ...end(1)] };
}

function sole(name: string) {
  const { position, orientation } = frameOn(name);
  const up = vec3.transformQuat(newVec3(), [0, 0, SOLE.thickness / 2], orientation);
  const size = [SOLE.length / 2, SOLE.width / 2, SOLE.thickness / 2];
  return { name, type: "box", pos: vec3.add(up, up, position), quat: wFirst(orientation), size };
}

export const payloadShape = (): string =>
  element("geom", { name: "payload", type: "box", size: PAYLOAD.size.map((side) => side / 2), mass: 1, ...UPPER_BODY });

/** The slab is the pontoon's surface, or the floor that catches a robot which leaves the treadmill. */
export function deckShapes(kind: Scenario["deck"]["kind"]): string[] {
  const slab = (top: number) =>
    element("geom", { name: "slab", type: "box", pos: [0, 0, top - SLAB[2]], size: SLAB, ...DECK });
  if (kind !== "treadmill") return [slab(0)];
  const { length, width, height } = TREADMILL;
  const size = [length / 2, width / 2, height / 2];
  return [slab(-height), element("geom", { type: "box", pos: [0, 0, -height / 2], size, ...DECK })];
}
