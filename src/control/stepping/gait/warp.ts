// The phase of a step that has been retimed. It keeps its value and its rate, and eases to the rate that ends it on time.
import type { Sample } from "../../../deck/motion.ts";
import { phaseOf } from "../../../measure/stance.ts";
import type { Step } from "./step.ts";

/** s. */
const EASE = 0.03;

export interface Warp {
  time: number;
  phase: number;
  rate: number;
  finalRate: number;
  ease: number;
}

export function phaseAt(out: Sample, step: Step, warp: Warp | null, time: number): Sample {
  if (!warp) {
    out.value = phaseOf(step, time);
    out.rate = 1 / step.duration;
    out.acceleration = 0;
    return out;
  }
  const { phase, rate, finalRate, ease } = warp;
  const since = Math.max(0, time - warp.time);
  const left = (rate - finalRate) * Math.exp(-since / ease);
  out.value = phase + finalRate * since + ease * (rate - finalRate - left);
  out.rate = finalRate + left;
  out.acceleration = -left / ease;
  return out;
}

/** From `present`, the phase at `time`, to 1 at `end`. */
export function warpTo({ value: phase, rate }: Sample, time: number, end: number): Warp {
  // Easing may use up at most half of what is left, or the phase would have to run backward.
  const ease = Math.min(EASE, (1 - phase) / rate / 2);
  const eased = ease * (1 - Math.exp((time - end) / ease));
  return { time, phase, rate, ease, finalRate: (1 - phase - rate * eased) / (end - time - eased) };
}
