import { expect, test } from "vitest";
import { presets } from "../scenario/presets/index.ts";
import { simulate } from "../simulation/simulate.ts";
import { logOf } from "../testing/playground.ts";
import { Timeline } from "../timeline/Timeline.ts";

test.each([
  ["walks, and ends on a landing", { duration: 2 }],
  ["crosses its legs", { ...presets["case-c"], planner: "static" }],
  ["overreaches", { pushes: [{ time: 1.1, force: [1500, 0] }] }],
  ["walks in full physics", { model: "full", duration: 1.23 }],
  ["topples", presets["static-c"]],
])("the log of a run that %s says so", { tags: "long" }, async (_, scenario) => {
  const { assumed, replay } = await logOf(scenario);
  const { outcome } = await simulate(scenario);
  const expected = outcome.status === "fell" ? { ...outcome, time: expect.closeTo(outcome.time, 4) } : null;
  expect(replay(new Timeline(assumed)).fall).toEqual(expected);
  expect(assumed.model).toBe(scenario.model ?? "reduced");
});
