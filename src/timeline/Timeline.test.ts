import { vec3 } from "gl-matrix";
import { expect, test } from "vitest";
import { presets, simulate } from "../index.ts";
import { parseScenario } from "../scenario/parse.ts";
import { ReducedModel } from "../simulation/reduced/model.ts";
import { startWalk, walkUntil } from "../testing/walking.ts";
import { Timeline } from "./Timeline.ts";

const changed = (time, set) => ({ ...presets["case-d"], duration: 4, changes: [{ time, set }] });

test("a new step time starts at the next landing, or at the one after if the foot is already coming down", async () => {
  const times = async (time) =>
    (await simulate(changed(time, { "gait.stepTime": 0.3 }))).landings.slice(0, 5).map((landing) => landing.time);
  expect(await times(0.5)).toEqual([0.4, 0.8, 1.1, 1.4, 1.7]);
  expect(await times(0.75)).toEqual([0.4, 0.8, 1.2, 1.5, 1.8]);
});

test("the first step that is planned after a change ends on the new momentum", async () => {
  const { landings } = await simulate(changed(0.9, { "gait.momentum": 15 }));
  expect(landings[2].Ly).toBeCloseTo(6.27, 9);
  expect(landings[3].Ly).toBeCloseTo(15, 9);
});

test("the planner knows the deck's motion all through a change of sway", async () => {
  const { landings } = await simulate(changed(0.9, { "sway.x.0.amplitude": 0.1, "sway.x.0.period": 1.3 }));
  expect(landings).toHaveLength(10);
  for (const { Ly } of landings.slice(3)) expect(Ly).toBeCloseTo(6.27, 8);
});

test.each([
  { "gait.momentum": 20 },
  { "gait.stepTime": 0.3 },
  { "gait.turnRate": 0.6 },
  { "robot.comHeight": 0.8 },
  { "sway.y.0.amplitude": 0.2 },
  { planner: "static" },
])("neither foot nor the torso jumps when %o is set in mid-swing", (set) => {
  const model = startWalk(changed(0.95, set));
  const [before, after] = [-1e-6, 1e-6].map((shift) => {
    model.advance(0.95 + shift);
    const { ankles, pose } = model.snapshot();
    return structuredClone([ankles.left, ankles.right, pose.position]);
  });
  for (const [i, point] of before.entries()) expect(vec3.distance(point, after[i])).toBeLessThan(1e-4);
});

test("a change made while it walks gives the run of a scenario that had it from the start", () => {
  const whole = changed(1.3, { "sway.y.0.period": 3, "gait.stepTime": 0.35 });
  const timeline = new Timeline(parseScenario(presets["case-d"]));
  const live = new ReducedModel(timeline);
  live.advance(1.3);
  timeline.revise(parseScenario(whole), 1.3);
  live.advance(4);
  expect(live.steps).toEqual(walkUntil(whole, 4).steps);
});
