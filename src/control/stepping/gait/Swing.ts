// Leads the swing foot: to the planner's foothold along the usual curves, or to recovery's by a detour.

import type { StepLimits } from "../../../alip/capture.ts";
import type { Planes } from "../../../alip/pendulum.ts";
import { nearestTakeable } from "../../../alip/stepLimits.ts";
import type { Deck } from "../../../deck/deck.ts";
import { newSample } from "../../../deck/motion.ts";
import { lerp } from "../../../math/scalars.ts";
import type { XY } from "../../../math/vectors.ts";
import { fromStepFrame, toStepFrame } from "../../../measure/stance.ts";
import type { Robot } from "../../../robots/robot.ts";
import type { StepPlan } from "../planners/planner.ts";
import type { Detour, FootMotion } from "./detour.ts";
import { coastingPoint, peakSpeed, sampleDetour } from "./detour.ts";
import { Outlook } from "./Outlook.ts";
import { ruleOn } from "./recovery.ts";
import type { Step } from "./step.ts";
import { retime } from "./step.ts";
import type { Curves, Targets } from "./targets.ts";
import { perOutput, sampleTargets } from "./targets.ts";
import type { Warp } from "./warp.ts";
import { phaseAt, warpTo } from "./warp.ts";

/** Plain data, begun afresh at each lift-off. */
export interface SwingState {
  /** When the step is next reviewed, s; never, unless recovery is on or the planner chooses its time. */
  reviewAt: number;
  /** When the planner would have it end, s. */
  wishedEnd: number;
  /** With recovery: the CoM from the support foot at the landing, as the planner predicted it at lift-off. */
  foreseen: XY | null;
  warp: Warp | null;
  detour: Detour | null;
  /** With recovery: the foothold at the last review, and how fast it may follow the planner's from there, m/s. */
  leash: { time: number; from: XY; speed: number; isUtmost: boolean } | null;
}

/** What the swing needs of the walker. */
interface Walk {
  state: { present: Step; next: Step; curves: Curves; swing: SwingState; surprises: number };
  plans: StepPlan;
  expected: Deck;
  limits: StepLimits;
  utmost: StepLimits;
  mayPassLimits: boolean;
  robot: Pick<Robot, "size">;
}

/** The share of the speed that is left over which the foothold may use. Moving it also stretches the curve. */
const SPARE_SHARE = 0.6;
/** After this many steps in a row that end so far from the prediction, m, the planner's deck is plainly not the real one. */
export const MISLED = { steps: 2, miss: 0.15 };

const phase = newSample();
const targets = perOutput(newSample);
const [foothold, offset] = [
  { x: 0, y: 0 },
  { x: 0, y: 0 },
];

export const newSwing = ({ start, end }: Step, isReviewed: boolean): SwingState => ({
  reviewAt: isReviewed ? start : Infinity,
  wishedEnd: end,
  foreseen: null,
  warp: null,
  detour: null,
  leash: null,
});

export class Swing {
  private outlook: Outlook | undefined;

  constructor(private readonly walk: Walk) {}

  targetsAt(out: Targets, time: number): Targets {
    const { present, curves, swing } = this.walk.state;
    sampleTargets(out, curves, phaseAt(phase, present, swing.warp, time), this.walk.robot.size);
    if (swing.detour) sampleDetour(out.swingX, out.swingY, swing.detour, present.end, time);
    return out;
  }

  /** Points the curves at the foothold. Between reviews, recovery lets it follow the planner's only within the limits. */
  aim(time: number, plans: StepPlan): void {
    const { limits, utmost, state } = this.walk;
    const { present, curves, swing } = state;
    foothold.x = swing.detour ? swing.detour.to.x : plans.x.foothold;
    foothold.y = swing.detour ? swing.detour.to.y : plans.y.foothold;
    if (swing.leash && !swing.detour) {
      toStepFrame(offset, plans.x.predictedOffset, plans.y.predictedOffset, present);
      nearestTakeable(
        toStepFrame(foothold, foothold.x, foothold.y, present),
        offset,
        swing.leash.isUtmost ? utmost : limits,
      );
      fromStepFrame(foothold, foothold, present);
      const { from, speed } = swing.leash;
      const distance = Math.sqrt((foothold.x - from.x) ** 2 + (foothold.y - from.y) ** 2);
      const share = (speed * Math.max(0, time - swing.leash.time)) / distance;
      if (share < 1)
        Object.assign(foothold, { x: lerp(from.x, foothold.x, share), y: lerp(from.y, foothold.y, share) });
    }
    curves.swingX.to = foothold.x;
    curves.swingY.to = foothold.y;
  }

