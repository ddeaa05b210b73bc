// How near the robot is to a fall that no steps can prevent. It is judged on the true deck, whatever the planner knows.

import type { Savable, StepLimits } from "../alip/capture.ts";
import { capturePoint, deckLead, longestSwing, marginIn, savable, scaled } from "../alip/capture.ts";
import type { Planes } from "../alip/pendulum.ts";
import { COMMITMENT, MOST_ACCELERATION } from "../alip/stepLimits.ts";
import type { Deck } from "../deck/deck.ts";
import type { XY } from "../math/vectors.ts";
import type { Settings } from "../scenario/schema.ts";
import type { Gait, Stance } from "./stance.ts";
import { toStepFrame } from "./stance.ts";

/** Of the push that `pushMargin` speaks of, s. */
const PUSH_TIME = 0.1;

/** A foot that starts and ends at rest peaks at this many times its distance over the time squared. */
export const PEAK_ACCELERATION = 5.77;

/** The two conditions on which the robot can be saved at one moment of a step. */
export interface Chances {
  /** The capture point is within these of the support foot. They widen as the time left for it to run shrinks. */
  now: Savable;
  /** And the landing leaves it within these of the new foot, once that has been moved by up to `room`, m. */
  landed: Savable;
  room: number;
}

let kept: { limits: StepLimits; rate: number; quickest: number; bounds: Savable } | undefined;

/** They are the same for step after step, so the last are kept. */
function boundsAfterLanding(limits: StepLimits, rate: number, quickest: number): Savable {
  if (kept?.limits === limits && kept.rate === rate && kept.quickest === quickest) return kept.bounds;
  const bounds = savable(limits, rate, quickest);
  // In a usual walk the foot lifts from under the body, so the first stride can be longer than those that follow.
  const first = limits.reach + Math.min(limits.reach, longestSwing(limits, quickest));
  bounds.along = (first + bounds.along) * Math.exp(-rate * quickest);
  kept = { limits, rate, quickest, bounds };
  return bounds;
}

/** `elapsed` and `left` are of the present step, s. The steps after it last `stepTime`, or as little as timing allows. */
export function chancesAt(
  recovery: Settings["gait"]["recovery"],
  limits: StepLimits,
  rate: number,
  stepTime: number,
  elapsed: number,
  left: number,
): Chances {
  const mayRetime = recovery === "timing";
  const quickest = mayRetime ? limits.shortestTime : stepTime;
  const landed = boundsAfterLanding(limits, rate, quickest);
  const wait = mayRetime ? Math.max(limits.shortestTime - elapsed, Math.min(left, COMMITMENT)) : left;
  const now = scaled(landed, Math.exp(rate * (quickest - wait)));
  const room = Math.min(longestSwing(limits, left), (MOST_ACCELERATION * left * left) / PEAK_ACCELERATION);
  return { now, landed, room: mayRetime && left > COMMITMENT ? Infinity : room };
}

/** The force for 0.1 s at the CoM that would use up that margin, N. */
export const pushMarginOf = (margin: number, { mass, rate }: Pick<Stance, "mass" | "rate">): number =>
  (Math.max(0, margin) * mass * rate) / PUSH_TIME;

/** What that deck's coming motion takes from the capture point, in world axes, m. */
export const leadOn = (deck: Deck, time: number, rate: number): XY => ({
  x: deckLead(deck.x, rate, time),
  y: deckLead(deck.y, rate, time),
});

/** The deck-corrected capture point from the support foot, in world axes. */
export const captureOf = ({ x, y }: Planes, rate: number, lead: XY): XY => ({
  x: capturePoint(x, rate, lead.x),
  y: capturePoint(y, rate, lead.y),
});

const local = { x: 0, y: 0 };

/**
 * At `time`, with the capture point there and the foot on its way to the end of `stride`: both from the support foot.
 * Where the stride is not known, it is taken to be the best that the legs allow.
 */
export function marginOf({ state, limits }: Gait, time: number, capture: XY, stride: XY | null): number {
  const { present, next, recovery } = state;
  const left = Math.max(0, present.end - time);
  const { now, landed, room } = chancesAt(recovery, limits, present.rate, next.duration, time - present.start, left);
  toStepFrame(local, capture.x, capture.y, present);
  const atPresent = marginIn(now, local.x, -local.y);
  if (!stride) return atPresent;
  const growth = Math.exp(present.rate * left);
  toStepFrame(local, growth * capture.x - stride.x, growth * capture.y - stride.y, present);
  return Math.min(atPresent, marginIn(landed, local.x, local.y) + room);
}

/** Just after the foot has landed at the end of `stride`. */
export function marginOnLanding({ state, limits }: Gait, capture: XY, stride: XY): number {
  const { present, next, recovery } = state;
  const bounds = boundsAfterLanding(limits, present.rate, recovery === "timing" ? limits.shortestTime : next.duration);
  toStepFrame(local, capture.x - stride.x, capture.y - stride.y, present);
  return marginIn(bounds, local.x, local.y);
}
