// A maker's model on the deck, with its own actuators, contacts, sensors, equalities, joints and time step.

import type { MjModel, MjSpec, MjsElement, MjsGeom } from "@mujoco/mujoco";
import { composed, inverted } from "../math/placements.ts";
import { GRAVITY } from "../math/scalars.ts";
import { newVec3 } from "../math/vectors.ts";
import type { Robot } from "../robots/robot.ts";
import { Skeleton } from "../robots/Skeleton.ts";
import { SIDES, type Side } from "../robots/sides.ts";
import { BERTHS, type WrittenModel } from "../robots/written.ts";
import { InputError } from "../scenario/errors.ts";
import type { Scenario } from "../scenario/schema.ts";
import { type Engine, wordsOf } from "./engine.ts";
import { Multibody } from "./Multibody.ts";
import { type Rigged, rigOf } from "./rig.ts";
import { deckBody, footSensor, NAMES, PREFIX, payloadBody, SLAB, toleranceFor } from "./shipboard.ts";
import { placementOf } from "./views.ts";
import { element } from "./xml.ts";

type Deck = Scenario["deck"];

/** Of the deck's plane, m. MuJoCo only uses it to tell which bodies are near enough to look at. */
const ENDLESS = 1e5;

function withSpec<Value>(engine: Engine, xml: string, use: (spec: MjSpec) => Value): Value {
  const spec = engine.parseXMLString(xml);
  try {
    return use(spec);
  } finally {
    spec.delete();
  }
}

/** MuJoCo's number for the joint that the file has at each place of the robot's joints; −1 for one that is ours. */
function jointsIn(model: MjModel, base: number, { joints, order }: Robot): number[] {
  const first = model.jnt_qposadr[model.body_jntadr[base]] + 7;
  return joints.map((_, joint) =>
    order.includes(joint) ? model.jnt_qposadr.indexOf(first + order.indexOf(joint)) : -1,
  );
}

/** The last joint of the leg that the file has. A point foot's tip is not one. */
const lastJointOf = ({ feet, order }: Robot, side: Side) =>
  feet[side].joints.findLast((joint) => order.includes(joint)) as number;

/** The deck takes the floor's name and contact settings, so that the pairs and sensors that name the floor meet it. */
function replaceFloor(engine: Engine, spec: MjSpec, floor: string, kind: Deck["kind"]): void {
  const geomCalled = (name: string) =>
    engine.mjs_asGeom(engine.mjs_findElement(spec, engine.mjtObj.mjOBJ_GEOM, name) as MjsElement) as MjsGeom;
  const own = geomCalled(floor);
  const surfaces = (kind === "treadmill" ? [NAMES.belt, NAMES.slab] : [NAMES.slab]).map(geomCalled);
  for (const surface of surfaces) {
    for (const name of ["contype", "conaffinity", "condim", "priority", "margin", "gap"] as const)
      surface[name] = own[name];
    for (const name of ["friction", "solref", "solimp"] as const) surface[name].set(own[name]);
  }
  // The slab becomes a plane through its own centre, once it is compiled.
  const slab = surfaces[surfaces.length - 1];
  slab.pos[2] += SLAB[2];
  slab.size.set([ENDLESS, ENDLESS, SLAB[2]]);
  engine.mjs_delete(spec, own.element);
  engine.mjs_setName(surfaces[0].element, floor);
}

function giveHulls(engine: Engine, spec: MjSpec, hulls: WrittenModel["hulls"]): void {
  for (const [name, positions] of Object.entries(hulls)) {
    const mesh = engine.mjs_asMesh(engine.mjs_findElement(spec, engine.mjtObj.mjOBJ_MESH, name) as MjsElement);
    const vertices = mesh?.uservert;
    mesh?.userface.resize(0, 0);
    vertices?.resize(0, 0);
    for (const value of positions) vertices?.push_back(value);
  }
}

