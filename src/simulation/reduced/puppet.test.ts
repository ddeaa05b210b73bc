import fc from "fast-check";
import { expect, test } from "vitest";
import { presets } from "../../index.ts";
import { poseErrors } from "../../testing/poseErrors.ts";
import { anyWalks, REDUCED_PRESETS, seeded, straightWalks } from "../../testing/scenarios.ts";
import { walkUntil } from "../../testing/walking.ts";

function expectTrueToTheBody(errors) {
  expect(errors.com).toBeLessThan(1e-3);
  expect(errors.rod).toBeLessThan(1e-4);
  expect(errors.supportAnkle).toBeLessThan(1e-4);
  // This much turn moves the tip of the sole 0.1 mm.
  expect(errors.supportTilt).toBeLessThan(7e-4);
  expect(errors.swingAnkle).toBeLessThan(1e-3);
  expect(errors.pastLimit).toBe(0);
  expect(errors.linkJump).toBeLessThan(1e-4);
}

test.each(REDUCED_PRESETS)("in %s the body follows the pendulum, on a support foot that stays flat", (name) => {
  const errors = poseErrors(presets[name], 6);
  expectTrueToTheBody(errors);
  expect(errors.tiltAtLimit).toBe(0);
  expect(errors.steps).toBe(15);
});

test.each([
  ["straight walks", straightWalks],
  ["walks that turn, tilt and change", anyWalks],
])(
  "in random %s the CoM, rods, feet and joint limits hold, with no jump at a landing",
  { tags: "long" },
  (_name, walks) => {
    let steps = 0;
    fc.assert(
      fc.property(walks, (walk) => {
        const errors = poseErrors(walk, 3);
        expectTrueToTheBody(errors);
        steps += errors.steps;
      }),
      seeded(80),
    );
    expect(steps).toBeGreaterThan(300);
  },
);

test("an hour's walk away, the support ankle is as exactly placed as at the start", () => {
  const model = walkUntil({ gait: { momentum: 30 } }, 3600.1);
  const { ankles, gait } = model.snapshot();
  const { foothold } = model.steps.at(-1);
  expect(foothold.x).toBeGreaterThan(2000);
  expect(ankles[gait.state.present.support][0]).toBeCloseTo(foothold.x, 5);
});
