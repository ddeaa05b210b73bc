import { expect, test } from "vitest";
import { TAU } from "../math/scalars.ts";
import { DIGIT } from "../robots/digit/digit.ts";
import { parseScenario } from "../scenario/parse.ts";
import { Timeline } from "../timeline/Timeline.ts";
import { deckLead, savable } from "./capture.ts";
import { fallRate } from "./pendulum.ts";
import { limitsFor } from "./stepLimits.ts";

const RATE = fallRate(0.9);

test("the deck's lead on a sinusoid is what the integral gives in closed form", () => {
  const [amplitude, period, phase] = [0.1, 1.7, 0.4];
  const { deck } = new Timeline(parseScenario({ sway: { x: [{ amplitude, period, phase }] } })).epoch(0);
  const frequency = TAU / period;
  for (const time of [0, 0.3, 41.7]) {
    const angle = frequency * time + phase;
    const exact =
      (-amplitude * frequency * (RATE * Math.sin(angle) + frequency * Math.cos(angle))) / (RATE ** 2 + frequency ** 2);
    expect(Math.abs(deckLead(deck.x, RATE, time) - exact)).toBeLessThan(0.01 * amplitude);
  }
});

test("from each bound, the longest steps bring the capture point back to that bound", () => {
  const limits = { ...limitsFor(DIGIT, "reduced", 0.9, 0.4), swingSpeed: Infinity };
  const { along, inward, outward } = savable(limits, RATE, 0.4);
  const after = (point, stride) => point * Math.exp(0.4 * RATE) - stride;
  expect(after(along, 2 * limits.reach)).toBeCloseTo(along, 12);
  expect(after(inward, 2 * (limits.reach + limits.hip))).toBeCloseTo(outward, 12);
  expect(after(outward, -limits.narrowest)).toBeCloseTo(inward, 12);
});
