// A maker's model, made ready to go on the deck as it was written.

import type { Engine } from "../engine/engine.ts";
import type { WrittenModel } from "../robots/written.ts";
import { BERTHS } from "../robots/written.ts";
import type { Compiled } from "./compile.ts";
import { TOKEN_VERTICES } from "./compile.ts";
import { postureOf } from "./describe.ts";
import type { Mesh } from "./meshes/mesh.ts";
import { baseOf, JOINT_TYPES } from "./pieces.ts";
import { added, attribute, childrenOf, ownedBy, remove, textOf, within } from "./xml.ts";

/** MuJoCo's number for a mesh. */
const MESH = 7;

/** It changes the compiled model's `whole` text. */
export function asWritten(engine: Engine, { model, meshes, floor, whole: top }: Compiled): WrittenModel {
  const base = baseOf(model);
  const nameOf = (kind: "MESH" | "KEY" | "JOINT" | "GEOM", id: number) =>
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
    const called = nameOf("GEOM", geom);
    const collides = model.geom_contype[geom] !== 0 || model.geom_conaffinity[geom] !== 0 || paired.has(called);
    const parts = meshes.get(name);
    const isToken = model.mesh_vertnum[model.geom_dataid[geom]] === TOKEN_VERTICES;
    return collides && isToken && parts?.length ? [[name, joinedPositions(parts)] as const] : [];
  });
  const posture = [...postureOf(model, (key) => nameOf("KEY", key)).subarray(from, to)];
  return { xml: textOf(top), hulls: Object.fromEntries(hulls), floor: nameOf("GEOM", floor), keyframes, posture };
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
