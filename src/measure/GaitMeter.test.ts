import { vec3 } from "gl-matrix";
import { expect, test } from "vitest";
import { readTable } from "../files/csv/table.ts";
import { GaitLog } from "../logs/GaitLog.ts";
import { logMappingFor } from "../logs/mapping.ts";
import { withRobotDefaults } from "../robots/settings.ts";
import { perSide } from "../robots/sides.ts";
import { startFull } from "../testing/physics.ts";
import { bipedFrom, SKIPPER } from "../testing/robots.ts";
import { GaitMeter } from "./GaitMeter.ts";
import { leadOn } from "./margin.ts";
import { followFeet, newFootwork } from "./touchdowns.ts";

const { biped, robot: skipper } = await bipedFrom(SKIPPER);
const ROLLING = {
  y: [{ amplitude: 0.05, period: 3 }],
  z: [{ amplitude: 0.1, period: 3 }],
  roll: [{ amplitude: 0.03, period: 4 }],
};

/** The stepping controller walks, and a meter that is told nothing of it watches. `look` is called at each tick. */
async function watched(input, look = () => {}) {
  const { model, timeline, world } = await startFull(withRobotDefaults(input));
  const { truth } = model.plant;
  const subject = { motionAt: () => truth.read(), leadAt: (time, rate) => leadOn(timeline.epoch(0).deck, time, rate) };
  const meter = new GaitMeter(timeline.robot, subject, 0, "right");
  const found = [];
  for (let tick = 1; tick <= 2900; tick++) {
    model.advance(tick / 1000);
    found.push(
      meter.take(
        tick / 1000,
        perSide((side) => truth.liftOf(side)),
      ),
    );
    look(tick, model, world);
  }
  return { own: model.steps, found: found.filter(Boolean) };
}

function expectAlike(found, own, { time, length, momentum }) {
  expect(own.length).toBeGreaterThan(6);
  expect(found.map(({ support }) => support)).toEqual(own.map(({ support }) => support));
  const worst = (...names) =>
    Math.max(...found.flatMap((step, i) => names.map((name) => Math.abs(step[name] - own[i][name]))));
  expect(worst("time")).toBeLessThan(time);
  expect(worst("x", "y", "stepX", "stepY", "travel")).toBeLessThan(length);
  expect(worst("Lx", "Ly") / Math.max(...own.map(({ Lx }) => Math.abs(Lx)))).toBeLessThan(momentum);
  expect(worst("heading")).toBeLessThan(0.02);
}

test.each([
  ["Digit, turning with a payload", { gait: { momentum: 8, turnRate: 0.3 }, payload: { mass: 2 }, sway: ROLLING }],
  ["Skipper", { biped, gait: { momentum: 3 }, sway: ROLLING }],
])(
  "from the feet alone it finds the landings that the controller reports: %s",
  { tags: "long" },
  async (_name, input) => {
    const { own, found } = await watched(input);
    expectAlike(found, own, { time: 0.01, length: 0.006, momentum: 0.06 });
    // This gait has next to no double support.
    for (const { doubleSupport } of found.slice(1)) expect(doubleSupport).toBeLessThan(0.03);
  },
);

test("a log of a run has the landings that were found in the run", { tags: "long" }, async () => {
  const rows = [["time", ..."x y z qx qy qz qw".split(" "), ...skipper.joints.map(({ name }) => name)]];
  const { found } = await watched({ biped, gait: { momentum: 3, turnRate: 0.3 } }, (tick, model) => {
    const { position, orientation, angles } = model.snapshot().pose;
    if (tick % 5 === 1) rows.push([(tick - 1) / 1000, ...position, ...orientation, ...angles]);
  });
  const table = readTable("walk.csv", Buffer.from(rows.join("\n")));
  const { measured } = new GaitLog(table, logMappingFor(table, {}, skipper), biped);
  expectAlike(measured, found, { time: 0.01, length: 0.006, momentum: 0.06 });
});

test("the true motion has MuJoCo's own CoM and momentum", async () => {
  const { model, world } = await startFull({ sway: ROLLING, robot: { mass: 50 } });
  for (const time of [0.3, 0.7, 1.1]) {
    model.advance(time);
    world.engine.mj_subtreeVel(world.model, world.data);
    const own = (name) => world.data[name].slice(3, 6);
    const { com, momentum } = model.plant.truth.read();
    expect(vec3.distance(com, own("subtree_com"))).toBeLessThan(1e-12);
    expect(vec3.distance(momentum, own("subtree_angmom"))).toBeLessThan(1e-10);
    expect(
      vec3.distance(
        momentum.slice(3),
        own("subtree_linvel").map((speed) => 50 * speed),
      ),
    ).toBeLessThan(1e-10);
  }
});

/** A letter for each 20 ms: the left foot alone is down, the right alone, both, or neither. */
function eventsIn(letters) {
  const feet = newFootwork("left", 0);
  return [...letters].flatMap((letter, i) => {
    const both = feet.bothUntil - feet.since;
    const event = followFeet(feet, i * 0.02, {
      left: Number(!"lb".includes(letter)),
      right: Number(!"rb".includes(letter)),
    });
    return event === "touchdown" ? `${feet.support} at ${i} after ${Math.round(both / 0.02)}` : [];
  });
}

test.each([
  [
    "double support belongs to the foot that came down last",
    "lllllbbbbrrrrrbbl",
    ["right at 5 after 0", "left at 14 after 3"],
  ],
  ["a robot that lifts its left foot first has not landed on its right", "bbbrrrrrb", ["left at 8 after 2"]],
  ["a bounce is no landing", "lllllblbrrrrrr", ["right at 5 after 0"]],
  ["a run has flights", "lllll--rrrrr--l", ["right at 7 after 0", "left at 14 after 0"]],
  ["standing has no landings", "bbbbbbbbbbbb", []],
])("%s", (_claim, letters, events) => expect(eventsIn(letters)).toEqual(events));
