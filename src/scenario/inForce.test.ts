import { expect, test } from "vitest";
import { settingsInForce, throughout } from "./inForce.ts";
import { parseScenario, withSettings } from "./parse.ts";

const scenario = parseScenario({
  changes: [
    { time: 1, set: { "gait.recovery": "timing", planner: "static" } },
    { time: 2, set: { gait: { momentum: 3, recovery: "placement" } } },
  ],
});

test("a change is in force from its own time on", () => {
  expect([0.99, 1, 2].map((time) => settingsInForce(scenario, time).gait.recovery)).toEqual([
    "none",
    "timing",
    "placement",
  ]);
});

test("a setting that holds throughout outlasts a change to it or to its group, and leaves the rest", () => {
  const held = withSettings(scenario, throughout(scenario, { "gait.recovery": "none" }));
  expect(settingsInForce(held, 1).gait.recovery).toBe("none");
  expect(settingsInForce(held, 2)).toMatchObject({ planner: "static", gait: { recovery: "none", momentum: 3 } });
});
