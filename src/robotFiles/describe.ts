// From a compiled model to a description that needs MuJoCo no more.

import type { MjData, MjModel } from "@mujoco/mujoco";
import { quat, vec3 } from "gl-matrix";
import type { Engine } from "../engine/engine.ts";
import { turnAt, vectorAt } from "../engine/views.ts";
import { composed, inverted } from "../math/placements.ts";
import { clamp } from "../math/scalars.ts";
import { newPlacement, newVec3 } from "../math/vectors.ts";
import type { DescribedJoint, DescribedLink, Description } from "../robots/biped/description.ts";
import { namer } from "../robots/biped/names.ts";
import { extentOf } from "../robots/colliders.ts";
import type { Mass } from "../robots/inertia.ts";
import { combined, turnedInertia } from "../robots/inertia.ts";
import { InputError, quote } from "../scenario/errors.ts";
import type { Compiled } from "./compile.ts";
import { droppedFrom } from "./dropped.ts";
import { type Mesh, outermost } from "./meshes/mesh.ts";
import { standUp } from "./meshes/upAxis.ts";
import { driveOf, rangeOf } from "./motors.ts";
import { isLocked, JOINT_TYPES, type Piece, piecesOf } from "./pieces.ts";
import type { Shapes } from "./shapes.ts";
import { shapesOf } from "./shapes.ts";

/** How many directions a link's outline is found in. Only a link at a limb's end can be a foot, and needs it finely. */
const DIRECTIONS = { end: 600, other: 40 };
/** A link between two hinges of one body has none of its own. */
const NO_MASS = { mass: 1e-6, com: newVec3(), inertia: [1e-9, 1e-9, 1e-9, 0, 0, 0] };
/** A mesh that is this many times as long as the robot's joints are apart is in other units. */
const TOO_LONG = 20;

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
  const [dof, { torques, inertia, damping }] = [model.jnt_dofadr[joint], driveOf(model, joint)];
  const [low, high] = rangeOf(model.jnt_limited, model.jnt_range, joint);
  const [minTorque, maxTorque] = torques ?? [-Infinity, Infinity];
  const stiffness = model.jnt_stiffness[joint];
  return {
    name,
    kind: torques ? "motor" : stiffness > 0 ? "spring" : "passive",
    direction: 1,
    low,
    high,
    maxTorque,
    ...(minTorque !== -maxTorque && { minTorque }),
    rotorInertia: model.dof_armature[dof] + inertia,
    damping: model.dof_damping[dof] + damping,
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

function checkUnits(pieces: Piece[], shapes: Shapes[]): void {
  const [low, high] = extentOf(pieces.map(({ frame }) => frame.position));
  const span = vec3.distance(low, high);
  const [{ name, length }] = shapes.map(({ longest }) => longest).sort((a, b) => b.length - a.length);
  if (span === 0 || length < TOO_LONG * span) return;
  const [unit, scale] = length > 70 * span ? ["millimetres", 0.001] : ["centimetres", 0.01];
  throw new InputError(
    `the mesh ${quote(name)} is ${Number(length.toPrecision(3))} m long, in a robot whose joints span ${span.toPrecision(2)} m. It is likely in ${unit}; give it scale="${Array(3).fill(scale).join(" ")}"`,
  );
}

export function describeModel(
  engine: Engine,
  compiled: Compiled,
  name: string,
): { description: Omit<Description, "id">; drawn: Mesh[][] } {
  const { model } = compiled;
  const data = new engine.MjData(model);
  try {
    for (const joint of model.jnt_type.keys())
      if (isLocked(model, joint))
        data.qpos[model.jnt_qposadr[joint]] = clamp(
          model.qpos0[model.jnt_qposadr[joint]],
          ...rangeOf(model.jnt_limited, model.jnt_range, joint),
        );
    engine.mj_kinematics(model, data);
    engine.mj_comPos(model, data);
    const called = (kind: "BODY" | "JOINT" | "MESH" | "KEY" | "TENDON" | "ACTUATOR") => (id: number) =>
      engine.mj_id2name(model, engine.mjtObj[`mjOBJ_${kind}`].value, id) ?? "";
    standUp(compiled, called("MESH"));
    const [pieces, posture] = [piecesOf(model, data), postureOf(model, called("KEY"))];
    const [linkName, jointName] = [namer(), namer()];
    const joints = pieces
      .slice(1)
      .map(({ joint }) => jointOf(model, joint, jointName(called("JOINT")(joint), `joint${joint}`), posture));
    const shapes = pieces.map((piece) => shapesOf(compiled, data, called("MESH"), piece));
    checkUnits(pieces, shapes);
    const depthUnder = (link: number): number =>
      Math.max(0, ...pieces.map(({ parent }, child) => (parent === link ? 1 + depthUnder(child) : 0)));
    const links = pieces.map((piece, i): DescribedLink => {
      const { drawn, colliding, friction, isPartial } = shapes[i];
      const rest = i === 0 ? newPlacement() : composed(inverted(pieces[piece.parent].frame), piece.frame);
      if (i > 0) quat.rotateZ(rest.orientation, rest.orientation, -model.qpos0[model.jnt_qposadr[piece.joint]]);
      const bodies = piece.bodies.length
        ? piece.bodies.map((body) => linkName(called("BODY")(body), `body${body}`))
        : [linkName(joints[i - 1].name)];
      const seen = outermost(drawn, DIRECTIONS.other);
      const extent = extentOf(Array.from({ length: seen.length / 3 }, (_, k) => seen.subarray(3 * k, 3 * k + 3)));
      // A link that lacks a mesh has no outline to go by.
      const outline = outermost(
        colliding.length ? colliding : isPartial ? [] : drawn,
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
        ...friction,
      };
    });
    const [base, ...inner] = pieces.flatMap(({ bodies }) => bodies);
    const own = [...model.jnt_bodyid.keys()].filter((joint) => inner.includes(model.jnt_bodyid[joint]));
    const floats = model.body_jntnum[base] > 0 && model.jnt_type[model.body_jntadr[base]] === JOINT_TYPES.free;
    const hinges = pieces.map(({ joint }) => joint);
    const warnings = [
      ...compiled.warnings,
      ...droppedFrom(model, (kind, id) => called(kind)(id), [base, ...inner], own, hinges),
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
