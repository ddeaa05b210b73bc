// A planner that a user writes: one function from the situation that the built-in planners get to a foothold.
import { type Motion, newSample } from "../../../../deck/motion.ts";
import { clamp } from "../../../../math/scalars.ts";
import { InputError, quote } from "../../../../scenario/errors.ts";
import { planDeadbeat } from "../deadbeat.ts";
import type { Plan, StepSituation } from "../planner.ts";
import { eachAxis, overrule, type Planner, type Situation } from "../planner.ts";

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

/** One axis of a `StepInput`. */
export type AxisInput = Pick<PlannerInput, "offset" | "velocity" | "goal" | "presentGoal" | "deck">;

export interface StepInput extends Omit<PlannerInput, "axis" | keyof AxisInput>, Omit<StepSituation, "x" | "y"> {
  x: AxisInput;
  y: AxisInput;
}

/** Returns where the swing foot should land, from the CoM along the world's axes, m, and if it likes when, s. */
export type StepFunction = (input: StepInput) => { x: number; y: number; landingTime?: number };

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

export const describeMoment = (situation: Situation | StepSituation): string =>
  "axis" in situation
    ? `planning ${situation.axis} at ${situation.time.toFixed(3)} s`
    : `planning the step at ${situation.x.time.toFixed(3)} s`;

const refusal = (value: unknown, name: string, situation: Situation | StepSituation, wanted: string) =>
  new InputError(
    `Your planner returned ${name}${quote(value)} while ${describeMoment(situation)}; it must return ${wanted}`,
  );

function finite(value: unknown, name: string, situation: Situation | StepSituation, wanted: string): number {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  throw refusal(value, name, situation, wanted);
}

/** The paper's prediction is still what the page draws the planned step from. */
function place(out: Plan, situation: Situation, foothold: number): void {
  planDeadbeat(out, situation);
  overrule(out, clamp(foothold, -FARTHEST, FARTHEST));
}

export const axisPlanner = (footholdIn: (situation: Situation) => unknown): Planner => ({
  expectedDeck: (told) => told,
  readsPresent: true,
  plan: eachAxis((out, situation) =>
    place(out, situation, finite(footholdIn(situation), "", situation, "a finite number of metres")),
  ),
});

const A_STEP = "{ x, y } in metres, and may add a landingTime in seconds";

export const stepPlanner = (stepIn: (situation: StepSituation) => unknown): Planner => ({
  expectedDeck: (told) => told,
  choosesTime: true,
  readsPresent: true,
  plan(out, situation) {
    const answer = stepIn(situation);
    const step: Record<string, unknown> = Object(answer);
    if (step !== answer) throw refusal(answer, "", situation, A_STEP);
    for (const axis of ["x", "y"] as const)
      place(out[axis], situation[axis], finite(step[axis], `${axis} = `, situation, A_STEP));
    out.landingTime = finite(step.landingTime ?? out.landingTime, "landingTime = ", situation, A_STEP);
  },
});

const inputOf = ({ byHand: _, deck, heave, ...rest }: Situation): PlannerInput => ({
  ...rest,
  deck: deckMotionOf(deck),
  heave: deckMotionOf(heave),
});

function stepInputOf({ x, y, limits, ...rest }: StepSituation): StepInput {
  const [forward, sideways] = [x, y].map(inputOf);
  const { time, landingTime, rate, nextRate, stepTime, eigenvalue, heave } = forward;
  const axisOf = ({ offset, velocity, goal, presentGoal, deck }: PlannerInput) => ({
    offset,
    velocity,
    goal,
    presentGoal,
    deck,
  });
  const shared = { time, landingTime, rate, nextRate, stepTime, eigenvalue, heave };
  return { ...shared, ...rest, limits: { ...limits }, x: axisOf(forward), y: axisOf(sideways) };
}

export const plannerFromFunction = (own: PlannerFunction | { step: StepFunction }): Planner =>
  typeof own === "function"
    ? axisPlanner((situation) => own(inputOf(situation)))
    : stepPlanner((situation) => own.step(stepInputOf(situation)));
