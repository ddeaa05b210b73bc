import type { Joint } from "../../robots/body.ts";
import { inertiaWithRods } from "../../robots/inertia.ts";
import { type Collider, frictionOn, type Robot } from "../../robots/robot.ts";
import { SIDES } from "../../robots/sides.ts";
import type { Scenario } from "../../scenario/schema.ts";
import { element, wFirst } from "../xml.ts";
import { DECK_JOINTS, isWelded, layoutFor, TICK } from "./layout.ts";
import { deckShapes, payloadShape, shapeOf } from "./shapes.ts";

/** What is fixed for a run. Masses are not: they are as measured here, and scaled in place. */
export type Build = Pick<Scenario, "springs" | "deck">;

/** In the order of `DECK_JOINTS`: kg, and kg·m² enough for a robot that is kilometres from the axis. */
export const DECK_INERTIA = Float64Array.of(1e7, 1e7, 1e7, 1e11, 1e11);
/** MuJoCo's solver stops at an error relative to the whole inertia. This makes its usual 1e-8 relative to the robot's. */
const toleranceFor = (mass: number) => (1e-8 * 3 * mass) / DECK_INERTIA.reduce((sum, inertia) => sum + inertia);
const DECK_AXES = { x: "1 0 0", y: "0 1 0", z: "0 0 1", pitch: "0 1 0", roll: "1 0 0" };

/** MuJoCo's constraints are soft: these are the times in which they settle, s, each critically damped. */
const CONTACT_SOFTNESS = [0.005, 1];
const ROD_SOFTNESS = [0.003, 1];
/** The least that MuJoCo allows. With its default, a joint's friction reverses 10 ms before the joint does. */
const FRICTION_SOFTNESS = [2 * TICK, 1];
/** The share of a rod's load that it resists outright. MuJoCo's default would let it stretch by millimetres. */
const ROD_IMPEDANCE = [0.999, 0.999, 0.001];

export function worldXml(robot: Robot, { springs, deck }: Build): string {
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
        tolerance: toleranceFor(robot.mass),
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
    element("sensor", {}, ...SIDES.map((side) => footSensor(robot.feet[side].link))),
  );
}

/** Links and joints are named by their numbers, so that no text of a person's file is in the XML. */
function linkBody(robot: Robot, colliders: Collider[], link: number, springs: Build["springs"]): string {
  const { rest } = robot.links[link];
  const { mass, com, inertia } = inertiaWithRods(robot, link);
  const rodEnds = robot.rods.flatMap((rod) =>
    (["from", "to"] as const)
      .filter((end) => rod[end].link === link)
      .map((end) => element("site", { name: `${rod.name}-${end}`, pos: rod[end].position })),
  );
  return element(
    "body",
    { name: `link${link}`, pos: rest.position, quat: wFirst(rest.orientation) },
    element("inertial", { pos: com, mass, fullinertia: inertia }),
    link === 0 ? element("freejoint", {}) : hinge(link - 1, robot.joints[link - 1], springs),
    ...colliders.filter((collider) => collider.link === link).map(shapeOf),
    ...rodEnds,
    ...robot.links.flatMap(({ parent }, child) => (parent === link ? linkBody(robot, colliders, child, springs) : [])),
    link === 0 ? element("body", { name: "payload", pos: robot.payload.position }, payloadShape(robot)) : "",
  );
}

function hinge(index: number, joint: Joint, springs: Build["springs"]): string {
  const { direction, low, high, rotorInertia, damping, friction, stiffness } = joint;
  if (isWelded(joint, springs)) return "";
  return element("joint", {
    name: `joint${index}`,
    axis: [0, 0, direction],
    range: Number.isFinite(low) ? [low, high] : undefined,
    armature: rotorInertia,
    // A leaf spring is too stiff for an explicit step. This much damping is what an implicit one would add.
    damping: damping + stiffness * TICK,
    frictionloss: friction,
    stiffness,
  });
}

const motor = (index: number, { maxTorque }: Joint) =>
  element("motor", { joint: `joint${index}`, ctrlrange: [-maxTorque, maxTorque] });

/** The sum of the deck's contacts with a foot: a force and a torque in the world's axes, and the point they act at. */
const footSensor = (link: number) =>
  element("contact", { body1: "deck", body2: `link${link}`, data: "force torque pos", reduce: "netforce" });

function deckBody(kind: Build["deck"]["kind"]): string {
  const joints = DECK_JOINTS.map((axis, i) =>
    element("joint", { type: i < 3 ? "slide" : "hinge", axis: DECK_AXES[axis], armature: DECK_INERTIA[i] }),
  );
  const inertial = element("inertial", { pos: [0, 0, 0], mass: 1, diaginertia: [1, 1, 1] });
  return element("body", { name: "deck" }, inertial, ...joints, ...deckShapes(kind));
}
