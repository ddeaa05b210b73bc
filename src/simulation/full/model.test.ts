import { vec3 } from "gl-matrix";
import { expect, test } from "vitest";
import { presets, simulate } from "../../index.ts";
import { explanationOf } from "../../measure/falls.ts";
import { parseScenario } from "../../scenario/parse.ts";
import { startFull, watch } from "../../testing/physics.ts";
import { measureStepMap } from "./stepMap.ts";

const eventful = {
  ...presets["full-d"],
  pushes: [{ time: 0.7, force: [80, 20] }],
  changes: [
    { time: 0.5, set: { "payload.mass": 4, "gait.stepTime": 0.3337 } },
    { time: 1.0004, set: { "robot.mass": 55, tracker: "ik", "sway.z": [{ amplitude: 0.1, period: 3 }] } },
  ],
};

const snapshot = (model) => {
  const { pose, pendulum, forces } = model.snapshot();
  return structuredClone({ pose, pendulum, forces, fall: model.fall });
};

test("the landings are the same however often the robot is looked at or saved", { tags: "long" }, async () => {
  const { model: alone } = await startFull(eventful);
  const { model: watched } = await startFull(eventful);
  alone.advance(2.5);
  watch(watched, 0, 2.5, 120, () => watched.save());
  expect(alone.steps.length).toBeGreaterThan(5);
  expect(watched.steps).toEqual(alone.steps);
});

test("a saved walk carries on bit for bit, with the masses that it had, in the same model or a new one", {
  tags: "long",
}, async () => {
  const { model } = await startFull(eventful);
  const saves = [0, 0.4, 0.75, 1.3].map((time) => {
    model.advance(time);
    return { saved: model.save(), seen: snapshot(model) };
  });
  model.advance(2);
  const end = snapshot(model);
  for (const other of [model, (await startFull(eventful)).model]) {
    for (const { saved, seen } of saves) {
      other.restore(saved);
      expect(snapshot(other)).toEqual(seen);
      other.advance(2);
      expect(snapshot(other)).toEqual(end);
    }
  }
});

test.each([0, 0.8, 0.85])(
  "a change and a push added at a save at %s s give the walk that had them all along",
  { tags: "long" },
  async (time) => {
    const revised = {
      ...presets["full-d"],
      pushes: [{ time, force: [60, 0] }],
      changes: [{ time, set: { "robot.mass": 50, "payload.mass": 2, "sway.y.0.amplitude": 0.05 } }],
    };
    const { model, timeline } = await startFull(presets["full-d"]);
    model.advance(time);
    const saved = model.save();
    model.advance(1.3);
    timeline.revise(parseScenario(revised), time);
    model.restore(saved);
    model.advance(2);
    const { model: fresh } = await startFull(revised);
    fresh.advance(2);
    expect(snapshot(model)).toEqual(snapshot(fresh));
  },
);

test("between ticks the body is shown on its way from one to the next", async () => {
  const { model } = await startFull(presets["full-b"]);
  const [before, between, after] = [1.4, 1.4005, 1.401].map((time) => {
    model.advance(time);
    expect(model.snapshot().time).toBe(time);
    return model.snapshot().ankles.left.slice();
  });
  expect(vec3.distance(between, vec3.lerp([], before, after, 0.5))).toBeLessThan(0.05 * vec3.distance(before, after));
});

test("a new mass, payload and height take hold during the walk", async () => {
  const set = { "robot.mass": 50, "robot.comHeight": 0.8, "payload.mass": 2 };
  const { model } = await startFull({ changes: [{ time: 1, set }] });
  model.advance(4.2);
  const { com, forces } = model.snapshot();
  expect(com[2]).toBeCloseTo(0.8, 2);
  expect((forces.contacts.left.force[2] + forces.contacts.right.force[2]) / 9.81).toBeCloseTo(52, 0);
});

test.each(["io", "ik"])("with %s it turns and sidesteps as the pendulum does", { tags: "long" }, async (tracker) => {
  const walk = {
    duration: 6,
    tracker,
    start: { heading: 2.5 },
    gait: { momentum: 10, turnRate: 0.4, lateralSpeed: 0.1 },
  };
  const [full, reduced] = [await simulate({ ...walk, model: "full" }), await simulate(walk)];
  expect(full.landings).toHaveLength(15);
  for (const [i, { stepX, stepY }] of [...reduced.landings.entries()].slice(4)) {
    expect(Math.hypot(full.landings[i].stepX - stepX, full.landings[i].stepY - stepY)).toBeLessThan(0.03);
  }
  const { model } = await startFull(walk);
  model.advance(3);
  const forward = vec3.transformQuat([], [1, 0, 0], model.snapshot().pose.orientation);
  expect(vec3.angle(forward, [Math.cos(3.6), Math.sin(3.6), 0])).toBeLessThan(0.06);
});

