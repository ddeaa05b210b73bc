import fc from "fast-check";
import { expect, test } from "vitest";
import { Sway, UNDISTORTED } from "../deck/sway.ts";
import { between, seeded, terms } from "../testing/scenarios.ts";
import { integrate, swayVelocity } from "../testing/walking.ts";
import { fallRate, flow, meanSpeedShare, newPlaneState } from "./pendulum.ts";

test("the closed form follows the equations of motion under any sway and steady push", () => {
  const situation = fc.record({
    sway: terms(0.5, 2),
    height: between(0.6, 1.05),
    offset: between(-0.3, 0.3),
    velocity: between(-1, 1),
    push: between(-5, 5),
    from: between(0, 100),
    span: between(0.01, 1.2),
  });
  fc.assert(
    fc.property(situation, ({ sway, height, offset, velocity, push, from, span }) => {
      const slope = (time, [p, v]) => [v - swayVelocity(sway, time), (9.81 / height) * p + push];
      const [p, v] = integrate(slope, [offset, velocity], from, from + span);
      const deck = Sway.of(sway, UNDISTORTED).motion;
      const end = flow(newPlaneState(), { offset, velocity }, fallRate(height), deck, from, from + span, push);
      expect(end.offset).toBeCloseTo(p, 7);
      expect(end.velocity).toBeCloseTo(v, 7);
    }),
    seeded(100),
  );
});

test("with the paper's height and step time, the mean speed is 0.876 of the speed at the end of a step", () => {
  expect(meanSpeedShare(fallRate(0.9), 0.4)).toBeCloseTo(0.876, 3);
});
