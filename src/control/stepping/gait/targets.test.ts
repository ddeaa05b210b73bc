import fc from "fast-check";
import { expect, test } from "vitest";
import { newSample } from "../../../deck/motion.ts";
import { between, seeded } from "../../../testing/scenarios.ts";
import { bezier } from "./bezier.ts";
import { perOutput, sampleTargets } from "./targets.ts";

const choose = (n, k) => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);
const bernstein = (points, s) =>
  points.reduce(
    (sum, point, k) => sum + point * choose(points.length - 1, k) * s ** k * (1 - s) ** (points.length - 1 - k),
    0,
  );

test("a Bézier curve and its derivatives are those of its Bernstein polynomial", () => {
  fc.assert(
    fc.property(fc.array(between(-1, 1), { minLength: 3, maxLength: 8 }), between(0, 1), (points, phase) => {
      const span = 1e-4;
      const [before, now, after] = [-span, 0, span].map((shift) => bernstein(points, phase + shift));
      const { value, rate, acceleration } = bezier(newSample(), points, phase);
      expect(value).toBeCloseTo(now, 12);
      expect(rate).toBeCloseTo((after - before) / (2 * span), 4);
      expect(acceleration).toBeCloseTo((after - 2 * now + before) / span ** 2, 3);
    }),
    seeded(100),
  );
});

const curves = { ...perOutput(() => ({ from: 0, to: 0 })), swingX: { from: -0.1, to: 0.2 } };
const at = (phase) => sampleTargets(perOutput(newSample), curves, { value: phase, rate: 1 / 0.4, acceleration: 0 });

test("the swing foot leaves the deck, clears it by 8.3 cm and comes back", () => {
  expect(at(0).swingHeight.value).toBe(0);
  expect(at(0.5).swingHeight.value).toBeCloseTo(0.083, 3);
  expect(at(1).swingHeight.value).toBeCloseTo(0, 12);
});

test("the swing foot reaches its foothold at rest relative to the CoM", () => {
  expect(at(0).swingX).toEqual({ value: -0.1, rate: 0, acceleration: 0 });
  expect(at(1).swingX.value).toBeCloseTo(0.2, 12);
  expect(at(1).swingX.rate).toBeCloseTo(0, 12);
});

test("a late foot's target holds still", () => {
  expect(at(1.3).swingX.value).toBe(at(1).swingX.value);
  expect(at(1.3).swingHeight.rate).toBe(0);
});
