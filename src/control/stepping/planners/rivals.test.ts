import { expect, test } from "vitest";
import { simulate } from "../../../simulation/simulate.ts";

const [RATE, SCALE] = [Math.sqrt(9.81 / 0.9), 46.1 * 0.9];
const walk = (planner) =>
  simulate({ planner, duration: 12, gait: { momentum: 12 }, pushes: [{ time: 8.05, force: [60, 0] }] });

/** The forward speed at each landing from the pushed one on, less the steady walk's. */
const errorsOf = ({ landings }) => landings.slice(20).map(({ Ly }) => (Ly - landings[19].Ly) / SCALE);

test.each(["raibert", "capture", "hlip"])("%s keeps the step's width on a still deck", async (planner) => {
  expect(Math.abs((await walk(planner)).landings.at(-1).stepY)).toBeCloseTo(0.2, 6);
});

test("each rival's error shrinks from step to step as its law says", async () => {
  const raibert = Math.cosh(0.4 * RATE) - RATE * Math.sinh(0.4 * RATE) * (0.4 / 2 + 0.12);
  for (const [planner, share] of [
    ["hlip", 0],
    ["capture", Math.exp(-0.4 * RATE)],
    ["raibert", raibert],
  ]) {
    const [first, second] = errorsOf(await walk(planner));
    expect(second / first, planner).toBeCloseTo(share, 6);
  }
});

test.each(["capture", "hlip"])("%s reaches the desired momentum", async (planner) => {
  expect((await walk(planner)).landings[19].Ly).toBeCloseTo(12, 6);
});
