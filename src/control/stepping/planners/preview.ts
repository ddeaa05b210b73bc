// The deadbeat law on the time-varying pendulum. It is told the deck's vertical motion too, which changes how fast the
// robot falls:  velocity' = (g + z'') / H · offset.  That is still linear, so three integrations give the whole step.
import { type Forcing, rungeKuttaStep } from "../../../alip/integrate.ts";
import { newPlaneState, newPlanes, type Planes } from "../../../alip/pendulum.ts";
import { type Motion, newSample, STILL, velocityOf } from "../../../deck/motion.ts";
import { GRAVITY } from "../../../math/scalars.ts";
import { placeFoot, planDeadbeat, type StepResponse } from "./deadbeat.ts";
import type { Plan, Planner, Situation } from "./planner.ts";
import { eachAxis } from "./planner.ts";

/** Integration steps, s. The prediction is made anew at every tick and shrinks to nothing, so it can be coarse. */
const FINE = 0.005;
const COARSE = 0.05;

/** m. */
const HOPELESS = 100;

const NO_PUSH = { x: 0, y: 0 };
const sample = newSample();
const planes = newPlanes();
let sway: Motion = STILL;
let heave: Motion = STILL;

/** The sway acts on the x plane alone, so the y plane carries a free solution alongside. */
function forcingAt(out: Forcing, time: number): void {
  out.x = velocityOf(sway, time);
  out.y = 0;
  out.lift = heave.sample(sample, time).acceleration;
}

function carry(state: Planes, rate: number, from: number, to: number, longest: number): void {
  const count = Math.ceil((to - from) / longest - 1e-6);
  const span = (to - from) / count;
  for (let i = 0; i < count; i++) {
    rungeKuttaStep(state, state, GRAVITY / (rate * rate), forcingAt, from + i * span, from + (i + 1) * span, NO_PUSH);
  }
}

interface Kept extends StepResponse, Pick<Situation, "deck" | "heave" | "landingTime" | "stepTime" | "nextRate"> {}

/** The next step's response is the same at every tick of this one. */
const kept: Partial<Record<Situation["axis"], Kept>> = {};

function responseIn({ axis, deck, heave, landingTime, stepTime, nextRate }: Situation): StepResponse {
  const last = kept[axis];
  const sameStep = last?.landingTime === landingTime && last.stepTime === stepTime && last.nextRate === nextRate;
  if (sameStep && last.deck === deck && last.heave === heave) return last;
  const [fromOffset, fromVelocity] = [
    { offset: 1, velocity: 0 },
    { offset: 0, velocity: 1 },
  ].map((y) => {
    const both = { x: newPlaneState(), y };
    carry(both, nextRate, landingTime, landingTime + stepTime, FINE);
    return both;
  });
  const response = { leverage: fromOffset.y.velocity, growth: fromVelocity.y.velocity, drift: fromOffset.x.velocity };
  kept[axis] = { ...response, deck, heave, landingTime, stepTime, nextRate };
  return response;
}

function planWithHeave(out: Plan, situation: Situation): void {
  if (situation.heave.reach === 0) {
    planDeadbeat(out, situation);
    return;
  }
  sway = situation.deck;
  heave = situation.heave;
  planes.x.offset = situation.offset;
  planes.x.velocity = situation.velocity;
  carry(planes, situation.rate, situation.time, situation.landingTime, COARSE);
  placeFoot(out, situation, planes.x, responseIn(situation));
  // Where the deck drops faster than a free fall, the foothold may have no leverage at all.
  if (!(Math.abs(out.foothold) < HOPELESS)) planDeadbeat(out, situation);
}

export const previewPlanner: Planner = {
  expectedDeck: (told) => told,
  plan: eachAxis(planWithHeave),
};
