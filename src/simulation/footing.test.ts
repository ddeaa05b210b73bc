import { expect, test } from "vitest";
import { presets, simulate } from "../index.ts";
import { GRAVITY, TAU } from "../math/scalars.ts";
import { parseScenario } from "../scenario/parse.ts";
import { runCell } from "../studies/sweep/cell.ts";
import { endingOf, endingText } from "../studies/sweep/measures.ts";
import { FrameMaker } from "../worker/FrameMaker.ts";

/** It starts at the bottom of a heave whose peak acceleration is that many g. */
const heaving = (peak, period = 0.4) => ({
  duration: 3,
  sway: { z: [{ amplitude: (peak * GRAVITY) / (TAU / period) ** 2, period, phase: Math.PI }] },
});

test("the foot lifts when the deck first drops faster than things fall, and not under a gentler heave", async () => {
  const { outcome, metrics, warnings } = await simulate(heaving(2));
  expect(outcome.status).toBe("walked");
  // 2 g · cos(2π t / period) = −g a third of the way through the period.
  expect(metrics.liftsAt).toBeCloseTo(0.4 / 3 + 0.01, 1.6);
  expect(warnings).toEqual([expect.stringMatching(/At 0\.1\d s a real foot would lift.*model "full"/)]);
  expect((await simulate(heaving(0.9))).metrics.liftsAt).toBeNull();
});

test("the foot slips on a deck that tilts past its friction, before the tilt gets there", async () => {
  const pitch = Array.from({ length: 4 }, () => ({ amplitude: 0.5, period: 60, phase: -Math.PI / 2 }));
  const { metrics, warnings } = await simulate({ sway: { pitch }, gait: { frame: "deck" } });
  const tilt = 2 * Math.sin((TAU * metrics.slipsAt) / 60);
  expect(Math.tan(tilt)).toBeGreaterThan(0.3);
  expect(Math.tan(tilt)).toBeLessThan(0.7);
  expect(warnings[0]).toContain("may slip");
});

test.each(["case-a", "case-b", "case-c", "case-d", "push", "walkway"])("%s gets no warning", async (name) => {
  for (const planner of ["drs", "static"]) expect((await simulate({ ...presets[name], planner })).warnings).toEqual([]);
});

test("a sweep's cell and a watched run that is rewound tell the same as the result", async () => {
  const scenario = parseScenario(heaving(1.2));
  const { liftsAt, slipsAt } = (await simulate(scenario)).metrics;
  const footing = { liftsAt, slipsAt };
  const cell = await runCell({ scenario, axes: [{ path: "planner", values: ["drs"] }], push: false }, 0);
  expect([endingOf(cell), endingText(cell, String)]).toEqual(["slips", `walked, but may lift at ${liftsAt} s`]);
  const maker = await FrameMaker.start(scenario);
  expect((await maker.frames(0, 200)).footing).toEqual(footing);
  expect((await maker.frames(3, 6)).footing).toEqual({ liftsAt: null, slipsAt: null });
  expect((await maker.frames(6, 200)).footing).toEqual(footing);
});

test("a push at the CoM asks nothing of the foot, and one at the ankle asks all of its force", async () => {
  const pushed = (height) =>
    simulate({ duration: 1.2, pushes: [{ time: 1, duration: 0.01, force: [300, 0], height }] });
  expect([(await pushed(0.9)).metrics.slipsAt, (await pushed(0)).metrics.slipsAt]).toEqual([null, 1]);
});
