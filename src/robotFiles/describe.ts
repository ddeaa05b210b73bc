// From a compiled model to a description that needs MuJoCo no more.

import type { MjData, MjModel } from "@mujoco/mujoco";
import { quat } from "gl-matrix";
import type { Engine } from "../engine/engine.ts";
import { turnAt, vectorAt } from "../engine/views.ts";
import { composed, inverted } from "../math/placements.ts";
import { clamp } from "../math/scalars.ts";
import { newPlacement, newVec3 } from "../math/vectors.ts";
import type { DescribedJoint, DescribedLink, Description } from "../robots/biped/description.ts";
import { extentOf } from "../robots/colliders.ts";
import type { Mass } from "../robots/inertia.ts";
import { combined, turnedInertia } from "../robots/inertia.ts";
import { counted } from "../scenario/numbers.ts";
import type { Compiled } from "./compile.ts";
import { type Mesh, outermost } from "./meshes/mesh.ts";
import { torqueLimitOf } from "./motors.ts";
import { JOINT_TYPES, type Piece, piecesOf } from "./pieces.ts";
import { shapesOf } from "./shapes.ts";

/** How many directions a link's outline is found in. Only a link at a limb's end can be a foot, and needs it finely. */
const DIRECTIONS = { end: 600, other: 40 };
/** A link between two hinges of one body has none of its own. */
const NO_MASS = { mass: 1e-6, com: newVec3(), inertia: [1e-9, 1e-9, 1e-9, 0, 0, 0] };
/** MuJoCo's numbers for the constraints that close a loop. */
const LOOPS = [0, 1];

/** Names go into headers, topics and terminals, so they keep only plain characters, and differ. */
function namer(): (name: string | null, usual: string) => string {
  const taken = new Set<string>();
  return (name, usual) => {
    const plain = (name || usual).replace(/[^\w-]+/g, "_").slice(0, 80);
    let unique = plain;
    for (let i = 2; taken.has(unique.replaceAll("-", "_")); i++) unique = `${plain}_${i}`;
    taken.add(unique.replaceAll("-", "_"));
    return unique;
  };
}

function massOf(model: MjModel, data: MjData, { bodies, frame }: Piece): Mass {
  const parts = bodies.map((body) => {
    const inBody = { position: vectorAt(model.body_ipos, body), orientation: turnAt(model.body_iquat, 4 * body) };
    const inWorld = composed(
      { position: vectorAt(data.xpos, body), orientation: turnAt(data.xquat, 4 * body) },
      inBody,
    );
    const { position, orientation } = composed(inverted(frame), inWorld);
    return {
      mass: model.body_mass[body],
      com: position,
      inertia: turnedInertia([...vectorAt(model.body_inertia, body), 0, 0, 0], orientation),
    };
  });
  return combined([NO_MASS, ...parts]);
}

function jointOf(model: MjModel, joint: number, name: string, posture: Float64Array): DescribedJoint {
  const [dof, torque] = [model.jnt_dofadr[joint], torqueLimitOf(model, joint)];
  const range = [model.jnt_range[2 * joint], model.jnt_range[2 * joint + 1]];
  const [low, high] = range[0] < range[1] ? range : [-Infinity, Infinity];
  const stiffness = model.jnt_stiffness[joint];
  return {
    name,
    kind: torque !== null ? "motor" : stiffness > 0 ? "spring" : "passive",
    direction: 1,
    low,
    high,
    maxTorque: torque ?? Infinity,
    rotorInertia: model.dof_armature[dof],
    damping: model.dof_damping[dof],
    friction: model.dof_frictionloss[dof],
    stiffness,
    reference: clamp(posture[model.jnt_qposadr[joint]], low, high),
  };
}

/** The keyframe that is called a stance, or else the model as it is written. Others may crouch, or lie down. */
export function postureOf(model: MjModel, nameOf: (id: number) => string): Float64Array {
  const key = Array.from({ length: model.nkey }, (_, id) => nameOf(id)).findIndex((name) =>
    /^(home|stand|standing|default|init|initial|nominal|ready|knees_bent)$/i.test(name),
  );
  return key < 0 ? model.qpos0 : model.key_qpos.subarray(key * model.nq, (key + 1) * model.nq);
}

