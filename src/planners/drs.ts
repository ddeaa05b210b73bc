// The paper's planner. It predicts the velocity at the coming landing, and places the foot so that the step
// after it ends at the goal, whatever the deck's sway does meanwhile. It assumes that the deck stays level.
import { flow, newPlaneState } from "../alip/pendulum.ts";
import { STILL_DECK } from "../deck/deck.ts";
import type { Plan, Planner, Situation } from "./planner.ts";

const predicted = newPlaneState();
const drift = newPlaneState();

export function planDeadbeat(out: Plan, situation: Situation): void {
  const { time, rate, landingTime, stepTime, nextRate, goal, presentGoal, eigenvalue, deck } = situation;
  predicted.offset = situation.offset;
  predicted.velocity = situation.velocity;
  if (time < landingTime) flow(predicted, predicted, rate, deck, time, landingTime);
  drift.offset = drift.velocity = 0;
  deck.addDrift(drift, nextRate, landingTime, landingTime + stepTime);

  // The next step ends at  cosh · v − rate · sinh · foothold + drift.  Set that to the goal, plus the share
  // of the present miss that is let through.
  const growth = Math.exp(nextRate * stepTime);
  const cosh = (growth + 1 / growth) / 2;
  const leverage = (nextRate * (growth - 1 / growth)) / 2;
  out.predictedOffset = predicted.offset;
  out.predictedVelocity = predicted.velocity;
  out.forMomentum = ((cosh - eigenvalue) * predicted.velocity) / leverage;
  out.forGoal = (eigenvalue * presentGoal - goal) / leverage;
  out.forDeck = drift.velocity / leverage;
  out.foothold = out.forMomentum + out.forGoal + out.forDeck;
}

export const drsPlanner: Planner = {
  expectedDeck: ({ x, y }) => ({ ...STILL_DECK, x, y }),
  plan: planDeadbeat,
};
