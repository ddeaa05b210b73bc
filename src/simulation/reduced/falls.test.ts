import fc from "fast-check";
import { vec3 } from "gl-matrix";
import { expect, test } from "vitest";
import { presets, simulate } from "../../index.ts";
import { DIGIT_BODY } from "../../robots/digit/body.ts";
import { LEGS } from "../../robots/digit/leg.ts";
import { Skeleton } from "../../robots/Skeleton.ts";
import { SIDES } from "../../robots/sides.ts";
import { anyWalks, seeded } from "../../testing/scenarios.ts";
import { startWalk, walkUntil } from "../../testing/walking.ts";

test("in case C the baseline crosses its legs, and that landing is its last", async () => {
  const { outcome, landings } = await simulate({ ...presets["case-c"], planner: "static" });
  expect(outcome).toEqual({ status: "fell", time: landings.at(-1).time, reason: "legs-crossed" });
  const widths = landings.map(({ support, stepY }) => (support === "left" ? -stepY : stepY));
  expect(widths.pop()).toBeLessThan(0.08);
  expect(Math.min(...widths)).toBeGreaterThanOrEqual(0.08);
});

test("feet may land a sole's width apart, and no closer", async () => {
  expect((await simulate({ gait: { stepWidth: 0.081 } })).outcome.status).toBe("walked");
  expect((await simulate({ gait: { stepWidth: 0.079 } })).outcome.reason).toBe("legs-crossed");
});

test("a hard shove asks for a step that is longer than the leg", async () => {
  const shoved = (force) => simulate({ pushes: [{ time: 2.1, force: [force, 0] }] });
  expect((await shoved(300)).outcome.status).toBe("walked");
  expect((await shoved(900)).outcome).toEqual({ status: "fell", time: 2.4, reason: "overreach" });
});

test("a step that is in reach on a level deck overreaches downhill", async () => {
  const walk = { robot: { comHeight: 1 }, gait: { stepWidth: 0.36 } };
  expect((await simulate(walk)).outcome.status).toBe("walked");
  expect((await simulate({ ...walk, sway: { roll: [{ amplitude: 0.15, period: 600 }] } })).outcome.reason).toBe(
    "overreach",
  );
});

test("it overreaches only in a step that stretches a leg to within 1 cm of its length", { tags: "long" }, () => {
  const skeleton = new Skeleton(DIGIT_BODY);
  let falls = 0;
  fc.assert(
    fc.property(anyWalks, (walk) => {
      const { fall, steps } = walkUntil(walk, 3);
      if (fall?.reason !== "overreach") return;
      const model = startWalk(walk);
      let longest = 0;
      for (let left = 20; left >= 0; left--) {
        model.advance(fall.time - 1e-6 - (steps.at(-1).duration * left) / 21);
        const { links } = skeleton.place(model.snapshot().pose);
        for (const { hipPitch, foot } of SIDES.map((side) => LEGS[side])) {
          longest = Math.max(longest, vec3.distance(links[hipPitch + 1].position, links[foot].position));
        }
      }
      expect(longest).toBeGreaterThan(0.96);
      falls++;
    }),
    seeded(150),
  );
  expect(falls).toBeGreaterThan(10);
});

test("a fallen robot takes no more steps, and comes to lie on the deck", () => {
  const model = walkUntil({ ...presets["case-c"], planner: "static" }, 10);
  const height = model.snapshot().com[2];
  expect(model.steps).toHaveLength(2);
  expect(height).toBeGreaterThan(0);
  expect(height).toBeLessThan(0.4);
});
