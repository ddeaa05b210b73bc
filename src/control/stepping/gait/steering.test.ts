import { expect, test } from "vitest";
import { presets, simulate } from "../../../index.ts";
import { walkUntil } from "../../../testing/walking.ts";

const placeAt = (input, time) => walkUntil(input, time).snapshot().pendulum.place;

test.each([0.2, -0.2])("asked for %s m/s sideways, it goes at that speed and keeps its step width", async (speed) => {
  const walk = { gait: { lateralSpeed: speed } };
  expect((placeAt(walk, 12).y - placeAt(walk, 4).y) / 8).toBeCloseTo(speed, 6);
  const widths = (await simulate(walk)).landings.slice(4).map(({ stepY }) => Math.abs(stepY));
  expect(Math.min(...widths)).toBeCloseTo(0.2, 6);
});

test("a steady left turn walks a circle and comes back to where it was", () => {
  const walk = { gait: { momentum: 12, turnRate: (2 * Math.PI) / 16 } };
  const [start, opposite, end] = [4, 12, 20].map((time) => placeAt(walk, time));
  const radius = (0.876 * 12) / (46.1 * 0.9) / walk.gait.turnRate;
  expect(Math.hypot(end.x - start.x, end.y - start.y)).toBeLessThan(1e-6);
  expect(Math.hypot(opposite.x - start.x, opposite.y - start.y) / (2 * radius)).toBeCloseTo(1, 1);
  expect(start.y).toBeGreaterThan(0);
});

test("drs keeps both feet on the walkway, and static does not", async () => {
  const farthestFoot = (planner) =>
    Math.max(
      ...walkUntil({ ...presets.walkway, planner }, 30)
        .steps.slice(4)
        .map(({ foothold }) => Math.abs(foothold.y)),
    );
  expect(farthestFoot("drs")).toBeLessThan(0.3);
  expect(farthestFoot("static")).toBeGreaterThan(0.3);
  expect((await simulate(presets.walkway)).metrics.pathError).toBeLessThan(0.1);
});

test("pushed off its line it comes back, which it does not do without a path", () => {
  const pushed = { gait: { momentum: 6 }, pushes: [{ time: 4.5, duration: 0.2, force: [0, 50] }] };
  const onLine = { ...pushed, path: { follow: "line" } };
  for (const walk of [pushed, onLine]) expect(walkUntil(walk, 16).fall).toBeNull();
  expect(Math.abs(placeAt(onLine, 16).y)).toBeLessThan(0.001);
  expect(placeAt(pushed, 16).y - placeAt(pushed, 4).y).toBeGreaterThan(0.05);
});

test("following a spot, it stays there on a deck that surges a metre", async () => {
  const { metrics } = await simulate({ path: { follow: "spot" }, sway: { x: [{ amplitude: 1, period: 12 }] } });
  expect(metrics.pathError).toBeLessThan(0.15);
});

test("a wide, slow side sway crosses the legs unless the speed is held on the deck", async () => {
  const sway = { y: [{ amplitude: 0.6, period: 8 }] };
  expect((await simulate({ sway })).outcome.reason).toBe("legs-crossed");
  expect((await simulate({ sway, gait: { frame: "deck" } })).outcome.status).toBe("walked");
});

test("trim learns away the steady speed error of a wrong belief", async () => {
  const lastMomentum = async (trim) => {
    const walk = { ...presets["case-a"], gait: { momentum: 4.1, trim }, belief: { amplitudeError: 0.013 } };
    return (await simulate(walk)).landings.at(-1).Ly;
  };
  expect(await lastMomentum(0)).toBeLessThan(2);
  expect(await lastMomentum(0.4)).toBeCloseTo(4.1, 3);
});
