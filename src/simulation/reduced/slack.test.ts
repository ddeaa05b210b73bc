import fc from "fast-check";
import { expect, test } from "vitest";
import { fallRate, flow, newPlaneState } from "../../alip/pendulum.ts";
import { summed } from "../../deck/motion.ts";
import { Sway, UNDISTORTED } from "../../deck/sway.ts";
import { seeded } from "../../testing/scenarios.ts";
import { slack } from "./slack.ts";

const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((i) => min + ((max - min) * i) / 1000);
const term = fc.record({ amplitude: between(0, 0.4), period: between(0.1, 4), phase: between(-3, 3) });
const terms = fc.array(term, { maxLength: 2 });
const state = fc.record({ offset: between(-0.2, 0.2), velocity: between(-1, 1) });

test("between two times the pendulum leans no farther than at either, plus the slack", () => {
  const rate = fallRate(0.9);
  fc.assert(
    fc.property(terms, terms, state, between(-9, 9), between(0.02, 1.2), (before, after, start, push, span) => {
      const sway = Sway.of(before, UNDISTORTED);
      const fading = sway.changed(0, after, UNDISTORTED).motion;
      for (const deck of [sway.motion, fading, summed(sway.motion, fading)]) {
        const leans = Array.from({ length: 41 }, (_, i) =>
          Math.abs(flow(newPlaneState(), start, rate, deck, 1, 1 + (span * i) / 40, push).offset),
        );
        const bound = Math.max(leans[0], leans[40]) + slack(deck, push, rate, span);
        expect(Math.max(...leans)).toBeLessThanOrEqual(bound + 1e-12);
      }
    }),
    seeded(1000),
  );
});
