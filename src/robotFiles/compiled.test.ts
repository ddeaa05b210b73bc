// What is read of a generated model, held against what MuJoCo does with the same text.
import fc from "fast-check";
import { quat, vec3 } from "gl-matrix";
import { expect, test } from "vitest";
import { loadEngine } from "../engine/engine.ts";
import { newVec3 } from "../math/vectors.ts";
import { leastTorqueOf } from "../robots/body.ts";
import { Skeleton } from "../robots/Skeleton.ts";
import { loadText } from "../testing/robots.ts";
import { boxFiles } from "../testing/urdf.ts";

const engine = await loadEngine();
const RUNS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 25), endOnFailure: true };
const between = (low, high) => fc.integer({ min: 100 * low, max: 100 * high }).map((value) => value / 100);
const three = (low, high) => fc.array(between(low, high), { minLength: 3, maxLength: 3 }).map((list) => list.join(" "));
const range = fc.tuple(between(-90, -5), between(5, 90)).map((ends) => ends.join(" "));
const maybe = (arbitrary) => fc.option(arbitrary, { freq: 2 });

const actuator = fc.record({
  gear: fc.constantFrom(1, 3, -2),
  ctrlrange: range,
  ctrllimited: fc.constantFrom(null, "true", "false"),
  forcerange: maybe(range),
  armature: maybe(between(0, 0.05)),
});
const link = fc.record({
  place: three(-0.2, 0.2),
  turn: three(-1.5, 1.5),
  axis: fc.constantFrom("1 0 0", "0 -1 0", "0 0 1", "0.6 0 0.8"),
  com: three(-0.1, 0.1),
  inertiaTurn: three(-1.5, 1.5),
  mass: between(0.5, 4),
  angle: between(-1, 1),
  joint: fc.record({ armature: between(0, 0.1), ref: between(-0.5, 0.5), actuatorfrcrange: maybe(range) }),
  actuators: fc.array(actuator, { minLength: 1, maxLength: 2 }),
});
const chains = fc.array(link, { minLength: 3, maxLength: 5 });

const attributes = (record) =>
  Object.entries(record)
    .flatMap(([name, value]) => (value === null ? [] : `${name}="${value}"`))
    .join(" ");

function mjcfOf(chain) {
  const bodies = chain.reduceRight(
    (inner, { place, turn, axis, com, inertiaTurn, mass, joint }, i) =>
      `<body name="b${i}" pos="${place}" euler="${turn}"><joint name="j${i}" axis="${axis}" pos="0.01 0.02 0" ${attributes(joint)}/>
      <inertial pos="${com}" euler="${inertiaTurn}" mass="${mass}" diaginertia="0.02 0.03 0.04"/>${inner}</body>`,
    "",
  );
  const motors = chain.flatMap(({ actuators }, i) =>
    actuators.map((one) => `<motor joint="j${i}" ${attributes(one)}/>`),
  );
  return `<mujoco><compiler angle="radian"/><worldbody><body name="base"><freejoint/><geom size="0.1" mass="5"/>${bodies}</body></worldbody>
    <actuator>${motors.join("")}</actuator></mujoco>`;
}

function urdfOf(chain, more = "") {
  const inertial = ({ com, inertiaTurn, mass }) =>
    `<inertial><origin xyz="${com}" rpy="${inertiaTurn}"/><mass value="${mass}"/><inertia ixx="0.02" iyy="0.03" izz="0.04" ixy="0.001" ixz="0" iyz="0.002"/></inertial>`;
  const links = chain.map(
    (
      one,
      i,
    ) => `<link name="b${i}">${inertial(one)}</link><joint name="j${i}" type="revolute"><parent link="${i ? `b${i - 1}` : "base"}"/>
      <child link="b${i}"/><origin xyz="${one.place}" rpy="${one.turn}"/><axis xyz="${one.axis}"/><limit lower="-2" upper="2" effort="${10 * one.mass}" velocity="9"/></joint>`,
  );
  return `<robot name="r"><link name="base">${inertial(chain[0])}${more}</link>${links.join("")}</robot>`;
}

function withNative(text, use) {
  const model = engine.MjModel.from_xml_string(text);
  const data = new engine.MjData(model);
  try {
    use(model, data);
  } finally {
    data.delete();
    model.delete();
  }
}

/** What each joint alone would have to turn, kg·m²: the mass matrix's diagonal. */
function inertiasOf({ links, joints }, angles) {
  const skeleton = new Skeleton({ links, joints, rods: [], mass: 1 });
  skeleton.place({ position: [0, 0, 0], orientation: [0, 0, 0, 1], angles });
  const coms = links.map(({ com }, i) => skeleton.locate(newVec3(), { link: i, position: com }));
  const about = ({ position, orientation }, i) => {
    const axis = vec3.transformQuat([], [0, 0, 1], orientation);
    const [x, y, z] = vec3.transformQuat([], axis, quat.conjugate([], skeleton.links[i].orientation));
    const [xx, yy, zz, xy, xz, yz] = links[i].inertia;
    const own = xx * x * x + yy * y * y + zz * z * z + 2 * (xy * x * y + xz * x * z + yz * y * z);
    return own + links[i].mass * vec3.squaredLength(vec3.cross([], axis, vec3.subtract([], coms[i], position)));
  };
  const inertias = joints.map(({ rotorInertia }, j) =>
    links.reduce((sum, _, i) => (i > j ? sum + about(skeleton.links[j + 1], i) : sum), rotorInertia),
  );
  return { coms, inertias };
}

