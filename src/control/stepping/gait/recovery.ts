// Recovery is our addition to the paper's law. It leaves the planner's step alone while the legs can take it and it
// leaves the capture point well inside what later steps can save. Otherwise it takes the step that comes nearest to it.

import type { Savable, StepLimits } from "../../../alip/capture.ts";
import { savable } from "../../../alip/capture.ts";
import type { Planes } from "../../../alip/pendulum.ts";
import { COMMITMENT, excessOf, nearestTakeable, stretchOf } from "../../../alip/stepLimits.ts";
import { clamp, lerp } from "../../../math/scalars.ts";
import type { XY } from "../../../math/vectors.ts";
import { fromStepFrame, toStepFrame } from "../../../measure/stance.ts";
import { INSTANT } from "../../../timeline/Timeline.ts";
import type { FootMotion } from "./detour.ts";
import { attainableShare, coastingPoint, peakSpeed } from "./detour.ts";
import type { Prospect } from "./lookAhead.ts";
import { TROUBLE, troubleAfter, unsafety } from "./lookAhead.ts";
import type { Parts } from "./Outlook.ts";
import { landOn, newParts } from "./Outlook.ts";
import type { Step } from "./step.ts";

/** A safe step leaves the capture point this far inside the bounds, m, or this share of them where they are narrow. */
const RESERVE = { length: 0.04, share: 0.2 };
/** A landing can be moved by whole multiples of this, s. */
export const REVIEW_INTERVAL = 0.02;
/** The swing's curves run at most this much faster than in the shortest step, so that the foot has time to come down. */
const MOST_HASTE = 1.3;
/** Beside its trouble, a step costs this much for each square metre that it misses by, and each square second. */
const COST = { miss: 1, retimed: 0.1, changed: 0.02 };

/** Lengths are from the CoM, in world axes. */
export interface Predicament extends Omit<Prospect, "bounds"> {
  time: number;
  state: Planes;
  present: Step;
  /** What the planner asks for, and when. */
  wish: XY;
  wishedEnd: number;
  swing: FootMotion;
  /** Of the swing's curves. */
  phase: number;
  /** Where the swing foot is going. */
  aim: XY;
  /** The limits with no room to spare, or null if the usual ones are never to be passed. */
  utmost: StepLimits | null;
}

export interface Rescue {
  foothold: XY;
  end: number;
  /** 0 if it keeps to the limits, and leaves the robot safe. */
  trouble: number;
}

const [offset, lifted, wanted, foothold, inWorld, anchor, relief] = Array.from({ length: 7 }, () => ({ x: 0, y: 0 }));
const landed = newParts();

function safeBounds({ limits, present, stepTime }: Predicament): Savable {
  const { along, inward, outward } = savable(limits, present.rate, stepTime);
  const across = Math.min(RESERVE.length, (RESERVE.share * (inward + outward)) / 2);
  return { along: (1 - RESERVE.share) * along, inward: (1 - RESERVE.share) * inward, outward: outward - across };
}

/** One review of a step. */
class Review {
  private readonly parts: Parts;
  private readonly prospect: Prospect;
  private growth = 1;
  private end = 0;

  constructor(private readonly predicament: Predicament) {
    const { outlook, limits, stepTime, mayRetime, state, time } = predicament;
    this.parts = outlook.partsOf(state, time);
    this.prospect = { outlook, limits, stepTime, mayRetime, bounds: safeBounds(predicament) };
  }

  /** It also sets `wanted`: where the wish leaves the capture point, or the nearest place that is safe. */
  wishWillDo(): boolean {
    const { time, present, wish, limits, swing } = this.predicament;
    const { along, inward, outward } = this.prospect.bounds;
    this.landAt(present.end);
    const trouble = this.troubleOf(wish);
    wanted.x = clamp(landed.growing.x, -along, along);
    wanted.y = clamp(landed.growing.y, -inward, outward);
    return trouble === 0 && peakSpeed(swing, present.end - time, wish) <= limits.swingSpeed;
  }

