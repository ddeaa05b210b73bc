import { expect, test } from "vitest";
import { plannerFromFunction } from "../control/stepping/planners/custom/function.ts";
import { uniformAt } from "../math/random.ts";
import { mean } from "../math/scalars.ts";
import { parseScenario } from "../scenario/parse.ts";
import { presets } from "../scenario/presets/index.ts";
import { ReducedModel } from "../simulation/reduced/model.ts";
import { marginTrials } from "../testing/margins.ts";
import { deadbeatStep } from "../testing/walking.ts";
import { Timeline } from "../timeline/Timeline.ts";

test.each(["placement", "timing"])(
  "with %s, the margin tells which states brute force saves",
  { tags: "long" },
  (recovery) => {
    const trials = marginTrials("case-d", recovery, 1000, 7);
    const savedShare = (those) => mean(those.map(({ isSaved }) => Number(isSaved)));
    expect(savedShare(trials.filter(({ margin }) => margin > 0.1))).toBeGreaterThan(0.95);
    expect(savedShare(trials.filter(({ margin }) => margin < -0.1))).toBeLessThan(0.3);
    expect(mean(trials.map(({ margin, isSaved }) => Number(margin > 0 === isSaved)))).toBeGreaterThan(0.88);
  },
);

test("a foot that is put inside the region where it must land saves the robot, and one well outside does not", {
  tags: "long",
}, async () => {
  const outcomes = [];
  for (let trial = 0; trial < 300; trial++) {
    const [x, y] = [uniformAt(3, 2 * trial) - 0.5, 0.5 * uniformAt(3, 2 * trial + 1) - 0.1];
    const step = (input) => {
      const wish = deadbeatStep(input);
      return Math.abs(input.liftOffTime - 1.2) < 1e-6 ? { x: wish.x + x, y: wish.y + y } : wish;
    };
    // Recovery comes on too late for the step that is put wrong.
    const changes = [{ time: 1.55, set: { "gait.recovery": "placement" } }];
    const timeline = new Timeline(parseScenario({ ...presets["case-d"], planner: "custom", changes }));
    const model = new ReducedModel(timeline, plannerFromFunction({ step }));
    model.advance(6);
    if (model.steps.length > 4) outcomes.push([model.steps[3].margin, model.fall === null]);
  }
  const savedAmong = (test) => mean(outcomes.flatMap(([margin, isSaved]) => (test(margin) ? Number(isSaved) : [])));
  expect(savedAmong((margin) => margin > 0.1)).toBeGreaterThan(0.95);
  expect(savedAmong((margin) => margin < -0.1)).toBeLessThan(0.1);
});
