import fc from "fast-check";
import { expect, test } from "vitest";
import { commonPeriod, orbitStep, pointOnOrbit } from "../control/stepping/gait/orbit.ts";
import { parseScenario } from "../scenario/parse.ts";
import { presets } from "../scenario/presets/index.ts";
import { distanceFromOrbit, steadyDeck } from "../simulation/ideal.ts";
import { ReducedModel } from "../simulation/reduced/model.ts";
import { simulate } from "../simulation/simulate.ts";
import { Timeline } from "../timeline/Timeline.ts";
import { fallRate } from "./pendulum.ts";
import { eigenvaluesOf, outputLyapunov, stepLyapunov, stepMatrix } from "./stability.ts";

const SEEDED = { seed: 4, numRuns: 40 };
const between = (min, max) => fc.double({ min, max, noNaN: true });

const walks = fc
  .record({
    stepTime: between(0.3, 0.45),
    momentum: between(-5, 12),
    eigenvalue: between(-0.3, 0.5),
    period: between(0.5, 7),
    frame: fc.constantFrom("world", "deck"),
  })
  .map(({ period, ...gait }) => ({
    gait: { ...gait, stepWidth: 0.3 },
    sway: { x: [{ amplitude: 0.02, period }], y: [{ amplitude: 0.01, period: 1.7 * period, phase: 1 }] },
  }));

function walk(input, until) {
  const timeline = new Timeline(parseScenario(input));
  const model = new ReducedModel(timeline);
  model.advance(until);
  expect(model.fall).toBeNull();
  return { timeline, model };
}

test("after a long walk, the robot is on the ideal orbit all through a step", () => {
  fc.assert(
    fc.property(walks, between(30, 31), (input, time) => {
      const { timeline, model } = walk(input, time);
      const { gait, pendulum, settings } = model.snapshot();
      const deck = steadyDeck(timeline.epoch(0));
      const ideal = pointOnOrbit(orbitStep(settings, deck, gait.state.present, 0, 0), deck, time);
      expect(ideal.x).toBeCloseTo(pendulum.x.offset, 7);
      expect(ideal.y).toBeCloseTo(pendulum.y.offset, 7);
      expect(ideal.Ly / (46.1 * 0.9)).toBeCloseTo(pendulum.x.velocity, 7);
      expect(-ideal.Lx / (46.1 * 0.9)).toBeCloseTo(pendulum.y.velocity, 7);
    }),
    SEEDED,
  );
});

test("the step-to-step matrix carries a small difference from one landing to the next", () => {
  fc.assert(
    fc.property(walks, between(0.1, 0.8), (input, phase) => {
      const { stepTime, eigenvalue } = input.gait;
      const pushes = [{ time: (5 + phase) * stepTime, duration: 0.01, force: [50, 0] }];
      const [plain, pushed] = [input, { ...input, pushes }].map((each) => walk(each, 4).model.steps);
      const difference = (i) => [pushed[i].x - plain[i].x, (pushed[i].Ly - plain[i].Ly) / (46.1 * 0.9)];
      const [offset, velocity] = difference(5);
      expect(Math.abs(velocity)).toBeGreaterThan(0.01);
      for (const [i, row] of stepMatrix(fallRate(0.9), stepTime, eigenvalue).entries()) {
        expect(difference(6)[i]).toBeCloseTo(row[0] * offset + row[1] * velocity, 8);
      }
    }),
    SEEDED,
  );
});

test("the four parts of a step add up to the step that was taken, also in a turn", () => {
  fc.assert(
    fc.property(walks, between(-0.3, 0.3), (input, turnRate) => {
      for (const { reasons, stepX, stepY } of walk({ ...input, gait: { ...input.gait, turnRate } }, 4).model.steps) {
        expect(Object.values(reasons).reduce((sum, { x }) => sum + x, 0)).toBeCloseTo(stepX, 12);
        expect(Object.values(reasons).reduce((sum, { y }) => sum + y, 0)).toBeCloseTo(stepY, 12);
      }
    }),
    SEEDED,
  );
});

test("the deck's part of a step is all that sets drs apart from the baseline", () => {
  const [drs, baseline] = ["drs", "static"].map(
    (planner) => walk({ ...presets["case-a"], planner }, 0.5).model.steps[0],
  );
  expect(Math.abs(drs.reasons.deck.x)).toBeGreaterThan(0.01);
  expect(drs.stepX - drs.reasons.deck.x).toBeCloseTo(baseline.stepX, 12);
});

test("a push is off the orbit for two landings, and with an eigenvalue of one half the distance halves", () => {
  const distances = (eigenvalue) => {
    const { timeline, model } = walk({ ...presets.push, gait: { momentum: 4.1, eigenvalue } }, 4);
    return model.steps.map((step) => distanceFromOrbit(timeline, step));
  };
  expect(
    distances(0)
      .map((distance) => distance > 1e-9)
      .slice(4, 9),
  ).toEqual([false, true, true, false, false]);
  expect(distances(0.5)[9] / distances(0.5)[8]).toBeCloseTo(0.5, 6);
});

test("beyond an eigenvalue of one, the robot falls", async () => {
  expect((await simulate({ ...presets.push, gait: { eigenvalue: 1.2 } })).outcome.status).toBe("fell");
});

test("the common period is the paper's, and an irrational ratio has none", () => {
  const periodOf = (input) => commonPeriod(parseScenario(input));
  expect(["case-a", "case-b", "case-c", "case-d"].map((name) => periodOf(presets[name]))).toEqual([1, 15, 9, 15]);
  expect(periodOf({ sway: { x: [{ amplitude: 0.1, period: Math.PI }] } })).toBeNull();
});

test("a rotation has complex eigenvalues, and the planner's are 0 and its gain", () => {
  expect(
    eigenvaluesOf([
      [0, -2],
      [2, 0],
    ]).map(({ im }) => im),
  ).toEqual([2, -2]);
  expect(eigenvaluesOf(stepMatrix(3.3, 0.4, 0.5)).map(({ re }) => re)).toEqual([0.5, 0]);
});

test("each Lyapunov function is the squared error that is still to come", () => {
  const matrix = stepMatrix(3.3, 0.4, 0.6);
  let [error, total] = [[0.1, -0.3], 0];
  for (let step = 0; step < 100; step++) {
    total += error[0] ** 2 + error[1] ** 2;
    error = matrix.map(([a, b]) => a * error[0] + b * error[1]);
  }
  expect(stepLyapunov(matrix, 0.1, -0.3)).toBeCloseTo(total, 12);

  let [h, rate, integral] = [0.01, 0.2, 0];
  for (let tick = 0; tick < 1e6; tick++) {
    integral += (h * h + rate * rate) * 1e-6;
    [h, rate] = [h + rate * 1e-6, rate - (2500 * h + 100 * rate) * 1e-6];
  }
  expect(outputLyapunov(2500, 100, 0.01, 0.2) / integral).toBeCloseTo(1, 3);
});