test("a push gives the angular momentum of its force and height", async () => {
  const momentumAfter = async (pushes) => (await simulate({ model: "full", duration: 1.2, pushes })).landings[2].Ly;
  const gained =
    (await momentumAfter([{ time: 1.15, duration: 0.05, force: [100, 0], height: 1.3 }])) - (await momentumAfter([]));
  expect(gained / (100 * 0.05 * (1.3 - 0.063))).toBeCloseTo(1, 1);
});

test("after it topples there are no more landings, and it lies limp on the deck", async () => {
  const { model } = await startFull({ pushes: [{ time: 1, duration: 0.3, force: [1500, 300] }] });
  model.advance(6);
  const { com, pose, forces } = model.snapshot();
  expect(model.fall).toMatchObject({ status: "fell", reason: "toppled" });
  expect(model.steps.at(-1).time).toBeLessThanOrEqual(model.fall.time);
  expect(forces.torques.every((torque) => torque === 0)).toBe(true);
  expect(com[2]).toBeLessThan(0.3);
  expect(pose.position[2]).toBeGreaterThan(0.05);
});

test.each([
  { sway: Object.fromEntries(["x", "y", "z"].map((axis) => [axis, Array(64).fill({ amplitude: 10, period: 0.1 })])) },
  {
    robot: { mass: 10, comHeight: 0.6 },
    pushes: Array(1000).fill({ duration: 3600, force: [10_000, -10_000], height: 2 }),
  },
  {
    robot: { mass: 200, comHeight: 1.05 },
    payload: { mass: 50 },
    gait: { stepWidth: 0.6, momentum: 150 },
    springs: "free",
  },
  { sway: { roll: [{ amplitude: 0.5, period: 0.1 }], pitch: [{ amplitude: 0.5, period: 0.1 }] }, tracker: "ik" },
])("at the limits of the scenario it falls, and every number stays finite (%#)", async (scenario) => {
  const { model } = await startFull(scenario);
  watch(model, 0, 2, 20, ({ pose, com, pendulum, forces, plan }) => {
    const numbers = [
      ...pose.angles,
      ...pose.orientation,
      ...com,
      ...forces.torques,
      ...plan.tracker.task.errors,
      pendulum.x.velocity,
    ];
    expect(numbers.every(Number.isFinite)).toBe(true);
  });
  expect(model.fall).not.toBeNull();
});

test("a nudge moves the pendulum by what was asked, and leaves the support foot alone", async () => {
  const { model } = await startFull(presets["full-a"]);
  model.advance(1);
  const state = () => {
    const { pendulum, ankles } = model.snapshot();
    return [pendulum.x.offset, pendulum.y.offset, pendulum.x.velocity, pendulum.y.velocity, ...ankles.left];
  };
  const before = state();
  const asked = [0.004, -0.003, 0.02, 0.01];
  model.nudge(...asked);
  for (const [i, value] of state().entries()) expect(value - before[i]).toBeCloseTo(asked[i] ?? 0, 3);
});

test("the real step-to-step matrix is near the pendulum's, and measuring it leaves the walk alone", async () => {
  const { model } = await startFull(presets["full-a"]);
  model.advance(2.1);
  const before = structuredClone({ seen: snapshot(model), steps: model.steps });
  const matrix = measureStepMap(model);
  expect({ seen: snapshot(model), steps: model.steps }).toEqual(before);

  // Under the deadbeat law, a velocity δv is gone by the next landing, and leaves the offset −δv / (l sinh lT).
  const rate = Math.sqrt(9.81 / (0.9 - 0.063));
  const leftOver = -1 / (rate * Math.sinh(rate * 0.4));
  const ideal = [
    [0, leftOver, 0, 0],
    [0, 0, 0, 0],
    [0, 0, 0, leftOver],
    [0, 0, 0, 0],
  ];
  // Velocities are compared as distances, over the rate of falling.
  const scale = (i) => (i % 2 ? rate : 1);
  for (const [i, row] of ideal.entries()) {
    for (const [j, value] of row.entries())
      expect((Math.abs(matrix[i][j] - value) * scale(j)) / scale(i)).toBeLessThan(0.1);
  }
});

test.each([
  [1e30, "qfrc_applied", "The simulation is unstable"],
  [5000, "qvel", "too fast"],
])("%d in %s is reported as a failure of the physics, which going back undoes", async (value, array, words) => {
  const { model } = await startFull({});
  model.advance(0.1);
  const before = model.save();
  model.plant.multibody.views[array][8] = value;
  model.advance(0.3);
  expect(explanationOf(model.fall)).toMatch(new RegExp(`^The physics broke down.*${words}`));
  model.plant.multibody.views.qfrc_applied[8] = 0;
  model.restore(before);
  model.advance(0.3);
  expect(model.fall).toBeNull();
});

test("a warning that leaves the robot standing still ends the walk", async () => {
  const { model } = await startFull({});
  const { engine, model: compiled, data, views } = model.plant.multibody;
  views.ctrl[0] = Number.NaN;
  engine.mj_forward(compiled, data);
  model.advance(0.3);
  expect(model.fall).toMatchObject({ time: 0.1, instability: expect.stringContaining("CTRL") });
});
