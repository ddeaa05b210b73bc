import fc from "fast-check";
import { expect, test } from "vitest";
import { newVec3 } from "../math/vectors.ts";
import { between, seeded, terms } from "../testing/scenarios.ts";
import { DeckState, perAxis } from "./deck.ts";
import { Sway, UNDISTORTED } from "./sway.ts";

test("a foothold on a pitching, rolling deck has the velocity and acceleration of its own track", () => {
  const sways = fc.record(perAxis(() => terms(0.3, 0.5, 1)));
  fc.assert(
    fc.property(sways, between(0, 30), between(-5, 5), between(-5, 5), (sway, time, x, y) => {
      const deck = perAxis((axis) => Sway.of(sway[axis], UNDISTORTED).motion);
      const point = newVec3(x, y, 0);
      const span = 1e-4;
      const [before, now, after] = [-span, 0, span].map((shift) =>
        new DeckState().at(deck, time + shift).toWorld(newVec3(), point),
      );
      const state = new DeckState().at(deck, time);
      for (const i of [0, 1, 2]) {
        expect(state.velocityOf(newVec3(), point)[i]).toBeCloseTo((after[i] - before[i]) / (2 * span), 5);
        expect(state.accelerationOf(newVec3(), point)[i]).toBeCloseTo(
          (after[i] - 2 * now[i] + before[i]) / span ** 2,
          4,
        );
      }
      expect(state.heightAt(now[0], now[1])).toBeCloseTo(now[2], 9);
    }),
    seeded(50),
  );
});
