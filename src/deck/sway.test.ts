import fc from "fast-check";
import { expect, test } from "vitest";
import { flow, newPlaneState } from "../alip/pendulum.ts";
import { between, seeded, terms } from "../testing/scenarios.ts";
import { integrate } from "../testing/walking.ts";
import { newSample, positionOf, velocityOf } from "./motion.ts";
import { FADE_TIME, Sway, UNDISTORTED } from "./sway.ts";

const anyTerms = terms(0.5, 2);
const dragging = fc.array(fc.record({ wait: between(0.001, 2), next: anyTerms }), { minLength: 1, maxLength: 5 });

test("the deck's position and velocity never jump, even when a change interrupts another", () => {
  fc.assert(
    fc.property(anyTerms, dragging, (first, changes) => {
      let sway = Sway.of(first, UNDISTORTED);
      let time = 0;
      const starts = [];
      for (const { wait, next } of changes) {
        time += wait;
        const before = sway.motion;
        sway = sway.changed(time, next, UNDISTORTED);
        starts.push(time);
        for (const read of [positionOf, velocityOf]) {
          expect(read(sway.motion, time)).toBeCloseTo(read(before, time), 9);
          for (const fadeEnd of starts.map((start) => start + FADE_TIME).filter((end) => end > time + 1e-6)) {
            expect(read(sway.motion, fadeEnd + 1e-9)).toBeCloseTo(read(sway.motion, fadeEnd - 1e-9), 5);
          }
        }
      }
    }),
    seeded(100),
  );
});

test("once the fade is over, the deck sways with the new amplitude and period", () => {
  const { motion } = Sway.of([{ amplitude: 0.04, period: 0.4, phase: 0 }], UNDISTORTED).changed(
    1,
    [{ amplitude: 0.1, period: 2, phase: 0 }],
    UNDISTORTED,
  );
  for (const time of [2.5, 3.1, 40.7]) {
    expect(Math.hypot(positionOf(motion, time), velocityOf(motion, time) / Math.PI)).toBeCloseTo(0.1, 9);
    expect(positionOf(motion, time + 1)).toBeCloseTo(-positionOf(motion, time), 9);
  }
});

test("the pendulum keeps its closed form through a fade and past its end", () => {
  fc.assert(
    fc.property(anyTerms, anyTerms, between(1, 2.6), (first, second, from) => {
      const { motion } = Sway.of(first, UNDISTORTED).changed(1, second, UNDISTORTED);
      const slope = (time, [p, v]) => [v - velocityOf(motion, time), 9 * p];
      const [offset, velocity] = integrate(slope, [0, 0], from, from + 0.5);
      const end = flow(newPlaneState(), newPlaneState(), 3, motion, from, from + 0.5);
      expect(end.offset).toBeCloseTo(offset, 6);
      expect(end.velocity).toBeCloseTo(velocity, 6);
    }),
    seeded(50),
  );
});

test("a crowd of changes keeps few fades going, makes no jump, and ends on the last", () => {
  let sway = Sway.of([], UNDISTORTED);
  let terms = [];
  for (let i = 0; i < 3000; i++) {
    const time = i / 500;
    const before = sway.motion.sample(newSample(), time);
    terms = [{ amplitude: 0.1 + 0.05 * Math.sin(i), period: 2, phase: 0 }];
    sway = sway.changed(time, terms, UNDISTORTED);
    const { value, rate } = sway.motion.sample(newSample(), time);
    expect([value, rate]).toEqual([expect.closeTo(before.value, 9), expect.closeTo(before.rate, 9)]);
    expect(sway.motion.waves.length).toBeLessThan(1000);
  }
  expect(sway.motion.sample(newSample(), 8).value).toBeCloseTo(terms[0].amplitude, 9);
});