function expectAsNative(description, chain, nativeText) {
  withNative(nativeText, (model, data) => {
    const [count, angles] = [chain.length, chain.map(({ angle }) => angle)];
    data.qpos.set(angles, model.nq - count);
    engine.mj_forward(model, data);
    const { coms, inertias } = inertiasOf(description, angles);
    const close = (values) => Array.from(values, (value) => expect.closeTo(value, 5));
    expect(coms.slice(1).flatMap((com) => [...com])).toEqual(close(data.xipos.slice(-3 * count)));
    const rows = [...model.M_rowadr].map((start, i) => start + model.M_rownnz[i] - 1).slice(-count);
    expect(inertias).toEqual(close(rows.map((at) => data.M[at])));
  });
}

test("an MJCF's poses, inertias and torque limits", async () => {
  const check = async (chain) => {
    const text = mjcfOf(chain);
    const { description } = await loadText(text);
    expectAsNative(description, chain, text);
    withNative(text, (model, data) => {
      const gears = chain.flatMap(({ actuators }) => actuators.map(({ gear }) => gear));
      const [least, most] = [-1, 1].map((way) => {
        data.ctrl.set(gears.map((gear) => way * Math.sign(gear) * 1e7));
        engine.mj_forward(model, data);
        return Array.from(data.qfrc_actuator.slice(6), (torque) =>
          Math.abs(torque) > 1e6 ? way * Infinity : expect.closeTo(torque, 6),
        );
      });
      expect([description.joints.map(leastTorqueOf), description.joints.map(({ maxTorque }) => maxTorque)]).toEqual([
        least,
        most,
      ]);
    });
  };
  await fc.assert(fc.asyncProperty(chains, check), RUNS);
});

test("a URDF's poses, inertias and efforts", async () => {
  const check = async (chain) => {
    const { description } = await loadText(urdfOf(chain));
    expectAsNative(description, chain, urdfOf(chain));
    expect(description.joints.map(({ maxTorque }) => maxTorque)).toEqual(
      chain.map(({ mass }) => expect.closeTo(10 * mass)),
    );
  };
  await fc.assert(fc.asyncProperty(chains, check), RUNS);
});

test("a URDF's mesh is scaled and then turned, as MuJoCo has the box of that size", async () => {
  const check = async (chain, scale) => {
    const shape = (geometry) =>
      `<collision><origin xyz="${chain[1].place}" rpy="${chain[1].turn}"/><geometry>${geometry}</geometry></collision>`;
    const mesh = `<mesh filename="cube.obj" scale="${scale}"/>`;
    const { description } = await loadText(urdfOf(chain, shape(mesh)), {
      "cube.obj": boxFiles([1, 1, 1])["quads.obj"],
    });
    const { outline } = description.links[0];
    withNative(urdfOf(chain, shape(`<box size="${scale}"/>`)), (model, data) => {
      engine.mj_forward(model, data);
      for (const axis of [0, 1, 2]) {
        const reach = [0, 1, 2].reduce(
          (sum, i) => sum + Math.abs(data.geom_xmat[3 * axis + i]) * model.geom_size[i],
          0,
        );
        expect(Math.max(...outline.filter((_, i) => i % 3 === axis))).toBeCloseTo(data.geom_xpos[axis] + reach, 4);
      }
    });
  };
  await fc.assert(fc.asyncProperty(chains, three(0.05, 0.4), check), RUNS);
});

test("a sole's friction is that of its contact with the model's floor", async () => {
  const surface = fc.record({ friction: between(0.05, 1.5), priority: fc.constantFrom(null, 1, 2) });
  const check = async (sole, floor, paired) => {
    const text = `<mujoco><worldbody><geom name="floor" type="plane" size="0 0 1" ${attributes(floor)}/>
      <body><freejoint/><geom size="0.1" pos="0 0 1"/><body><joint/><geom name="sole" type="box" size="0.1 0.05 0.01" ${attributes(sole)}/></body></body></worldbody>
      ${paired ? `<contact><pair geom1="floor" geom2="sole" friction="${paired} ${paired}"/></contact>` : ""}</mujoco>`;
    const { description } = await loadText(text);
    withNative(text, (model, data) => {
      engine.mj_forward(model, data);
      expect(description.links[1].floorFriction).toBeCloseTo(data.contact.get(0).friction[0], 6);
    });
  };
  await fc.assert(fc.asyncProperty(surface, surface, maybe(between(0.1, 1)), check), RUNS);
});
