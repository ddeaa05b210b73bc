// The ideal orbit: the steady walk of the pendulum on a level deck, in which every step ends at exactly its
// desired velocity. Each step of it is a boundary-value problem of its own, so nothing has to settle first.

import { flow, newPlanes, type Planes } from "../../../alip/pendulum.ts";
import { type Deck, STILL_DECK } from "../../../deck/deck.ts";
import { turned } from "../../../math/vectors.ts";
import type { Side } from "../../../robots/sides.ts";
import { otherSide } from "../../../robots/sides.ts";
import type { Settings } from "../../../scenario/schema.ts";
import { aim } from "./steering.ts";
import { type Step, scheduleStep } from "./step.ts";

/** Fixes an orbit in time and direction: one of its steps starts then, on that foot. */
export type Anchor = Pick<Step, "start" | "support" | "heading">;

export interface OrbitStep {
  step: Step;
  /** Just after the landing that begins it. */
  first: Planes;
}

/** Along and across the support foot: m and kg·m²/s. */
export interface PhasePoint {
  x: number;
  y: number;
  Lx: number;
  Ly: number;
}

/** The step that is `count` steps after the anchor's. `pivotHeight` is the support point's above the sole. */
export function orbitStep(
  settings: Settings,
  deck: Deck,
  anchor: Anchor,
  count: number,
  pivotHeight: number,
): OrbitStep {
  const [last, step] = [count - 1, count].map((index) => {
    const step = scheduleStep(null, settings, pivotHeight);
    step.start = anchor.start + index * step.duration;
    step.end = step.start + step.duration;
    step.support = index % 2 === 0 ? anchor.support : otherSide(anchor.support);
    step.heading = anchor.heading;
    aim(step, settings, deck);
    return step;
  });
  const { rate, start, end, duration } = step;
  const first = newPlanes();
  for (const axis of ["x", "y"] as const) {
    first[axis].velocity = last.desired[axis];
    const upright = flow({ ...first[axis] }, first[axis], rate, deck[axis], start, end);
    first[axis].offset = (step.desired[axis] - upright.velocity) / (rate * Math.sinh(rate * duration));
  }
  return { step, first };
}

const planes = newPlanes();

export function pointOnOrbit({ step, first }: OrbitStep, deck: Deck, time: number): PhasePoint {
  flow(planes.x, first.x, step.rate, deck.x, step.start, time);
  flow(planes.y, first.y, step.rate, deck.y, step.start, time);
  const { x, y } = turned(planes.x.offset, planes.y.offset, -step.heading);
  const velocity = turned(planes.x.velocity, planes.y.velocity, -step.heading);
  const scale = step.mass * step.height;
  return { x, y, Lx: -scale * velocity.y, Ly: scale * velocity.x };
}

/** The longest common period that is looked for, in steps. */
export const LONGEST_PERIOD = 1000;

/** The fewest steps that last a whole number of every horizontal sway, or null if there are none, as on a sea. */
export function commonPeriod({ gait, sway }: Settings, ambient = STILL_DECK): number | null {
  if (ambient.x.reach > 0 || ambient.y.reach > 0) return null;
  const periods = [...sway.x, ...sway.y].filter((term) => term.amplitude > 0).map((term) => term.period);
  for (let steps = 1; steps <= LONGEST_PERIOD; steps++) {
    const sways = periods.map((period) => (steps * gait.stepTime) / period);
    if (sways.every((count) => Math.abs(count - Math.round(count)) < 1e-9)) return steps;
  }
  return null;
}

/** The feet alternate, so the whole gait repeats only after an even number of steps. */
export const gaitPeriod = (steps: number): number => (steps % 2 === 0 ? steps : 2 * steps);

export interface OrbitArc {
  support: Side;
  points: PhasePoint[];
}

const MOST_STEPS_DRAWN = 40;
/** Drawn of an orbit that is longer than that, or never closes. */
const NEARBY_STEPS = 16;
const POINTS_PER_STEP = 24;

/** One arc for each step of a whole period, or for the steps around the anchor. */
export function traceOrbit(
  settings: Settings,
  deck: Deck,
  anchor: Anchor,
  pivotHeight: number,
  common: number | null,
): OrbitArc[] {
  const period = gaitPeriod(common ?? LONGEST_PERIOD);
  const count = period <= MOST_STEPS_DRAWN ? period : NEARBY_STEPS;
  return Array.from({ length: count }, (_, i) => {
    const arc = orbitStep(settings, deck, anchor, i - count / 2, pivotHeight);
    const { start, duration, support } = arc.step;
    const points = Array.from({ length: POINTS_PER_STEP + 1 }, (_, k) =>
      pointOnOrbit(arc, deck, start + (duration * k) / POINTS_PER_STEP),
    );
    return { support, points };
  });
}
