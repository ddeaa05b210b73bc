import { expect, test } from "vitest";
import { presets, simulate } from "../../index.ts";
import { compareWithPaper } from "./compare.ts";
import { READINGS } from "./readings.ts";
import { drawVariations } from "./variations.ts";

const rowsOf = async (name: string, changed = {}) =>
  (await compareWithPaper([name], (scenarios) => Promise.all(scenarios.map((one) => simulate({ ...one, ...changed })))))
    .rows;

test.each([
  ["with io it holds its speed in the four cases", "cases", 4],
  ["with trim it holds its speed as well as the paper", "trim", 4],
  ["it forgets a push in four steps", "push", 1],
  ["it keeps to the walkway", "full-walkway", 1],
  ["with ik it tracks as well as the hardware, and stays on the treadmill", "treadmill", 19],
])("in full physics, %s", { tags: "long" }, async (_claim, name, count) => {
  const rows = await rowsOf(name);
  expect(rows).toHaveLength(count);
  expect(rows.filter(({ met }) => !met)).toEqual([]);
});

test("under each wrong belief it settles into a walk near the pendulum's speed", { tags: "long" }, async () => {
  const rows = await rowsOf("beliefs", { duration: 4 });
  expect(rows).toHaveLength(16);
  for (const { full, reduced } of rows) {
    expect(full.outcome.status).toBe("walked");
    expect(Math.abs(full.value - reduced.value)).toBeLessThan(0.06);
  }
});

test("it carries a box that it does not know of, and drifts forward", { tags: "long" }, async () => {
  const { outcome, metrics } = await simulate(presets.payload);
  expect(outcome.status).toBe("walked");
  expect(metrics.meanSpeed).toBeGreaterThan(0.05);
});

test("the baseline is ten times worse in case A, and falls in case C", { tags: "long" }, async () => {
  expect((await simulate({ ...presets["static-a"], duration: 5 })).metrics.speedError).toBeGreaterThan(0.15);
  expect((await simulate(presets["static-c"])).outcome.status).toBe("fell");
});

test("trim does not wind up after a push at the chest", { tags: "long" }, async () => {
  const pushes = [{ time: 6.1, force: [200, 0], height: 1.2 }];
  const result = await simulate({ ...presets["trim-a"], duration: 12, pushes });
  expect(READINGS.recovery.read(result)).toBeLessThanOrEqual(4);
  expect(Math.abs(result.landings.at(-1).Ly - 4.1) / (46.1 * 0.9)).toBeLessThan(0.002);
});

test("the pendulum takes two steps to forget a push, and none to forget nothing", async () => {
  expect(READINGS.recovery.read(await simulate(presets.push))).toBe(2);
  expect(READINGS.recovery.read(await simulate({ ...presets.push, pushes: [{ time: 2.1 }] }))).toBe(0);
});

test("it walks through the first few random scenarios", { tags: "long" }, async () => {
  for (const scenario of (await drawVariations(4)).scenarios) {
    expect((await simulate(scenario)).outcome).toEqual({ status: "walked" });
  }
});
