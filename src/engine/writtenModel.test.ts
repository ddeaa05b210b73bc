import { vec3 } from "gl-matrix";
import { describe, expect, onTestFinished, test } from "vitest";
import { withRobotDefaults } from "../robots/settings.ts";
import { driverOf, startFull } from "../testing/physics.ts";
import { bipedFrom, hasMakers, MAKERS, SKIPPER_TEXT } from "../testing/robots.ts";
import { loadEngine } from "./engine.ts";

/** Skipper with all that the generated model leaves out. Its feet meet the floor only through pairs. */
const OWN_WAYS = SKIPPER_TEXT.replace("<asset>", '<option timestep="0.002" integrator="implicitfast"/><asset>')
  .replace(' contype="1" conaffinity="1"', "")
  .replace('<geom class="sole"/>', '<geom class="sole" name="left_sole"/>')
  .replace('<geom class="sole"/>', '<geom class="sole" name="right_sole"/>')
  .replace("<worldbody>", '<worldbody><geom name="floor" type="plane" size="0 0 1"/>')
  .replace(
    "<freejoint/>",
    `<freejoint/><site name="imu" pos="0.05 0 0.2" euler="0 0.3 1"/>
    <body name="lantern" pos="-0.15 0 0.3"><joint type="ball" damping="0.01"/><geom size="0.03" pos="0.02 0 -0.1" mass="0.3"/></body>`,
  )
  .replaceAll(
    /<motor joint="(\w+)"\/>/g,
    '<position joint="$1" kp="300" kv="5" timeconst="0.01" delay="0.004" nsample="4"/>',
  )
  .replace(
    /<keyframe>.*<\/keyframe>/s,
    `<contact><pair geom1="left_sole" geom2="floor" friction="0.3 0.3"/><pair geom1="right_sole" geom2="floor" friction="0.3 0.3"/></contact>
    <equality><joint joint1="left_elbow" joint2="right_elbow"/></equality>
    <sensor><gyro name="gyro" site="imu"/><velocimeter name="speed" site="imu"/><contact name="touch" geom1="left_sole" geom2="floor" data="found"/></sensor>`,
  );

async function start(text, act, scenario = {}) {
  const { biped, robot } = await bipedFrom({ "robot.xml": text });
  return { robot, ...(await startFull(withRobotDefaults({ ...scenario, biped }), driverOf(act))) };
}

/** It squats and waves an arm. */
const wave = ({ time, angles }) => {
  const bend = 0.2 * (1 - Math.cos(6 * time));
  const leg = [0, 0, -bend / 2, bend, -bend / 2, 0];
  return { target: [...leg, ...leg, Math.sin(5 * time), -bend, 0, 0].slice(0, angles.length) };
};
const hold = ({ angles }) => ({ target: angles.map(() => 0) });

test("on a still deck it moves as MuJoCo moves the maker's file on its own floor", async () => {
  const { model, world, robot } = await start(OWN_WAYS, wave, { robot: { mass: 25.1 } });
  const engine = await loadEngine();
  const native = engine.MjModel.from_xml_string(OWN_WAYS);
  const data = new engine.MjData(native);
  onTestFinished(() => [data, native].forEach((part) => void part.delete()));
  expect(robot.mass).toBeCloseTo(25.1, 3);
  data.qpos.set(world.views.qpos.subarray(0, native.nq));
  for (let tick = 0; tick < 750; tick++) {
    data.ctrl.set(wave({ time: tick * 0.002, angles: { length: 16 } }).target);
    engine.mj_step(native, data);
  }
  model.advance(1.5);
  expect(model.fall).toBeNull();
  expect(Math.abs(data.qpos[9]), "the lantern has swung").toBeGreaterThan(1e-3);
  expect([...world.views.qpos.subarray(0, native.nq)]).toEqual([...data.qpos].map((value) => expect.closeTo(value, 4)));
});

test("a controller reads its sensors, and an IMU on a site agrees with them", async () => {
  const seen = [];
  const { model } = await start(OWN_WAYS, (readings) => {
    const { spin, velocity } = readings.imu("imu");
    seen.push([vec3.distance(spin, readings.sensor("gyro")), vec3.distance(velocity, readings.sensor("speed"))]);
    if (readings.time > 0.1) expect(readings.sensor("touch")[0] * readings.load("left")).toBeGreaterThan(0);
    return wave(readings);
  });
  model.advance(0.5);
  expect(seen).toHaveLength(250);
  expect(Math.max(...seen.flat())).toBeLessThan(1e-12);
  expect(() => model.plant.sensors.imu("nose")).toThrow('Skipper has no site or body "nose"');
});

test("at rest on a deck that speeds up, an accelerometer feels gravity and the deck, and odometry feels neither", async () => {
  const { model } = await start(OWN_WAYS, hold, { sway: { y: [{ amplitude: 1, period: 12 }] } });
  model.advance(6);
  const { sensors } = model.plant;
  const felt = vec3.transformQuat([], sensors.acceleration, sensors.imu().orientation);
  expect(felt).toEqual([0, (Math.PI / 6) ** 2, 9.81].map((value) => expect.closeTo(value, 1)));
  model.advance(9);
  expect(vec3.length(sensors.imu().velocity)).toBeCloseTo(Math.PI / 6, 1);
  expect(vec3.length(sensors.imu().velocityOverDeck)).toBeLessThan(0.02);
});

