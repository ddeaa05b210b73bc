import { TREADMILL } from "../deck/deck.ts";
import { mean } from "../math/scalars.ts";
import type { Robot } from "../robots/robot.ts";
import { sideSign } from "../robots/sides.ts";
import type { StepRecord, Tracking } from "./landing.ts";

/** The first landings settle the start from standing, and are left out of the speeds. */
export const SETTLING_LANDINGS = 4;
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
  /** Mean Ly − desired Ly, with its sign, from the fifth landing on, kg·m²/s. */
  momentumError: number | null;
  /** On the treadmill: the least distance from a landing sole to the edge, m. Negative if it overhung. */
  edgeMargin: number | null;
  /** In the full model, over every tick of the steps from the fifth on: the CoM height's mean error, m. */
  comHeightError: number | null;
  /** Likewise the swing foot's mean and greatest distance from its target, m, and its mean angle from it, rad. */
  swingError: number | null;
  swingErrorPeak: number | null;
  swingAngleError: number | null;
  /** The least margin just after any landing, m, and the 0.1 s push that would have used it up, N. */
  margin: number | null;
  pushMargin: number | null;
  /** How many steps recovery moved or retimed. */
  recoveredSteps: number;
}

export const stepWidthOf = ({ support, stepY }: StepRecord): number => -sideSign(support) * stepY;

const leastOf = (steps: readonly StepRecord[], read: (step: StepRecord) => number) =>
  steps.length ? steps.reduce((least, step) => Math.min(least, read(step)), Infinity) : null;

export function stepMetrics(steps: readonly StepRecord[]): Metrics {
  const settled = steps.filter((step) => step.index >= SETTLING_LANDINGS);
  const travel = mean(settled.map((step) => step.travel));
  const duration = mean(settled.map((step) => step.duration));
  return {
    speedError: mean(settled.map((step) => step.speedError)),
    meanSpeed: travel === null || duration === null ? null : travel / duration + 0,
    narrowestStep: leastOf(steps, stepWidthOf),
    pathError: null,
    momentumError: mean(settled.map((step) => step.momentumError)),
    edgeMargin: null,
    ...trackingMetrics(settled.flatMap((step) => step.tracking ?? [])),
    margin: leastOf(steps, (step) => step.margin),
    pushMargin: leastOf(steps, (step) => step.pushMargin),
    recoveredSteps: steps.filter(({ recovered }) => recovered !== "kept").length,
  };
}

function trackingMetrics(steps: readonly Tracking[]) {
  const total = (key: keyof Tracking) => steps.reduce((sum, step) => sum + step[key], 0);
  const perTick = (key: keyof Tracking) => (steps.length ? total(key) / total("ticks") : null);
  return {
    comHeightError: perTick("height"),
    swingError: perTick("swing"),
    swingErrorPeak: steps.length ? steps.reduce((peak, step) => Math.max(peak, step.swingPeak), 0) : null,
    swingAngleError: perTick("swingAngle"),
  };
}

export function treadmillMargin(steps: readonly StepRecord[], { sole }: Robot): number | null {
  const margins = steps.map(({ foothold, footYaw }) => {
    const cos = Math.abs(Math.cos(footYaw));
    const sin = Math.abs(Math.sin(footYaw));
    return Math.min(
      (TREADMILL.length - cos * sole.length - sin * sole.width) / 2 - Math.abs(foothold.x),
      (TREADMILL.width - sin * sole.length - cos * sole.width) / 2 - Math.abs(foothold.y),
    );
  });
  return margins.length ? margins.reduce((least, margin) => Math.min(least, margin)) : null;
}
