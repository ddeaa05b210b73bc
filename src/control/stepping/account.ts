// The stepping controller's own account of a step.
import type { Planes } from "../../alip/pendulum.ts";
import { turned } from "../../math/vectors.ts";
import type { Account, Recovered } from "../../measure/landing.ts";
import type { Walker } from "./gait/walker.ts";

export function recoveredIn({ state: { swing, curves, present }, plans }: Walker): Recovered {
  if (swing.detour && Math.abs(present.end - swing.wishedEnd) > 1e-6) return "retimed";
  return Math.abs(curves.swingX.to - plans.x.foothold) + Math.abs(curves.swingY.to - plans.y.foothold) > 1e-6
    ? "moved"
    : "kept";
}

/** Just before the landing, once the walker has planned from `sensed`. */
export function accountOf(walker: Walker, sensed: Planes): Account {
  const { x, y } = walker.plans;
  const toHeading = -walker.state.present.heading;
  return {
    wish: turned(sensed.x.offset + x.foothold, sensed.y.offset + y.foothold, toHeading),
    recovered: recoveredIn(walker),
    reasons: Number.isNaN(x.forGoal)
      ? null
      : {
          offset: turned(x.predictedOffset, y.predictedOffset, toHeading),
          momentum: turned(x.forMomentum, y.forMomentum, toHeading),
          goal: turned(x.forGoal, y.forGoal, toHeading),
          deck: turned(x.forDeck, y.forDeck, toHeading),
        },
  };
}
