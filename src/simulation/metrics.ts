import { sideSign } from "../digit/body.ts";
import { mean } from "../math/scalars.ts";
import type { StepRecord } from "./landing.ts";

/** The first landings settle the start from standing, and are left out of the speeds. */
const SETTLING_LANDINGS = 4;
/** Likewise for the path error, s. */
export const SETTLING_TIME = 2;

/** Each is null where the run has too few landings, or does not measure it. */
export interface Metrics {
  /** Mean |Ly − desired Ly| / (mass × CoM height), from the fifth landing on, m/s. */
  speedError: number | null;
  /** The CoM's forward speed relative to the deck over the same steps, m/s. */
  meanSpeed: number | null;
  /** The least sideways distance between the feet at any landing, m. Negative if they crossed. */
  narrowestStep: number | null;
  /** The CoM's greatest distance from the path after the first 2 s, m. */
  pathError: number | null;
}

export const stepWidthOf = ({ support, stepY }: StepRecord): number => -sideSign(support) * stepY;

export function stepMetrics(steps: readonly StepRecord[]): Metrics {
  const settled = steps.filter((step) => step.index >= SETTLING_LANDINGS);
  const travel = mean(settled.map((step) => step.travel));
  const duration = mean(settled.map((step) => step.duration));
  return {
    speedError: mean(settled.map((step) => step.speedError)),
    meanSpeed: travel === null || duration === null ? null : travel / duration + 0,
    narrowestStep: steps.length ? steps.reduce((least, step) => Math.min(least, stepWidthOf(step)), Infinity) : null,
    pathError: null,
  };
}