test("its feet keep their pairs' friction, until the deck is given one", async () => {
  const hardest = async (friction) => {
    const { model } = await start(OWN_WAYS, hold, {
      sway: { y: [{ amplitude: 0.02, period: 0.15 }] },
      deck: { friction },
    });
    let most = 0;
    for (let tick = 1; tick <= 100; tick++) {
      model.advance(tick * 0.002);
      const { force } = model.snapshot().forces.contacts.left;
      if (force[2] > 20) most = Math.max(most, Math.abs(force[1]) / force[2]);
    }
    return most;
  };
  expect(await hardest(null)).toBeCloseTo(0.3, 1);
  expect(await hardest(0.1)).toBeCloseTo(0.1, 1);
});

test.each([
  ["its own filtered, delayed servos", wave],
  [
    "gains that change",
    (readings) => ({
      ...wave(readings),
      stiffness: Array(16).fill(200),
      damping: Array(16).fill(readings.time < 0.5 ? 2 : 4),
    }),
  ],
])("after a rewind it goes exactly the same way, with %s", async (_name, act) => {
  const changes = [{ time: 0.6, set: { "payload.mass": 1, "robot.mass": 25 } }];
  const sway = { roll: [{ amplitude: 0.02, period: 2 }] };
  const { model, world } = await start(
    OWN_WAYS,
    (readings) => (Math.round(readings.time * 500) % 10 ? null : act(readings)),
    { changes, sway },
  );
  const carryOn = () => {
    const first = structuredClone(model.snapshot().forces);
    model.advance(1);
    return structuredClone([first, world.views.qpos.slice(), model.steps.splice(0)]);
  };
  model.advance(0.31);
  model.steps.length = 0;
  const saved = model.save();
  const first = carryOn();
  model.restore(saved);
  expect(carryOn()).toEqual(first);
});

test("a motor gives stiffness × error − damping × speed + torque, through its gear and within its limit", async () => {
  const geared = SKIPPER_TEXT.replace(
    '<motor joint="left_elbow"/>',
    '<motor joint="left_elbow" gear="20" ctrlrange="-0.1 0.1"/>',
  );
  for (const [text, limit] of [
    [geared, 2],
    [OWN_WAYS.replaceAll(/ timeconst=.*?nsample="4"/g, ""), 15],
  ]) {
    const all = (value) => Array(16).fill(value);
    let [torque, expected] = [0.5, 0];
    const { model } = await start(text, ({ angles, speeds }) => {
      expected = 1.5 * (-0.5 - angles[13]) - 0.1 * speeds[13] + torque;
      return { target: all(-0.5), stiffness: all(1.5), damping: all(0.1), torque: all(torque) };
    });
    model.advance(0.05);
    expect(model.snapshot().forces.torques[13]).toBeCloseTo(expected, 9);
    torque = 100;
    model.advance(0.052);
    expect(model.snapshot().forces.torques[13]).toBeCloseTo(limit, 9);
  }
});

test("a target alone needs a servo, and the message names the joint", async () => {
  const { model } = await start(SKIPPER_TEXT, hold);
  expect(() => model.advance(0.1)).toThrow(`Skipper's joint "left_hip_yaw" has no position servo`);
});

const stiffly = (stiffness, damping) => {
  let target = null;
  return ({ angles }) => {
    target ??= angles.slice();
    return { target, stiffness: angles.map(() => stiffness), damping: angles.map(() => damping) };
  };
};

async function expectCarried(given, kind, stiffness) {
  const { biped, robot } = await bipedFrom(given);
  const scenario = withRobotDefaults({
    biped,
    deck: { kind },
    sway: { y: [{ amplitude: 0.5, period: 16 }], z: [{ amplitude: 0.3, period: 4 }] },
  });
  const { model } = await startFull(scenario, driverOf(stiffly(stiffness, stiffness / 30)));
  model.advance(0.5);
  const before = model.snapshot().deck.toDeck([], model.snapshot().ankles.left);
  model.advance(3);
  const { deck, ankles, forces } = model.snapshot();
  expect(model.fall).toBeNull();
  expect(vec3.distance(deck.toDeck([], ankles.left), before)).toBeLessThan(0.01);
  expect(before[2]).toBeCloseTo(robot.ankleHeight, 2);
  expect((forces.contacts.left.force[2] + forces.contacts.right.force[2]) / robot.mass).toBeCloseTo(9.81, 0);
}

test.each([
  ["an MJCF with no floor", { "a.xml": SKIPPER_TEXT }, "pontoon"],
  ["one on the treadmill", { "a.xml": OWN_WAYS }, "treadmill"],
  [
    "one whose pairs name a floor that it lacks",
    { "a.xml": OWN_WAYS.replace(/<geom name="floor".*?>/, "") },
    "pontoon",
  ],
  [
    "one that is integrated by Runge–Kutta",
    { "a.xml": SKIPPER_TEXT.replace("<asset>", '<option integrator="RK4"/><asset>') },
    "pontoon",
  ],
  [
    "one whose base is fixed",
    { "a.xml": SKIPPER_TEXT.replace("<freejoint/>", "").replace("0 0 0.69  1 0 0 0", "") },
    "pontoon",
  ],
])("the deck carries %s", (_name, files, kind) => expectCarried(files, kind, 600));

describe.skipIf(!hasMakers)("Unitree's models (skipped where they are absent; see SEALEGS_UNITREE)", () => {
  test.each(Object.keys(MAKERS))("the deck carries %s", { tags: "long" }, (name) =>
    expectCarried(MAKERS[name], "pontoon", 2000),
  );
});
