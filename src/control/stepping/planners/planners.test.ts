import fc from "fast-check";
import { expect, test } from "vitest";
import { presets, simulate } from "../../../index.ts";
import { seeded, straightWalks } from "../../../testing/scenarios.ts";

const MASS_TIMES_HEIGHT = 46.1 * 0.9;

test("every step after the first ends on the desired momentum in both planes, whatever the sway", async () => {
  let checked = 0;
  await fc.assert(
    fc.asyncProperty(straightWalks, async (walk) => {
      const { robot, gait } = walk;
      const rate = Math.sqrt(9.81 / robot.comHeight);
      const rocking =
        robot.mass * robot.comHeight * (gait.stepWidth / 2) * rate * Math.tanh((rate * gait.stepTime) / 2);
      for (const { Lx, Ly, support } of (await simulate({ ...walk, duration: 4 })).landings.slice(1)) {
        expect(Ly).toBeCloseTo(gait.momentum, 8);
        expect(Lx).toBeCloseTo(support === "left" ? rocking : -rocking, 8);
        checked++;
      }
    }),
    seeded(100),
  );
  expect(checked).toBeGreaterThan(500);
});

test("a push is forgotten after two landings", async () => {
  const calm = (await simulate(presets["case-a"])).landings;
  const pushed = (await simulate(presets.push)).landings;
  // The push falls in the step that ends with landing 5.
  expect(pushed[5].Ly - calm[5].Ly).toBeGreaterThan(15);
  expect(pushed[6].Ly).toBeCloseTo(calm[6].Ly, 9);
  expect(Math.abs(pushed[6].x - calm[6].x)).toBeGreaterThan(0.05);
  for (const key of ["x", "Ly", "stepX"]) expect(pushed[7][key]).toBeCloseTo(calm[7][key], 9);
});

test("a sway of 0.72 s and steps of 0.4 s give a gait that repeats every 18 steps", async () => {
  const { landings } = await simulate(presets["case-c"]);
  for (let i = 2; i < 20; i++) expect(landings[i + 18].stepY).toBeCloseTo(landings[i].stepY, 9);
  expect(landings[4].stepY).not.toBeCloseTo(landings[2].stepY, 2);
});

test("on a still deck the baseline takes the same steps as drs", async () => {
  const walk = { gait: { momentum: 10 } };
  expect((await simulate({ ...walk, planner: "static" })).landings).toEqual((await simulate(walk)).landings);
});

test("in case D the baseline stays up, at 0.325 m/s for a desired 0.151", async () => {
  const { outcome, metrics } = await simulate({ ...presets["case-d"], planner: "static" });
  expect(outcome.status).toBe("walked");
  expect(metrics.meanSpeed).toBeCloseTo(0.325, 3);
});

test.each([
  [0, [0.0988, 0.3948, 0.4697, 0.0988]],
  [0.013, [0.0273, 0.4195, 0.5188, 0.0273]],
  [0.026, [-0.0442, 0.4443, 0.5679, -0.0442]],
  [0.04, [-0.1212, 0.4709, 0.6207, -0.1212]],
])("told %s m too much amplitude, case A stays up at the speed that theory gives", async (amplitudeError, speeds) => {
  for (const [i, timeError] of [0, 0.13, 0.26, 0.4].entries()) {
    const { outcome, landings } = await simulate({ ...presets["case-a"], belief: { amplitudeError, timeError } });
    expect(outcome.status).toBe("walked");
    expect(landings.at(-1).Ly / MASS_TIMES_HEIGHT).toBeCloseTo(speeds[i], 4);
  }
});

test("a robot that is turned without knowing expects a sideways sway to come from its own side", async () => {
  const sway = [{ amplitude: 0.05, period: 2 }];
  const turned = { start: { heading: Math.PI / 2 }, duration: 4 };
  // Facing along y, it meets the sway head on. The same error, with no turn, is a sway along x believed to be along y.
  const unaware = await simulate({ ...turned, sway: { y: sway }, belief: { headingError: Math.PI / 2 } });
  const straight = await simulate({ duration: 4, sway: { x: sway }, belief: { headingError: Math.PI / 2 } });
  expect((await simulate({ ...turned, sway: { y: sway } })).metrics.speedError).toBeCloseTo(0, 9);
  expect(unaware.metrics.speedError).toBeGreaterThan(0.05);
  for (const [i, { Lx, Ly }] of straight.landings.entries()) {
    expect(unaware.landings[i].Lx).toBeCloseTo(Lx, 9);
    expect(unaware.landings[i].Ly).toBeCloseTo(Ly, 9);
  }
});
