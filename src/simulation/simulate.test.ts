import fc from "fast-check";
import { expect, test } from "vitest";
import { presets, simulate } from "../index.ts";
import reference from "../testing/reference-landings.json";
import { anyWalks, REDUCED_PRESETS, seeded } from "../testing/scenarios.ts";

const cases = Object.entries(reference);

test.each(cases)("%s lands within 1e-6 of the reference", async (_name, { scenario, landings }) => {
  const result = await simulate(scenario);
  expect(result.landings.map(({ support }) => support)).toEqual(landings.map(({ support }) => support));
  for (const [i, { support, ...numbers }] of landings.entries()) {
    for (const [key, value] of Object.entries(numbers)) {
      expect(Math.abs(result.landings[i][key] - value), `${key} of landing ${i}`).toBeLessThan(1e-6);
    }
  }
});

test.each(REDUCED_PRESETS)("Digit walks through %s", async (name) => {
  expect((await simulate(presets[name])).outcome).toEqual({ status: "walked" });
});

test("a result survives JSON, and its scenario gives it again", async () => {
  await fc.assert(
    fc.asyncProperty(anyWalks, async (walk) => {
      const result = await simulate({ ...walk, duration: 3 });
      const saved = JSON.parse(JSON.stringify(result));
      expect(saved).toEqual(result);
      expect(await simulate(saved.scenario)).toEqual(result);
    }),
    seeded(30),
  );
});

test("after an hour of case D, the steps are still on the clock and on the desired momentum", async () => {
  const { landings } = await simulate({ ...presets["case-d"], duration: 3600 });
  expect(landings).toHaveLength(9000);
  expect(landings.at(-1).time).toBe(3600);
  expect(landings.at(-1).Ly).toBeCloseTo(6.27, 7);
});

test("the speeds count from the fifth landing on", async () => {
  const walk = { gait: { momentum: 10 } };
  expect((await simulate({ ...walk, duration: 1.6 })).metrics).toMatchObject({ speedError: null, meanSpeed: null });
  const { landings, metrics } = await simulate({ ...walk, duration: 2 });
  expect(metrics.speedError).toBeCloseTo(0, 12);
  expect(metrics.meanSpeed).toBeCloseTo(landings[4].stepX / 0.4, 12);
});
