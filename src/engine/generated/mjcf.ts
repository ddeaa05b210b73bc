import { quat } from "gl-matrix";
import type { Quat } from "../../math/vectors.ts";
import { newQuat } from "../../math/vectors.ts";
import type { Joint } from "../../robots/body.ts";
import { leastTorqueOf } from "../../robots/body.ts";
import { inertiaWithRods } from "../../robots/inertia.ts";
import { type Collider, frictionOn, type Robot } from "../../robots/robot.ts";
import { SIDES } from "../../robots/sides.ts";
import type { Scenario } from "../../scenario/schema.ts";
import { deckBody, footSensor, payloadBody, toleranceFor } from "../shipboard.ts";
import { element, wFirst } from "../xml.ts";
import { isWelded, layoutFor, TICK } from "./layout.ts";
import { shapeOf } from "./shapes.ts";

/** What is fixed for a run. Masses are not: they are as measured here, and scaled in place. */
export type Build = Pick<Scenario, "springs" | "deck">;

/** MuJoCo's usual one. */
const TOLERANCE = 1e-8;

/** Links and joints are named by their numbers, so that no text of a person's file is in the XML. */
export const linkName = (link: number): string => `link${link}`;
export const jointName = (joint: number): string => `joint${joint}`;

/** MuJoCo's constraints are soft: these are the times in which they settle, s, each critically damped. */
const CONTACT_SOFTNESS = [0.005, 1];
const ROD_SOFTNESS = [0.003, 1];
/** The least that MuJoCo allows. With its default, a joint's friction reverses 10 ms before the joint does. */
const FRICTION_SOFTNESS = [2 * TICK, 1];
/** The share of a rod's load that it resists outright. MuJoCo's default would let it stretch by millimetres. */
const ROD_IMPEDANCE = [0.999, 0.999, 0.001];

export function generatedXml(robot: Robot, { springs, deck }: Build): string {
  const rods = robot.rods.map(({ name }) => name);
  const motors = [...layoutFor(robot, springs).motors];
  const site = (name: string) => element("site", { site: name });
  return element(
    "mujoco",
    {},
    element("compiler", { angle: "radian", balanceinertia: true }),
    element("size", { memory: "4M" }),
    element(
      "option",
      {
        timestep: TICK,
        integrator: "implicitfast",
        cone: "elliptic",
        impratio: 10,
        tolerance: toleranceFor(TOLERANCE, robot),
      },
      element("flag", { autoreset: "disable", midphase: "disable", island: "disable" }),
    ),
    element(
      "default",
      {},
      element("geom", { friction: frictionOn(deck, robot), solref: CONTACT_SOFTNESS }),
      element("joint", { solreflimit: CONTACT_SOFTNESS, solreffriction: FRICTION_SOFTNESS }),
    ),
    element("worldbody", {}, linkBody(robot, robot.colliders(), 0, springs), deckBody(deck.kind)),
    element(
      "tendon",
      {},
      ...rods.map((name) => element("spatial", { name }, site(`${name}-from`), site(`${name}-to`))),
    ),
    // With every angle at zero the rods have their measured lengths, which is what these constraints keep.
    element(
      "equality",
      {},
      ...rods.map((tendon1) => element("tendon", { tendon1, solref: ROD_SOFTNESS, solimp: ROD_IMPEDANCE })),
    ),
    element("actuator", {}, ...motors.map((joint) => motor(joint, robot.joints[joint]))),
    element("sensor", {}, ...SIDES.map((side) => footSensor(side, { body2: linkName(robot.feet[side].link) }))),
  );
}

function linkBody(robot: Robot, colliders: Collider[], link: number, springs: Build["springs"]): string {
  const { rest } = robot.links[link];
  const { mass, com, inertia } = inertiaWithRods(robot, link);
  const welded = robot.joints[link - 1]?.weldedAt;
  const turn = welded ? (quat.rotateZ(newQuat(), rest.orientation, welded) as Quat) : rest.orientation;
  const rodEnds = robot.rods.flatMap((rod) =>
    (["from", "to"] as const)
      .filter((end) => rod[end].link === link)
      .map((end) => element("site", { name: `${rod.name}-${end}`, pos: rod[end].position })),
  );
  return element(
    "body",
    { name: linkName(link), pos: rest.position, quat: wFirst(turn) },
    element("inertial", { pos: com, mass, fullinertia: inertia }),
    link === 0 ? element("freejoint", {}) : hinge(link - 1, robot.joints[link - 1], springs),
    ...colliders.filter((collider) => collider.link === link).map(shapeOf),
    ...rodEnds,
    ...robot.links.flatMap(({ parent }, child) => (parent === link ? linkBody(robot, colliders, child, springs) : [])),
    link === 0 ? payloadBody(robot) : "",
  );
}

function hinge(index: number, joint: Joint, springs: Build["springs"]): string {
  const { direction, low, high, rotorInertia, damping, friction, stiffness } = joint;
  if (isWelded(joint, springs)) return "";
  return element("joint", {
    name: jointName(index),
    axis: [0, 0, direction],
    range: Number.isFinite(low) ? [low, high] : undefined,
    armature: rotorInertia,
    // A leaf spring is too stiff for an explicit step. This much damping is what an implicit one would add.
    damping: damping + stiffness * TICK,
    frictionloss: friction,
    stiffness,
  });
}

const motor = (index: number, joint: Joint) =>
  element("motor", { joint: jointName(index), ctrlrange: [leastTorqueOf(joint), joint.maxTorque] });
