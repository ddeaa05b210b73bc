// The deadbeat law. It predicts the velocity at the coming landing, and places the foot so that the step after it ends
// at the goal, whatever the deck is expected to do meanwhile.
import { flow, newPlaneState } from "../../../alip/pendulum.ts";
import type { PlaneState } from "../../../deck/drift.ts";
import type { Plan, Situation } from "./planner.ts";

const predicted = newPlaneState();
const drift = newPlaneState();

/** The next step ends at the velocity  growth · v − leverage · foothold + drift,  where v is the one that it starts with. */
export interface StepResponse {
  growth: number;
  leverage: number;
  drift: number;
}

/** Sets that velocity to the goal, plus the share of the present step's miss that is let through. */
export function placeFoot(out: Plan, situation: Situation, landing: PlaneState, next: StepResponse): void {
  const { goal, presentGoal, eigenvalue } = situation;
  out.predictedOffset = landing.offset;
  out.predictedVelocity = landing.velocity;
  out.forMomentum = ((next.growth - eigenvalue) * landing.velocity) / next.leverage;
  out.forGoal = (eigenvalue * presentGoal - goal) / next.leverage;
  out.forDeck = next.drift / next.leverage;
  out.foothold = out.forMomentum + out.forGoal + out.forDeck;
}

const response: StepResponse = { growth: 0, leverage: 0, drift: 0 };

export function planDeadbeat(out: Plan, situation: Situation): void {
  const { time, rate, landingTime, stepTime, nextRate, deck } = situation;
  predicted.offset = situation.offset;
  predicted.velocity = situation.velocity;
  if (time < landingTime) flow(predicted, predicted, rate, deck, time, landingTime);
  drift.offset = drift.velocity = 0;
  deck.addDrift(drift, nextRate, landingTime, landingTime + stepTime);
  const exponential = Math.exp(nextRate * stepTime);
  response.growth = (exponential + 1 / exponential) / 2;
  response.leverage = (nextRate * (exponential - 1 / exponential)) / 2;
  response.drift = drift.velocity;
  placeFoot(out, situation, predicted, response);
}