export function describeModel(
  engine: Engine,
  compiled: Compiled,
  name: string,
): { description: Omit<Description, "id">; drawn: Mesh[][] } {
  const { model } = compiled;
  const data = new engine.MjData(model);
  try {
    engine.mj_kinematics(model, data);
    engine.mj_comPos(model, data);
    const called = (kind: "BODY" | "JOINT" | "MESH" | "KEY") => (id: number) =>
      engine.mj_id2name(model, engine.mjtObj[`mjOBJ_${kind}`].value, id) ?? "";
    const [pieces, posture] = [piecesOf(model, data), postureOf(model, called("KEY"))];
    const [linkName, jointName] = [namer(), namer()];
    const joints = pieces
      .slice(1)
      .map(({ joint }) => jointOf(model, joint, jointName(called("JOINT")(joint), `joint${joint}`), posture));
    const shapes = pieces.map((piece) => shapesOf(compiled, data, called("MESH"), piece));
    const depthUnder = (link: number): number =>
      Math.max(0, ...pieces.map(({ parent }, child) => (parent === link ? 1 + depthUnder(child) : 0)));
    const links = pieces.map((piece, i): DescribedLink => {
      const { drawn, colliding, friction } = shapes[i];
      const rest = i === 0 ? newPlacement() : composed(inverted(pieces[piece.parent].frame), piece.frame);
      if (i > 0) quat.rotateZ(rest.orientation, rest.orientation, -model.qpos0[model.jnt_qposadr[piece.joint]]);
      const bodies = piece.bodies.length
        ? piece.bodies.map((body) => linkName(called("BODY")(body), `body${body}`))
        : [linkName(joints[i - 1].name, "")];
      const seen = outermost(drawn, DIRECTIONS.other);
      const extent = extentOf(Array.from({ length: seen.length / 3 }, (_, k) => seen.subarray(3 * k, 3 * k + 3)));
      const outline = outermost(
        colliding.length ? colliding : drawn,
        depthUnder(i) <= 1 ? DIRECTIONS.end : DIRECTIONS.other,
      );
      return {
        name: bodies[0],
        bodies,
        parent: piece.parent,
        rest,
        ...massOf(model, data, piece),
        extent,
        outline,
        friction,
      };
    });
    const [base, ...inner] = pieces.flatMap(({ bodies }) => bodies);
    const own = [...model.jnt_bodyid.keys()].filter((joint) => inner.includes(model.jnt_bodyid[joint]));
    const welded = own.filter((joint) => model.jnt_type[joint] !== JOINT_TYPES.hinge);
    const floats = model.body_jntnum[base] > 0 && model.jnt_type[model.body_jntadr[base]] === JOINT_TYPES.free;
    const warnings = [
      ...compiled.warnings,
      ...(welded.length
        ? [`Only hinges move here, so ${counted(welded.length, "sliding or ball joint")} are welded.`]
        : []),
      ...(model.eq_type.some((type: number) => LOOPS.includes(type))
        ? ["Its closed loops are opened: each joint of a leg is driven directly."]
        : []),
    ];
    const description = {
      name: namer()(name, "robot"),
      links,
      joints,
      baseOrientation: floats
        ? turnAt(posture, model.jnt_qposadr[model.body_jntadr[base]] + 3)
        : pieces[0].frame.orientation,
      order: own.flatMap((joint) =>
        model.jnt_type[joint] === JOINT_TYPES.ball
          ? [-1, -1, -1, -1]
          : Math.max(
              0,
              pieces.findIndex((piece) => piece.joint === joint),
            ) - 1,
      ),
      warnings,
    };
    return { description, drawn: shapes.map(({ drawn }) => drawn) };
  } finally {
    data.delete();
  }
}
