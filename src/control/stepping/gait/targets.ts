// The gait generator: a Bézier curve in the phase of the step for each output that moves. The others are
// constant: the trunk upright, the swing foot flat, the arms as they stand.
import { newSample, type Sample } from "../../../deck/motion.ts";
import { bezier, EVEN, SOFT, SWING_HEIGHT } from "./bezier.ts";

/** Lengths in m, angles in rad, along the world's axes. */
export interface Outputs<Value> {
  /** Above the support sole. */
  comHeight: Value;
  trunkYaw: Value;
  /** The swing ankle, from the CoM. */
  swingX: Value;
  swingY: Value;
  /** The swing sole, above the deck. */
  swingHeight: Value;
  swingYaw: Value;
}

/** An output's value at lift-off and at landing. */
export interface Span {
  from: number;
  to: number;
}

export type Curves = Outputs<Span>;
export type Targets = Outputs<Sample>;

export const perOutput = <Value>(create: () => Value): Outputs<Value> => ({
  comHeight: create(),
  trunkYaw: create(),
  swingX: create(),
  swingY: create(),
  swingHeight: create(),
  swingYaw: create(),
});

const AT_REST = newSample();
const soft = newSample();
const even = newSample();
const arch = newSample();

/** The targets at a phase from 0 to 1, which comes with its rates in time. Past 1 they hold still. `size` scales the lift. */
export function sampleTargets(out: Targets, curves: Curves, phase: Sample, size = 1): Targets {
  const held = Math.min(phase.value, 1);
  const pace = phase.value > 1 ? AT_REST : phase;
  bezier(soft, SOFT, held);
  bezier(even, EVEN, held);
  bezier(arch, SWING_HEIGHT, held);
  along(out.comHeight, curves.comHeight, soft, pace);
  along(out.trunkYaw, curves.trunkYaw, even, pace);
  along(out.swingX, curves.swingX, soft, pace);
  along(out.swingY, curves.swingY, soft, pace);
  along(out.swingYaw, curves.swingYaw, soft, pace);
  along(out.swingHeight, curves.swingHeight, soft, pace);
  out.swingHeight.value += size * arch.value;
  out.swingHeight.rate += size * arch.rate * pace.rate;
  out.swingHeight.acceleration += size * (arch.acceleration * pace.rate * pace.rate + arch.rate * pace.acceleration);
  return out;
}

function along(out: Sample, { from, to }: Span, share: Sample, pace: Sample): void {
  out.value = from + (to - from) * share.value;
  out.rate = (to - from) * share.rate * pace.rate;
  out.acceleration =
    (to - from) * share.acceleration * pace.rate * pace.rate + (to - from) * share.rate * pace.acceleration;
}

/** After the curves' ends have jumped from those of `before`, moves their starts so that no target jumps at `phase`. */
export function keepContinuous(curves: Curves, before: Curves, phase: number): void {
  for (const name of Object.keys(curves) as (keyof Curves)[]) {
    const share = bezier(soft, name === "trunkYaw" ? EVEN : SOFT, phase).value;
    curves[name].from -= ((curves[name].to - before[name].to) * share) / (1 - share);
  }
}
