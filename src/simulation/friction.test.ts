import { expect, test } from "vitest";
import { presets, simulate } from "../index.ts";

const withFriction = (friction, more = {}) =>
  simulate({ ...presets["case-d"], duration: 3, deck: { friction }, ...more });

test("the pendulum walks the same on any deck, and is warned of a slippery one", async () => {
  const [usual, icy] = [await withFriction(null), await withFriction(0.05)];
  expect(icy.landings).toEqual(usual.landings);
  expect([usual.warnings, icy.warnings]).toEqual([[], [expect.stringContaining("may slip")]]);
});

test("in full physics null is the robot's own friction, and on ice it falls", { tags: "long" }, async () => {
  const [own, same, icy] = await Promise.all([null, 0.7, 0.05].map((value) => withFriction(value, { model: "full" })));
  expect(same.landings).toEqual(own.landings);
  expect([own.outcome.status, icy.outcome.status]).toEqual(["walked", "fell"]);
});

test.each([0.04, 2.1, "wet"])("a friction of %j is refused, with its range", (friction) =>
  expect(withFriction(friction)).rejects.toThrow(/deck\.friction.*between 0\.05 and 2/),
);
