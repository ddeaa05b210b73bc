// A maker's model, made ready to go on the deck as it was written.

import type { MjModel } from "@mujoco/mujoco";
import type { Engine } from "../engine/engine.ts";
import { DECK_FRICTION } from "../robots/biped/build.ts";
import type { WrittenModel } from "../robots/written.ts";
import { BERTHS } from "../robots/written.ts";
import type { Compiled } from "./compile.ts";
import { TOKEN_VERTICES } from "./compile.ts";
import { postureOf } from "./describe.ts";
import type { Mesh } from "./meshes/mesh.ts";
import { SPECK } from "./mjcf.ts";
import { baseOf, JOINT_TYPES } from "./pieces.ts";
import type { Element } from "./xml.ts";
import { attribute, childrenOf, remove, textOf, within } from "./xml.ts";

/** MuJoCo's numbers for a plane and for a mesh. */
const [PLANE, MESH] = [0, 7];
const FLOOR = "sealegs/floor";

function added(parent: Element, tag: string, attributes: Record<string, string | number> = {}): Element {
  const child = parent.ownerDocument?.createElement(tag) as Element;
  for (const [name, value] of Object.entries(attributes)) child.setAttribute(name, String(value));
  parent.appendChild(child);
  return child;
}

/** The elements of that tag in a body or the world, in MuJoCo's order, leaving out those of the bodies inside it. */
const ownedBy = (parent: Element, tag: string): Element[] =>
  childrenOf(parent).flatMap((child) =>
    child.tagName === tag ? child : child.tagName === "frame" ? ownedBy(child, tag) : [],
  );

/** Gives the name of the model's floor, having laid one if it has none. A robot's own file may name one that is in its scene's. */
function floorOf(top: Element, { geom_type, geom_bodyid }: MjModel): string {
  const ground = childrenOf(top, "worldbody").flatMap((world) => ownedBy(world, "geom"));
  const own =
    ground.find((_, geom) => geom_bodyid[geom] === 0 && geom_type[geom] === PLANE) ??
    ground.find((geom) => /floor|ground|terrain/i.test(attribute(geom, "name") ?? ""));
  // Terrain has been made a speck that touches nothing.
  if (own && attribute(own, "size") !== SPECK.size) {
    own.setAttribute("name", attribute(own, "name") ?? FLOOR);
    return attribute(own, "name") as string;
  }
  if (own) remove(own);
  const known = new Set(within(top, "geom").map((geom) => attribute(geom, "name")));
  const name =
    [...within(top, "pair"), ...within(top, "contact")]
      .flatMap((pair) => [attribute(pair, "geom1"), attribute(pair, "geom2")])
      .find((named) => named !== undefined && !known.has(named)) ?? FLOOR;
  const contacts = { contype: 0x7fffffff, conaffinity: 0x7fffffff, condim: 3, friction: DECK_FRICTION };
  added(added(top, "worldbody"), "geom", { name, type: "plane", size: "0 0 1", ...contacts });
  return name;
}

/** It changes the compiled model's `whole` text. */
export function asWritten(engine: Engine, { model, meshes, whole: top }: Compiled): WrittenModel {
  const base = baseOf(model);
  const nameOf = (kind: "MESH" | "KEY" | "JOINT", id: number) =>
    engine.mj_id2name(model, engine.mjtObj[`mjOBJ_${kind}`].value, id) ?? "";
  const bodies = childrenOf(top, "worldbody").flatMap((world) => ownedBy(world, "body"));
  const body = bodies[model.body_parentid.slice(1, base).filter((parent: number) => parent === 0).length];
  if (body && model.jnt_type[model.body_jntadr[base]] !== JOINT_TYPES.free) {
    [...ownedBy(body, "joint"), ...ownedBy(body, "freejoint")].forEach(remove);
    added(body, "freejoint");
  }
  if (body) added(body, "frame", { name: BERTHS.payload });
  added(added(top, "worldbody"), "frame", { name: BERTHS.deck });

  const joints = [...model.jnt_bodyid.keys()].filter(
    (joint) => model.jnt_bodyid[joint] !== base && model.body_rootid[model.jnt_bodyid[joint]] === base,
  );
  // A URDF has only its joints' limits.
  const motors = model.nu === 0 && added(top, "actuator");
  for (const joint of joints)
    if (motors && nameOf("JOINT", joint)) added(motors, "motor", { joint: nameOf("JOINT", joint) });

  const [from, to] = [joints[0], joints[joints.length - 1] + 1].map((joint) => model.jnt_qposadr[joint] ?? model.nq);
  const keyframes = Object.fromEntries(
    Array.from({ length: model.nkey }, (_, key) => [
      nameOf("KEY", key),
      [...model.key_qpos.subarray(key * model.nq + from, key * model.nq + to)],
    ]),
  );
  childrenOf(top, "keyframe").forEach(remove);

  const paired = new Set(within(top, "pair").flatMap((pair) => [attribute(pair, "geom1"), attribute(pair, "geom2")]));
  const hulls = [...model.geom_type.keys()].flatMap((geom) => {
    const name = model.geom_type[geom] === MESH ? nameOf("MESH", model.geom_dataid[geom]) : "";
    const called = engine.mj_id2name(model, engine.mjtObj.mjOBJ_GEOM.value, geom);
    const collides = model.geom_contype[geom] !== 0 || model.geom_conaffinity[geom] !== 0 || paired.has(called);
    const parts = meshes.get(name);
    const isToken = model.mesh_vertnum[model.geom_dataid[geom]] === TOKEN_VERTICES;
    return collides && isToken && parts?.length ? [[name, joinedPositions(parts)] as const] : [];
  });
  const floor = floorOf(top, model);
  const posture = [...postureOf(model, (key) => nameOf("KEY", key)).subarray(from, to)];
  return { xml: textOf(top), hulls: Object.fromEntries(hulls), floor, keyframes, posture };
}

function joinedPositions(meshes: Mesh[]): Float32Array {
  const all = new Float32Array(meshes.reduce((sum, { positions }) => sum + positions.length, 0));
  let at = 0;
  for (const { positions } of meshes) {
    all.set(positions, at);
    at += positions.length;
  }
  return all;
}
