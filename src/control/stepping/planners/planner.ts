import type { StepLimits } from "../../../alip/capture.ts";
import type { Deck } from "../../../deck/deck.ts";
import type { Motion } from "../../../deck/motion.ts";
import { STILL } from "../../../deck/motion.ts";
import type { XY } from "../../../math/vectors.ts";
import type { Side } from "../../../robots/sides.ts";

/** What a planner knows about one plane, at one tick. Positions and velocities are along a world axis. */
export interface Situation {
  axis: "x" | "y";
  time: number;
  /** CoM position from the support foot, m. */
  offset: number;
  /** CoM velocity in the world, m/s. */
  velocity: number;
  /** √(g/H) of the present step, 1/s. */
  rate: number;
  /** When the swing foot lands, s. */
  landingTime: number;
  /** The length, s, and √(g/H) of the step after that landing. */
  stepTime: number;
  nextRate: number;
  /** The velocity that that step should end with, m/s. */
  goal: number;
  /** The velocity that the present step should end with, m/s. */
  presentGoal: number;
  /** The share of the present step's miss that the next step may keep. 0 is the paper's deadbeat law. */
  eigenvalue: number;
  /** The forward foothold that the person has chosen, for the manual planner, m. */
  byHand: number;
  /** The deck's motion along this axis, as the planner expects it. */
  deck: Motion;
  /** Likewise its vertical motion under the robot. */
  heave: Motion;
}

export const newSituation = (axis: Situation["axis"]): Situation => ({
  axis,
  time: 0,
  offset: 0,
  velocity: 0,
  rate: 0,
  landingTime: 0,
  stepTime: 0,
  nextRate: 0,
  goal: 0,
  presentGoal: 0,
  eigenvalue: 0,
  byHand: 0,
  deck: STILL,
  heave: STILL,
});

export interface Plan {
  /** The state expected just before the landing. */
  predictedOffset: number;
  predictedVelocity: number;
  /** Where the foot should land, from the CoM, m. */
  foothold: number;
  /** The foothold's three parts, m: to catch the present momentum, to reach the goal, and to meet the deck. */
  forMomentum: number;
  forGoal: number;
  forDeck: number;
}

export const newPlan = (): Plan => ({
  predictedOffset: 0,
  predictedVelocity: 0,
  foothold: 0,
  forMomentum: 0,
  forGoal: 0,
  forDeck: 0,
});

/** Puts the foot elsewhere, for reasons that the plan's parts do not tell. */
export function overrule(plan: Plan, foothold: number): void {
  plan.foothold = foothold;
  plan.forMomentum = plan.forGoal = plan.forDeck = Number.NaN;
}

/** What a planner knows about the whole step. */
export interface StepSituation {
  x: Situation;
  y: Situation;
  support: Side;
  /** The support foot's yaw, rad. */
  heading: number;
  /** When the swing foot lifted, s. */
  liftOffTime: number;
  limits: StepLimits;
}

/** A planner's answer. `landingTime` comes set to the present one. */
export interface StepPlan {
  x: Plan;
  y: Plan;
  landingTime: number;
}

export const newStepPlan = (): StepPlan => ({ x: newPlan(), y: newPlan(), landingTime: 0 });

/** Makes a step of a law for one axis. */
export const eachAxis =
  (law: (out: Plan, situation: Situation) => void): Planner["plan"] =>
  (out, situation) => {
    law(out.x, situation.x);
    law(out.y, situation.y);
  };

/** Samples a second. */
export const FELT_RATE = 20;

/** The deck's horizontal velocity as the support foot has felt it, m/s, oldest first. Sample n is at n / `FELT_RATE`. */
export interface Felt {
  /** The number of the newest sample. */
  last: number;
  x: number[];
  y: number[];
}

export interface Forecast {
  deck: Deck;
  /** How much of that deck's velocity is safe to follow, from 0 to 1 on each axis. */
  trust: XY;
}

/** A line from a person's own `console.log`, and the time that it was planning at, s. */
export interface Printed {
  time: number;
  text: string;
}

export interface Planner {
  /** The latest lines that its code has printed. The owner may take them out. */
  printed?: Printed[];
  /** What it makes of the deck motion that it is told. */
  expectedDeck(told: Deck): Deck;
  /** What it expects after feeling the deck, if it learns. This takes the place of what it was told. */
  forecast?(felt: Felt): Forecast;
  /** Runs every tick, so it should not allocate. */
  plan(out: StepPlan, situation: StepSituation): void;
  /** Takes the place of `plan` for a picture, if that could fail or keep state. Where it fails, the last plan stays. */
  planForShow?: Planner["plan"];
  /** It may set the landing time, which is then read every 20 ms. */
  choosesTime?: boolean;
  /** It may answer for the present state and predict nothing, and so ask in mid-swing for a foothold far from its last. */
  readsPresent?: boolean;
}