function compileOnDeck(engine: Engine, robot: Robot, written: WrittenModel, kind: Deck["kind"]): MjModel {
  const payload = payloadBody(robot, robot.fromBase);
  // A foot may have no name, so its sensor is pointed at it once it has a number.
  const sensors = element("sensor", {}, ...SIDES.map((side) => footSensor(side, { subtree2: NAMES.deck })));
  const ours = element("mujoco", {}, element("worldbody", {}, deckBody(kind), payload), sensors);
  return withSpec(engine, written.xml, (spec) =>
    // Attaching puts the prefix back.
    withSpec(engine, ours.replaceAll(PREFIX, ""), (parts) => {
      for (const part of ["deck", "payload"] as const) {
        const [berth, body] = [engine.mjs_findFrame(spec, BERTHS[part]), engine.mjs_findBody(parts, part)];
        engine.mjs_attach(berth?.element as MjsElement, body?.element as MjsElement, PREFIX, "");
      }
      replaceFloor(engine, spec, written.floor, kind);
      giveHulls(engine, spec, written.hulls);
      return engine.mj_compile(spec);
    }),
  );
}

/** Hulls take seconds to compile, and a sweep asks for the same model again and again. */
let last: { robot: Robot; kind: Deck["kind"]; model: MjModel } | undefined;

function compiled(engine: Engine, robot: Robot, written: WrittenModel, kind: Deck["kind"]): MjModel {
  if (last?.robot !== robot || last.kind !== kind) {
    let model: MjModel;
    try {
      model = compileOnDeck(engine, robot, written, kind);
    } catch (error) {
      throw new InputError(`${robot.name}'s model does not compile as it is written. MuJoCo says: ${wordsOf(error)}`);
    }
    last?.model.delete();
    last = { robot, kind, model };
  }
  return new engine.MjModel(last.model);
}

/** The few settings that the deck needs otherwise than the maker may have them. */
function suitDeck({ engine, model, robot }: Multibody, deck: number, friction: Deck["friction"]): void {
  const { opt } = model;
  opt.gravity.set([0, 0, -GRAVITY]);
  opt.tolerance = toleranceFor(opt.tolerance, robot);
  opt.disableflags |= engine.mjtDisableBit.mjDSBL_AUTORESET.value;
  opt.enableflags &= ~engine.mjtEnableBit.mjENBL_SLEEP.value;
  // A box would touch a foot at other points than the plane that the model was tuned on.
  model.geom_type[model.body_geomadr[deck]] = engine.mjtGeom.mjGEOM_PLANE.value;
  for (const [geom, body] of model.geom_bodyid.entries()) {
    // Scenery would stand still while the deck moves through it.
    if (model.body_weldid[body] === 0) model.geom_contype[geom] = model.geom_conaffinity[geom] = 0;
    if (friction !== null) model.geom_friction[3 * geom] = friction;
  }
  for (let pair = 0; friction !== null && pair < model.npair; pair++)
    model.pair_friction.fill(friction, 5 * pair, 5 * pair + 2);
}

/** `timestep` is in place of the model's own, s. */
export function riggedAsWritten(engine: Engine, robot: Robot, { kind, friction }: Deck, timestep?: number): Rigged {
  const { written } = robot;
  if (!written)
    throw new InputError(`An earlier release stored ${robot.name} without its maker's model. Open its files again`);
  const multibody = new Multibody(engine, compiled(engine, robot, written, kind), robot);
  const { model, data } = multibody;
  model.opt.timestep = timestep ?? model.opt.timestep;
  suitDeck(multibody, multibody.idOf("BODY", NAMES.deck), friction);

  const [base] = multibody.bodies;
  const joints = jointsIn(model, base, robot);
  engine.mj_kinematics(model, data);
  const torso = composed(placementOf(data, base), { position: newVec3(), orientation: robot.fromBase });
  const angles = Float64Array.from(joints, (id) => model.qpos0[model.jnt_qposadr[id]] ?? 0);
  const { links } = new Skeleton(robot).place({ ...torso, angles });
  const rig = rigOf(multibody, joints, robot.fromBase, (side) => {
    const body = model.jnt_bodyid[joints[lastJointOf(robot, side)]];
    model.sensor_refid[multibody.idOf("SENSOR", NAMES.footSensor(side))] = body;
    return { body, ankle: composed(inverted(placementOf(data, body)), links[robot.feet[side].link]) };
  });
  return { multibody, rig, slab: -1 };
}