  bestStep(): Rescue {
    const { time, present, limits, swing, aim, wishedEnd } = this.predicament;
    const best = { foothold: { ...aim }, end: present.end, trouble: Infinity };
    let [least, stretch] = [Infinity, 0];
    for (const end of landingTimes(this.predicament)) {
      this.landAt(end);
      const start = end === present.end ? aim : coastingPoint(anchor, swing, end - time);
      foothold.x = this.parts.growing.x * this.growth - offset.x - wanted.x;
      foothold.y = this.parts.growing.y * this.growth - offset.y - wanted.y;
      // A leg that was too short on the way to this landing stays a fault of every later one.
      const fixed =
        TROUBLE.untakeable * stretch ** 2 +
        COST.retimed * (end - wishedEnd) ** 2 +
        COST.changed * (end - present.end) ** 2;
      stretch = Math.max(stretch, stretchOf(offset.x, offset.y, limits));
      for (let attempt = 0; attempt < 2 && fixed < least; attempt++) {
        fromStepFrame(inWorld, nearestTakeable(foothold, offset, limits), present);
        const share = attainableShare(swing, end - time, start, inWorld, limits.swingSpeed);
        if (share < 0 && start !== aim) break;
        inWorld.x = lerp(start.x, inWorld.x, Math.max(0, share));
        inWorld.y = lerp(start.y, inWorld.y, Math.max(0, share));
        const trouble = this.troubleOf(inWorld);
        const cost =
          fixed + trouble + COST.miss * ((landed.growing.x - wanted.x) ** 2 + (landed.growing.y - wanted.y) ** 2);
        if (cost < least) [least, best.end, best.foothold, best.trouble] = [cost, end, { ...inWorld }, trouble];
        if (relief.x === 0 && relief.y === 0) break;
        foothold.x += relief.x;
        foothold.y += relief.y;
      }
    }
    return best;
  }

  private landAt(end: number): void {
    const { time, present, outlook } = this.predicament;
    this.end = end;
    this.growth = Math.exp(present.rate * (end - time));
    outlook.offsetAt(offset, this.parts, this.growth, end);
    lifted.x = -offset.x;
    lifted.y = -offset.y;
  }

  /** It also sets `foothold`, `landed` and `relief`. */
  private troubleOf({ x, y }: XY): number {
    const { present, limits } = this.predicament;
    toStepFrame(foothold, x, y, present);
    landOn(landed, this.parts, this.growth, offset, foothold);
    return (
      TROUBLE.untakeable * excessOf(foothold, offset, limits) ** 2 +
      TROUBLE.unsafe * unsafety(this.prospect.bounds, landed.growing.x, landed.growing.y) +
      troubleAfter(this.prospect, this.end, landed, lifted, relief)
    );
  }
}

/** The step to take in place of the planner's, or null if that stands, and the limits that it was judged by. */
export interface Ruling {
  rescue: Rescue | null;
  isUtmost: boolean;
}

/** A swing that `hasLeft` its curve cannot go back to it, so it always gets a step of its own. */
export function ruleOn(predicament: Predicament, hasLeft: boolean): Ruling {
  const review = new Review(predicament);
  if (review.wishWillDo() && !hasLeft) return { rescue: null, isUtmost: false };
  const rescue = review.bestStep();
  if (rescue.trouble < INSTANT || !predicament.utmost) return { rescue, isUtmost: false };
  // No step within the limits is safe. A wish that passes them, and is, beats a fall that keeps to them.
  const bolder = new Review({ ...predicament, limits: predicament.utmost });
  if (!bolder.wishWillDo()) return { rescue, isUtmost: false };
  return { rescue: hasLeft ? bolder.bestStep() : null, isUtmost: true };
}

/** In order. */
function landingTimes({ time, present, limits, phase, mayRetime }: Predicament): number[] {
  const { start, end } = present;
  if (!mayRetime || end - time < COMMITMENT - INSTANT) return [end];
  const descent = ((1 - phase) * limits.shortestTime) / MOST_HASTE;
  const earliest = Math.max(start + limits.shortestTime, time + Math.max(COMMITMENT, descent));
  const first = Math.min(0, Math.ceil((earliest - end - INSTANT) / REVIEW_INTERVAL));
  const last = Math.max(0, Math.floor((start + limits.longestTime - end + INSTANT) / REVIEW_INTERVAL));
  return Array.from({ length: last - first + 1 }, (_, i) => end + (first + i) * REVIEW_INTERVAL);
}
