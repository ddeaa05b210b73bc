import type { AlipState } from "../alip/pendulum.ts";
import { turned, type XY } from "../math/vectors.ts";
import type { Side } from "../robots/sides.ts";
import { otherSide } from "../robots/sides.ts";
import { captureOf, marginOnLanding, pushMarginOf } from "./margin.ts";
import type { BodyMotion } from "./motion.ts";
import type { Gait } from "./stance.ts";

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

/** What only the controller can say of a step. */
export interface Account {
  /** The step that the planner asked for, as `stepX` and `stepY` are. */
  wish: XY;
  /** What recovery did to it. */
  recovered: Recovered;
  /** Null for a planner that does not give its reasons. */
  reasons: Reasons | null;
  /** Only the full model has a tracker. */
  tracking?: Tracking;
}

/** For a log, and for a controller that plans no steps. */
export const UNPLANNED: Account = { wish: { x: Number.NaN, y: Number.NaN }, recovered: "kept", reasons: null };

/** A landing, with what the metrics and the page need to know about the step that it ends. */
export interface StepRecord extends Landing, Account {
  index: number;
  /** The epoch whose settings the step had, and the support foot's yaw. */
  epoch: number;
  heading: number;
  duration: number;
  /** The pendulum's, from the support point up to the CoM, m. */
  height: number;
  /** |Ly − desired Ly| over mass × CoM height, m/s. */
  speedError: number;
  /** Ly − desired Ly. */
  momentumError: number;
  /** How far the CoM went forward over the deck during the step, m. */
  travel: number;
  /** The new support foot's place and yaw on the deck. */
  foothold: XY;
  footYaw: number;
  /** Just after the landing: see the signals of these names. NaN for a logged walk that lacks them. */
  margin: number;
  pushMargin: number;
  /** For how long both feet were down as it began, s. Only a step that was found from the feet has it. */
  doubleSupport?: number;
}

const along: XY = { x: 0, y: 0 };

/** `lead` is the deck's, for the next stance. `stride` is from the old support foot to the new one, in world axes. */
export function recordStep(
  gait: Gait,
  pendulum: AlipState,
  lead: XY,
  stride: XY,
  foothold: XY,
  account: Account,
): StepRecord {
  const { present, next, startPlace } = gait.state;
  const toHeading = -present.heading;
  const scale = present.mass * present.height;
  const { x, y } = turned(pendulum.x.offset, pendulum.y.offset, toHeading, along);
  const { x: forward, y: sideways } = turned(pendulum.x.velocity, pendulum.y.velocity, toHeading, along);
  const { x: stepX, y: stepY } = turned(stride.x, stride.y, toHeading, along);
  const desired = turned(present.desired.x, present.desired.y, toHeading, along).x;
  const margin = marginOnLanding(gait, captureOf(pendulum, next.rate, lead), stride);
  return {
    wish: account.wish,
    recovered: account.recovered,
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
    height: present.height,
    speedError: (Math.abs(forward - desired) * present.height) / present.comHeight,
    momentumError: scale * (forward - desired),
    travel: turned(pendulum.place.x - startPlace.x, pendulum.place.y - startPlace.y, toHeading, along).x,
    foothold,
    footYaw: next.heading,
    reasons: account.reasons,
    tracking: account.tracking,
  };
}

/** The same for a whole body, whose swing foot is wherever it has got to. */
export function measureLanding(
  gait: Gait,
  pendulum: AlipState,
  lead: XY,
  { feet }: BodyMotion,
  account: Account,
): StepRecord {
  const { support } = gait.state.present;
  const [from, to] = [feet[support], feet[otherSide(support)]];
  const stride = { x: to.ankle[0] - from.ankle[0], y: to.ankle[1] - from.ankle[1] };
  return recordStep(gait, pendulum, lead, stride, { ...to.place }, account);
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
