// A planner that a user writes: one function from the situation that the built-in planners get to a foothold.
import { type Motion, newSample } from "../../deck/motion.ts";
import { clamp } from "../../math/scalars.ts";
import { InputError, quote } from "../../scenario/errors.ts";
import { planDeadbeat } from "../deadbeat.ts";
import { overrule, type Planner, type Situation } from "../planner.ts";

/** How the deck moves along one axis, as the planner is told it. Times are in s since the start. */
export interface DeckMotion {
  position(time: number): number;
  velocity(time: number): number;
  acceleration(time: number): number;
  /** What this motion alone does, between two times, to a pendulum that starts upright and at rest. */
  drift(rate: number, from: number, to: number): { offset: number; velocity: number };
}

export interface PlannerInput extends Omit<Situation, "deck" | "heave" | "byHand"> {
  deck: DeckMotion;
  heave: DeckMotion;
}

/** Returns where the swing foot should land, from the CoM along that axis, m. It should keep no state. */
export type PlannerFunction = (input: PlannerInput) => number;

/** Any leg has overreached long before this, m, and the numbers that follow stay finite. */
const FARTHEST = 5;

const sample = newSample();

export const deckMotionOf = (motion: Motion): DeckMotion => ({
  position: (time) => motion.sample(sample, time).value,
  velocity: (time) => motion.sample(sample, time).rate,
  acceleration: (time) => motion.sample(sample, time).acceleration,
  drift(rate, from, to) {
    const state = { offset: 0, velocity: 0 };
    motion.addDrift(state, rate, from, to);
    return Number.isFinite(from + to) ? state : { offset: Number.NaN, velocity: Number.NaN };
  },
});

export const describeMoment = ({ axis, time }: Situation): string => `planning ${axis} at ${time.toFixed(3)} s`;

export function customPlanner(footholdIn: (situation: Situation) => unknown): Planner {
  return {
    expectedDeck: (told) => told,
    plan(out, situation) {
      const foothold = footholdIn(situation);
      if (typeof foothold !== "number" || !Number.isFinite(foothold)) {
        throw new InputError(
          `Your planner returned ${quote(foothold)} while ${describeMoment(situation)}; it must return a finite number of metres`,
        );
      }
      // The paper's prediction is still what the page draws the planned step from.
      planDeadbeat(out, situation);
      overrule(out, clamp(foothold, -FARTHEST, FARTHEST));
    },
  };
}

export const plannerFromFunction = (plan: PlannerFunction): Planner =>
  customPlanner(({ byHand: _, deck, heave, ...rest }) =>
    plan({ ...rest, deck: deckMotionOf(deck), heave: deckMotionOf(heave) }),
  );
