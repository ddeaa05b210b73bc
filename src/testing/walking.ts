import type { AxisInput, StepInput } from "../control/stepping/planners/custom/function.ts";
import { parseScenario } from "../scenario/parse.ts";
import { ReducedModel } from "../simulation/reduced/model.ts";
import { Timeline } from "../timeline/Timeline.ts";

/** A robot at time zero, to advance and observe. */
export const startWalk = (input: unknown) => new ReducedModel(new Timeline(parseScenario(input)));

/** The robot after `time` seconds. */
export function walkUntil(input: unknown, time: number) {
  const model = startWalk(input);
  model.advance(time);
  return model;
}

/** Many small Runge–Kutta steps of any equation. It shares no code with the simulation, so it can judge it. */
export function integrate(
  slope: (time: number, state: number[]) => number[],
  start: number[],
  from: number,
  to: number,
) {
  const count = Math.ceil((to - from) / 0.001);
  const span = (to - from) / count;
  let state = start;
  const along = (rates: number[], share: number) => state.map((value, i) => value + share * span * rates[i]);
  for (let step = 0; step < count; step++) {
    const time = from + step * span;
    const a = slope(time, state);
    const b = slope(time + span / 2, along(a, 0.5));
    const c = slope(time + span / 2, along(b, 0.5));
    const d = slope(time + span, along(c, 1));
    state = state.map((value, i) => value + (span / 6) * (a[i] + 2 * b[i] + 2 * c[i] + d[i]));
  }
  return state;
}

/** The velocity of a deck axis, straight from a scenario's terms. */
export const swayVelocity = (terms: { amplitude: number; period: number; phase: number }[], time: number) =>
  terms.reduce((sum, { amplitude, period, phase }) => {
    const frequency = (2 * Math.PI) / period;
    return sum - amplitude * frequency * Math.sin(frequency * time + phase);
  }, 0);

/** The paper's law as a planner of the whole step, written out again. */
export function deadbeatStep({ time, rate, landingTime, stepTime, x, y }: StepInput) {
  const left = rate * (landingTime - time);
  const place = ({ offset, velocity, goal, deck }: AxisInput) => {
    const atLanding =
      offset * rate * Math.sinh(left) + velocity * Math.cosh(left) + deck.drift(rate, time, landingTime).velocity;
    const fromDeck = deck.drift(rate, landingTime, landingTime + stepTime).velocity;
    return (Math.cosh(rate * stepTime) * atLanding + fromDeck - goal) / (rate * Math.sinh(rate * stepTime));
  };
  return { x: place(x), y: place(y) };
}
