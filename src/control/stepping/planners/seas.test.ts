import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { presets } from "../../../scenario/presets/index.ts";
import { simulate } from "../../../simulation/simulate.ts";
import { between, levelSways, seeded } from "../../../testing/scenarios.ts";

/** The mean forward speed error of the landings after that time, m/s. */
async function errorAfter(time, input) {
  const { outcome, landings, scenario } = await simulate(input);
  expect(outcome).toEqual({ status: "walked" });
  const late = landings.filter((landing) => landing.time > time);
  return late.reduce((sum, { Ly }) => sum + Math.abs(Ly - scenario.gait.momentum), 0) / late.length / (46.1 * 0.9);
}

describe("preview", () => {
  test("ends every step on the desired momentum on a heaving deck, where drs misses", async () => {
    expect(await errorAfter(1, presets.heave)).toBeLessThan(1e-6);
    expect(await errorAfter(1, { ...presets.heave, planner: "drs" })).toBeGreaterThan(0.005);
  });

  test("is drs on a level deck", async () => {
    const [preview, drs] = await Promise.all(
      ["preview", "drs"].map((planner) => simulate({ ...presets["case-d"], planner })),
    );
    expect(preview.landings).toEqual(drs.landings);
  });

  test("allows for the heave that pitch gives far from the deck's origin", async () => {
    const pitching = { gait: { momentum: 20 }, sway: { pitch: [{ amplitude: 0.004, period: 1.5 }] } };
    expect(await errorAfter(10, { ...pitching, planner: "preview" })).toBeLessThan(
      0.2 * (await errorAfter(10, pitching)),
    );
  });
});

describe("adaptive", () => {
  test.each(["case-a", "case-b", "case-d"])(
    "has under a tenth of the baseline's error in %s after 10 s",
    async (name) => {
      const baseline = await errorAfter(10, { ...presets[name], planner: "static" });
      for (const noise of [0, 0.005]) {
        expect(await errorAfter(10, { ...presets[name], planner: "adaptive", sensor: { noise } })).toBeLessThan(
          0.1 * baseline,
        );
      }
    },
  );

  test("stays up while it learns case C, where the baseline falls in two steps", async () => {
    expect((await simulate(presets["adaptive-c"])).metrics.narrowestStep).toBeGreaterThan(0.1);
  });

  test.each([0.55, 1.3])("finds a new period of %s s within 10 s", async (period) => {
    const changed = { ...presets["case-a"], duration: 30, changes: [{ time: 12, set: { "sway.x.0.period": period } }] };
    const baseline = await errorAfter(22, { ...changed, planner: "static" });
    expect(await errorAfter(22, { ...changed, planner: "adaptive" })).toBeLessThan(0.1 * baseline);
  });

  test("takes no notice of what it is told", async () => {
    const misled = await simulate({
      ...presets["adaptive-d"],
      belief: { amplitudeError: 0.1, timeError: 0.2, headingError: 1 },
    });
    expect(misled.landings).toEqual((await simulate(presets["adaptive-d"])).landings);
  });

  test("lands alike before t on two decks that differ only after t", async () => {
    await fc.assert(
      fc.asyncProperty(levelSways, between(1, 4), between(0.01, 0.05), async (sway, time, amplitude) => {
        const first = {
          planner: "adaptive",
          duration: 6,
          gait: { stepWidth: 0.3, frame: "deck" },
          sensor: { noise: 0.002 },
          sway,
        };
        const second = { ...first, changes: [{ time, set: { "sway.x": [{ amplitude, period: 0.9 }] } }] };
        const [a, b] = [await simulate(first), await simulate(second)];
        const early = ({ landings }) => landings.filter((landing) => landing.time <= time);
        expect(early(b)).toEqual(early(a));
        if (a.landings.at(-1).time > time + 1) expect(b.landings).not.toEqual(a.landings);
      }),
      seeded(30),
    );
  });

  test("does not see a bump in a recording coming, though drs does", async () => {
    const time = Array.from({ length: 601 }, (_, i) => i / 100);
    const deckWith = (bump) => ({
      time,
      x: time.map((t) => 0.02 * Math.sin(5 * t) + bump * Math.max(0, t - 4.25) ** 3),
    });
    const difference = async (planner) => {
      const [a, b] = await Promise.all(
        [0, 0.5].map((bump) => simulate({ planner, duration: 4, recording: deckWith(bump) })),
      );
      return Math.abs(a.landings[9].stepX - b.landings[9].stepX);
    };
    expect(await difference("adaptive")).toBeLessThan(1e-12);
    expect(await difference("drs")).toBeGreaterThan(1e-5);
  });

  test.each(["case-a", "case-b", "case-c", "case-d"])("walks %s in full physics", { tags: "long" }, async (name) => {
    expect(await errorAfter(4, { ...presets[name], planner: "adaptive", model: "full", duration: 8 })).toBeLessThan(
      0.02,
    );
  });
});

test("holding speed on the deck keeps the robot up in a swell that crosses its legs otherwise", async () => {
  for (const planner of ["drs", "adaptive"]) {
    expect((await simulate({ ...presets.swell, planner })).outcome.status).toBe("walked");
    expect((await simulate({ ...presets.swell, planner, gait: {} })).outcome.reason).toBe("legs-crossed");
  }
});

test.each(["ferry", "small-boat", "train"])("both models walk on the %s", { tags: "long" }, async (name) => {
  expect((await simulate({ ...presets[name], duration: 60 })).outcome.status).toBe("walked");
  expect((await simulate({ ...presets[name], model: "full", duration: 6 })).outcome.status).toBe("walked");
});
