import type { Sensed, Walker } from "../control/stepping/gait/walker.ts";
import type { Deck } from "../deck/deck.ts";
import { turned, type XY } from "../math/vectors.ts";
import type { Side } from "../robots/sides.ts";
import { captureOn, marginOnLanding, pushMarginOf } from "./margin.ts";

/** The state just before a landing. x is along the support foot and y to its left; lengths in m, momenta in kg·m²/s. */
export interface Landing {
  time: number;
  /** The foot that is about to lift. */
  support: Side;
  /** The CoM, from the support point. */
  x: number;
  y: number;
  /** Angular momentum about the support point. */
  Lx: number;
  Ly: number;
  /** Where the new support foot lands, from the old one. */
  stepX: number;
  stepY: number;
}

/** The sizes of the output errors, m and rad, summed over a step's ticks. */
export interface Tracking {
  ticks: number;
  height: number;
  swing: number;
  /** Not a sum: the swing foot's greatest distance from its target. */
  swingPeak: number;
  swingAngle: number;
}

/** Why a foot went where it did: four parts that add up to the planned step, along and across the support foot, m. */
export interface Reasons {
  /** From the support foot to under the CoM. */
  offset: XY;
  /** On from there: to catch the present momentum, to reach the desired one, and to meet the deck's coming motion. */
  momentum: XY;
  goal: XY;
  deck: XY;
}

export const RECOVERED = ["kept", "moved", "retimed"] as const;
export type Recovered = (typeof RECOVERED)[number];

export function recoveredIn({ state: { swing, curves, present }, plans }: Walker): Recovered {
  if (swing.detour && Math.abs(present.end - swing.wishedEnd) > 1e-6) return "retimed";
  return Math.abs(curves.swingX.to - plans.x.foothold) + Math.abs(curves.swingY.to - plans.y.foothold) > 1e-6
    ? "moved"
    : "kept";
}

/** A landing, with what the metrics and the page need to know about the step that it ends. */
export interface StepRecord extends Landing {
  index: number;
  /** The epoch whose settings the step had, and the support foot's yaw. */
  epoch: number;
  heading: number;
  duration: number;
  /** |Ly − desired Ly| over mass × CoM height, m/s. */
  speedError: number;
  /** Ly − desired Ly. */
  momentumError: number;
  /** How far the CoM went forward over the deck during the step, m. */
  travel: number;
  /** The new support foot's place and yaw on the deck. */
  foothold: XY;
  footYaw: number;
  /** Null for a logged walk, and for a planner that does not give its reasons. */
  reasons: Reasons | null;
  /** The step that the planner asked for, as `stepX` and `stepY` are. */
  wish: XY;
  /** What recovery did to it. */
  recovered: Recovered;
  /** Just after the landing: see the signals of these names. NaN for a logged walk that lacks them. */
  margin: number;
  pushMargin: number;
  /** Only the full model has a tracker. */
  tracking?: Tracking;
}

const along: XY = { x: 0, y: 0 };

/** `stride` is from the old support foot to the new one, in world axes. */
export function recordStep(walker: Walker, sensed: Sensed, deck: Deck, stride: XY, foothold: XY): StepRecord {
  const { present, next, startPlace } = walker.state;
  const { plans } = walker;
  const toHeading = -present.heading;
  const scale = present.mass * present.height;
  const { x, y } = turned(sensed.x.offset, sensed.y.offset, toHeading, along);
  const { x: forward, y: sideways } = turned(sensed.x.velocity, sensed.y.velocity, toHeading, along);
  const { x: stepX, y: stepY } = turned(stride.x, stride.y, toHeading, along);
  const desired = turned(present.desired.x, present.desired.y, toHeading, along).x;
  const margin = marginOnLanding(walker, captureOn(deck, sensed, next), stride);
  return {
    wish: turned(sensed.x.offset + plans.x.foothold, sensed.y.offset + plans.y.foothold, toHeading),
    recovered: recoveredIn(walker),
    margin,
    pushMargin: pushMarginOf(margin, next),
    time: present.end,
    support: present.support,
    x,
    y,
    Lx: -scale * sideways,
    Ly: scale * forward,
    stepX,
    stepY,
    index: present.index,
    epoch: present.epoch,
    heading: present.heading,
    duration: present.duration,
    speedError: (Math.abs(forward - desired) * present.height) / present.comHeight,
    momentumError: scale * (forward - desired),
    travel: turned(sensed.place.x - startPlace.x, sensed.place.y - startPlace.y, toHeading, along).x,
    foothold,
    footYaw: next.heading,
    reasons: Number.isNaN(plans.x.forGoal)
      ? null
      : {
          offset: turned(plans.x.predictedOffset, plans.y.predictedOffset, toHeading),
          momentum: turned(plans.x.forMomentum, plans.y.forMomentum, toHeading),
          goal: turned(plans.x.forGoal, plans.y.forGoal, toHeading),
          deck: turned(plans.x.forDeck, plans.y.forDeck, toHeading),
        },
  };
}

/** Adding zero turns −0 into 0, so that a landing equals its own JSON. */
export const landingOf = ({ time, support, x, y, Lx, Ly, stepX, stepY }: StepRecord): Landing => ({
  time,
  support,
  x: x + 0,
  y: y + 0,
  Lx: Lx + 0,
  Ly: Ly + 0,
  stepX: stepX + 0,
  stepY: stepY + 0,
});
