import { vec3 } from "gl-matrix";
import { expect, test } from "vitest";
import { presets } from "../index.ts";
import { newVec3 } from "../math/vectors.ts";
import { DIGIT_BODY, JOINTS, LINKS, RODS, SOLE } from "../robots/digit/body.ts";
import { Skeleton } from "../robots/Skeleton.ts";
import { startFull, watch } from "../testing/physics.ts";

const swaying = {
  x: [{ amplitude: 0.04, period: 0.9 }],
  y: [{ amplitude: 0.05, period: 3, phase: 1 }],
  z: [{ amplitude: 0.2, period: 3, phase: 2 }],
  roll: [{ amplitude: 0.05, period: 4, phase: 1 }],
  pitch: [{ amplitude: 0.05, period: 5 }],
};

// A free heel spring is damped after the rods' forces are solved for, so its rod gives a little more.
test.each([
  ["rigid", 2e-4],
  ["free", 3e-4],
])(
  "with %s springs, MuJoCo's links and CoM are where the skeleton's are",
  { tags: "long" },
  async (springs, stretch) => {
    const { model, world } = await startFull({ ...presets["full-d"], tracker: "ik", springs, robot: { mass: 52 } });
    const skeleton = new Skeleton(DIGIT_BODY);
    watch(model, 0, 1, 20, ({ pose, com }) => {
      skeleton.place(pose);
      for (const [i, { name }] of LINKS.entries()) {
        const body = world.engine.mj_name2id(world.model, world.engine.mjtObj.mjOBJ_BODY.value, `link${i}`);
        expect(vec3.distance(world.data.xpos.subarray(3 * body), skeleton.links[i].position), name).toBeLessThan(1e-9);
      }
      expect(vec3.distance(world.data.subtree_com.subarray(3), com)).toBeLessThan(1e-9);
      for (const { from, to, length } of RODS) {
        const span = vec3.distance(skeleton.locate(newVec3(), from), skeleton.locate(newVec3(), to));
        expect(Math.abs(span - length)).toBeLessThan(stretch);
      }
    });
    expect(world.model.body_subtreemass[1]).toBeCloseTo(52, 9);
  },
);

test("with its motors limp the robot collapses, and comes to rest on the deck and not in it", async () => {
  const { model, world } = await startFull({});
  model.plant.motors.relax();
  for (let tick = 0; tick < 3000; tick++) world.engine.mj_step(world.model, world.data);
  const heights = LINKS.map((_, link) => world.data.xipos[3 * (link + 1) + 2]);
  expect(world.data.subtree_com[5]).toBeLessThan(0.35);
  expect(Math.min(...heights)).toBeGreaterThan(0);
  expect(vec3.length(world.data.qvel)).toBeLessThan(0.05);
});

test("the deck's forces account for the robot's momentum, on a deck that moves on all five axes", async () => {
  const { model, world } = await startFull({ sway: swaying, payload: { mass: 3 } });
  const mass = 49.1;
  const momenta = () => {
    world.engine.mj_subtreeVel(world.model, world.data);
    return [world.data.subtree_linvel.slice(3, 6).map((speed) => mass * speed), world.data.subtree_angmom.slice(3, 6)];
  };
  model.advance(1);
  const [linear, angular] = momenta();
  const start = angular.slice();
  let swing = 0;
  for (let tick = 1001; tick <= 2000; tick++) {
    const com = world.data.subtree_com.slice(3, 6);
    model.advance(tick / 1000);
    linear[2] -= mass * 9.81 * 0.001;
    for (const { force, centre } of Object.values(model.snapshot().forces.contacts)) {
      vec3.scaleAndAdd(linear, linear, force, 0.001);
      if (Number.isNaN(centre[0])) continue;
      vec3.scaleAndAdd(angular, angular, vec3.cross([], vec3.subtract([], centre, com), force), 0.001);
    }
    // A foot also twists about the normal, which its centre of pressure does not tell.
    const [, now] = momenta();
    expect(Math.hypot(now[0] - angular[0], now[1] - angular[1])).toBeLessThan(0.1);
    swing = Math.max(swing, Math.hypot(now[0] - start[0], now[1] - start[1]));
  }
  expect(swing).toBeGreaterThan(0.5);
  expect(vec3.distance(linear, momenta()[0])).toBeLessThan(0.3);
});

test("the support foot rides a deck that moves on all five axes, within its friction and the motors' limits", async () => {
  const { model } = await startFull({ sway: swaying });
  watch(model, 1, 4, 100, ({ gait, pendulum, deck, ankles, forces }) => {
    const { support, start } = gait.state.present;
    for (const [i, { maxTorque }] of JOINTS.entries())
      expect(Math.abs(forces.torques[i])).toBeLessThanOrEqual(maxTorque);
    if (pendulum.time - start < 0.05) return;
    const { x, y } = model.steps.at(-1).foothold;
    expect(vec3.distance(deck.toDeck(newVec3(), ankles[support]), [x, y, 0.063])).toBeLessThan(0.001);
    const { force } = forces.contacts[support];
    expect(vec3.angle(force, deck.normal)).toBeLessThan(Math.atan(SOLE.friction));
  });
  expect(model.fall).toBeNull();
});

test("a deck that shakes harder than friction can follow takes the feet from under the robot", async () => {
  const { model } = await startFull({ sway: { x: [{ amplitude: 0.1, period: 0.15 }] } });
  const slips = [];
  watch(model, 0, 0.3, 200, ({ deck, ankles }) => slips.push(Math.abs(deck.toDeck(newVec3(), ankles.left)[0])));
  expect(Math.max(...slips)).toBeGreaterThan(0.05);
});

test("the legs collide: feet told to land 5 cm apart cannot overlap", async () => {
  const { model } = await startFull({ changes: [{ time: 1, set: { "gait.stepWidth": 0.05 } }] });
  watch(model, 1, 4, 100, ({ ankles }) => expect(vec3.distance(ankles.left, ankles.right)).toBeGreaterThan(0.06));
});

test("the pontoon has no end, and the treadmill has", { tags: "long" }, async () => {
  const walk = { gait: { momentum: 40, stepTime: 0.3 } };
  const { model: endless } = await startFull(walk);
  endless.advance(26);
  expect(endless.fall).toBeNull();
  expect(endless.snapshot().com[0]).toBeGreaterThan(21);

  const { model: finite } = await startFull({ ...walk, deck: { kind: "treadmill" } });
  finite.advance(4);
  expect(finite.fall).toMatchObject({ reason: "toppled" });
  expect(finite.snapshot().com[0]).toBeGreaterThan(1);
  expect(finite.snapshot().com[2]).toBeLessThan(0);
});
