// The steady walk that the classic planners hold to. They know of no deck, and their sources give the goal as a mean
// speed and a step width, so ours is taken apart into a part that each step repeats and a part that changes sign.

import { halfStride } from "../../../alip/pendulum.ts";
import { STILL_DECK } from "../../../deck/deck.ts";
import { planDeadbeat } from "./deadbeat.ts";
import type { Plan, Planner, Situation } from "./planner.ts";
import { eachAxis, overrule } from "./planner.ts";

export const steadySpeed = ({ presentGoal, goal }: Situation): number => (presentGoal + goal) / 2;

export const rockingSpeed = ({ presentGoal, goal }: Situation): number => (presentGoal - goal) / 2;

/** From the CoM to the foot at the coming landing, in a walk that only rocks: half of the step's width, m. */
export const halfWidth = (situation: Situation): number =>
  rockingSpeed(situation) / (situation.nextRate ** 2 * halfStride(situation.nextRate, situation.stepTime));

/** The same in the whole steady walk, m. */
export const steadyFoothold = (situation: Situation): number =>
  steadySpeed(situation) * halfStride(situation.nextRate, situation.stepTime) + halfWidth(situation);

/** A planner from a law that gives the foothold alone. The plan that it is handed holds the predicted landing. */
export const onStillGround = (footholdIn: (situation: Situation, plan: Plan) => number): Planner => ({
  expectedDeck: () => STILL_DECK,
  plan: eachAxis((out, situation) => {
    planDeadbeat(out, situation);
    overrule(out, footholdIn(situation, out));
  }),
});
