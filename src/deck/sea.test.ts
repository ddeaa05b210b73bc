import fc from "fast-check";
import { expect, test } from "vitest";
import { flow } from "../alip/pendulum.ts";
import { parseScenario } from "../scenario/parse.ts";
import { between, seeded } from "../testing/scenarios.ts";
import { newSample, positionOf, velocityOf } from "./motion.ts";
import { Spline } from "./Spline.ts";
import { seaDeck, seaWaves } from "./sea.ts";

const seaOf = (sea) => parseScenario({ sea: { height: 2, period: 8, length: 0, beam: 0, ...sea } }).sea;
const TIMES = Array.from({ length: 8000 }, (_, i) => i * 0.5);
/** Over a day, since two near frequencies beat slowly. */
const spread = (motion) =>
  Math.sqrt(TIMES.reduce((sum, time) => sum + positionOf(motion, 21.7 * time) ** 2, 0) / TIMES.length);

test("a cork's heave has the sea's significant height, and JONSWAP's zero-crossing period", () => {
  for (const seed of [1, 2, 3]) {
    const { z } = seaDeck(seaOf({ seed }));
    expect(4 * spread(z)).toBeCloseTo(2, 1);
    const crossings = TIMES.filter((time) => positionOf(z, time) < 0 && positionOf(z, time + 0.5) >= 0).length;
    // 0.78 of the peak period for the whole spectrum, and a little more without its shortest waves.
    expect(4000 / crossings / 8).toBeGreaterThan(0.76);
    expect(4000 / crossings / 8).toBeLessThan(0.88);
  }
});

test("a seed always gives the same sea, and another seed another", () => {
  expect(seaWaves(seaOf({ seed: 5 }))).toEqual(seaWaves(seaOf({ seed: 5 })));
  expect(seaWaves(seaOf({ seed: 5 }))).not.toEqual(seaWaves(seaOf({ seed: 6 })));
});

test("a small raft lies square to the gravity that it feels", () => {
  const deck = seaDeck(seaOf({ direction: 0.7 }));
  const acceleration = (motion) => motion.sample(newSample(), 12.3).acceleration;
  expect(positionOf(deck.pitch, 12.3)).toBeCloseTo(acceleration(deck.x) / 9.81, 9);
  expect(positionOf(deck.roll, 12.3)).toBeCloseTo(-acceleration(deck.y) / 9.81, 9);
});

test("a following sea gives no roll, and a long ship hardly feels short waves", () => {
  expect(seaDeck(seaOf({})).roll.reach).toBe(0);
  expect(spread(seaDeck(seaOf({ period: 4, length: 150 })).z)).toBeLessThan(0.1 * 0.5);
});

const points = fc
  .array(fc.tuple(between(0.05, 0.6), between(-0.2, 0.2)), { minLength: 2, maxLength: 12 })
  .map((steps) => {
    const times = steps.map((_, i) => steps.slice(0, i).reduce((sum, [gap]) => sum + gap, 0));
    return { times, values: steps.map(([, value]) => value) };
  });

test("a spline passes through its points with no jump in velocity or acceleration", () => {
  fc.assert(
    fc.property(points, ({ times, values }) => {
      const spline = Spline.through(times, values);
      for (const [i, time] of times.entries()) {
        const [before, after] = [time - 1e-10, time].map((when) => spline.sample(newSample(), when));
        expect(after.value).toBeCloseTo(values[i], 12);
        expect(before.rate).toBeCloseTo(after.rate, 6);
        expect(before.acceleration).toBeCloseTo(after.acceleration, 4);
      }
    }),
    seeded(50),
  );
});

test("the pendulum's closed form on a spline agrees with small time steps", () => {
  fc.assert(
    fc.property(points, between(-0.3, 1.5), ({ times, values }, from) => {
      const spline = Spline.through(times, values);
      let [p, v] = [0.05, 0.1];
      const h = 0.5 / 20_000;
      for (let i = 0; i < 20_000; i++) {
        v += (h / 2) * 3.3 ** 2 * p;
        p += h * (v - velocityOf(spline, from + (i + 0.5) * h));
        v += (h / 2) * 3.3 ** 2 * p;
      }
      const { offset, velocity } = flow({}, { offset: 0.05, velocity: 0.1 }, 3.3, spline, from, from + 0.5);
      expect(offset).toBeCloseTo(p, 6);
      expect(velocity).toBeCloseTo(v, 6);
    }),
    seeded(20),
  );
});