  /** Takes in the leash's slack, which a wish that suddenly runs off would otherwise use all at once. Call `aim` first. */
  tighten(time: number): void {
    const { curves, swing } = this.walk.state;
    if (swing.leash) swing.leash = { ...swing.leash, time, from: { x: curves.swingX.to, y: curves.swingY.to } };
  }

  /** Makes the step end then, with no jump in any target or its rate. */
  retime(time: number, end: number): void {
    const { present, next, swing } = this.walk.state;
    if (swing.detour) swing.detour = { time, from: this.motionAt(time), to: swing.detour.to };
    swing.warp = warpTo(phaseAt(phase, present, swing.warp, time), time, end);
    retime(present, next, end);
  }

  /** True of a step that recovery has left alone, and that ends far from what was foreseen. */
  endsInSurprise({ x, y }: Planes): boolean {
    const { foreseen, detour } = this.walk.state.swing;
    if (!foreseen || detour) return false;
    return Math.hypot(x.offset - foreseen.x, y.offset - foreseen.y) > MISLED.miss * this.walk.robot.size;
  }

  /** Lets recovery look at the step, for which the planner will ask `lastPlans` as it lands. Returns when it should end. */
  review(sensed: Planes & { time: number }, lastPlans: StepPlan, mayRetime: boolean): number {
    const { time } = sensed;
    const { plans, limits, state } = this.walk;
    const utmost = this.walk.mayPassLimits ? this.walk.utmost : null;
    const { present, next, curves, swing } = state;
    const wish = { x: lastPlans.x.foothold, y: lastPlans.y.foothold };
    swing.foreseen ??= { x: plans.x.predictedOffset, y: plans.y.predictedOffset };
    // Looking ahead on the wrong deck would raise false alarms, so the wish is only kept within the legs' reach.
    if (utmost && state.surprises >= MISLED.steps) {
      swing.leash = { time, from: wish, speed: Infinity, isUtmost: true };
      return present.end;
    }
    const motion = this.motionAt(time);
    const aim = { x: curves.swingX.to, y: curves.swingY.to };
    // As the foot lifts, it is not yet heading anywhere.
    if (!swing.leash) coastingPoint(aim, motion, 0);
    const { value } = phaseAt(phase, present, swing.warp, time);
    const { rescue, isUtmost } = ruleOn(
      {
        time,
        state: sensed,
        present,
        stepTime: next.duration,
        outlook: this.lookOut(),
        limits,
        utmost,
        wish,
        wishedEnd: swing.wishedEnd,
        swing: motion,
        phase: value,
        aim,
        mayRetime,
      },
      swing.detour !== null,
    );
    const from = { x: curves.swingX.to, y: curves.swingY.to };
    const speed = SPARE_SHARE * Math.max(0, limits.swingSpeed - peakSpeed(motion, present.end - time, from));
    swing.leash = { time, from, speed, isUtmost };
    if (rescue) swing.detour = { time, from: motion, to: rescue.foothold };
    return rescue?.end ?? present.end;
  }

  private motionAt(time: number): FootMotion {
    const { swingX, swingY } = this.targetsAt(targets, time);
    return { x: { ...swingX }, y: { ...swingY } };
  }

  /** Far enough for this step, the next, and the start of the third. */
  private lookOut(): Outlook {
    const { expected, limits, state } = this.walk;
    const { outlook } = this;
    const span =
      Math.max(state.swing.wishedEnd - state.present.start, limits.longestTime) +
      limits.longestTime +
      limits.shortestTime;
    if (outlook?.deck === expected && outlook.step === state.present && outlook.span === span) return outlook;
    this.outlook = new Outlook(expected, state.present, span);
    return this.outlook;
  }
}
