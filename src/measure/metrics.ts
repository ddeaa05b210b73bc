import { TREADMILL } from "../deck/deck.ts";
import type { Robot } from "../robots/robot.ts";
import { sideSign } from "../robots/sides.ts";
import type { Footing } from "./footing.ts";
import type { StepRecord, Tracking } from "./landing.ts";

/** The first landings settle the start from standing, and are left out of the speeds. */
export const SETTLING_LANDINGS = 4;
/** Likewise for the path error, s. */
export const SETTLING_TIME = 2;

/** Each is null where the run has too few landings, or does not measure it. */
export interface Metrics extends Footing {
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

/** An error is NaN with no settled steps, and where nothing was asked for. */
const known = (value: number) => (Number.isNaN(value) ? null : value);

/** In one pass, since a map does this for every cell. */
export function stepMetrics(steps: readonly StepRecord[]): Metrics {
  let [narrowestStep, margin, pushMargin, recoveredSteps] = [Infinity, Infinity, Infinity, 0];
  let [settled, speedError, momentumError, travel, duration] = [0, 0, 0, 0, 0];
  const tracked: Tracking[] = [];
  for (const step of steps) {
    narrowestStep = Math.min(narrowestStep, stepWidthOf(step));
    margin = Math.min(margin, step.margin);
    pushMargin = Math.min(pushMargin, step.pushMargin);
    if (step.recovered !== "kept") recoveredSteps++;
    if (step.index < SETTLING_LANDINGS) continue;
    settled++;
    speedError += step.speedError;
    momentumError += step.momentumError;
    travel += step.travel;
    duration += step.duration;
    if (step.tracking) tracked.push(step.tracking);
  }
  return {
    speedError: known(speedError / settled),
    meanSpeed: settled ? travel / settled / (duration / settled) + 0 : null,
    narrowestStep: steps.length ? narrowestStep : null,
    pathError: null,
    momentumError: known(momentumError / settled),
    edgeMargin: null,
    comHeightError: perTick(tracked, "height"),
    swingError: perTick(tracked, "swing"),
    swingErrorPeak: tracked.length ? tracked.reduce((peak, step) => Math.max(peak, step.swingPeak), 0) : null,
    swingAngleError: perTick(tracked, "swingAngle"),
    margin: steps.length ? margin : null,
    pushMargin: steps.length ? pushMargin : null,
    recoveredSteps,
    liftsAt: null,
    slipsAt: null,
  };
}

export const RECENT_STEPS = 4;

export type LastSteps = Pick<Metrics, "meanSpeed" | "speedError" | "narrowestStep">;

/** How the walk is going at the last of those landings. */
export function lastStepsOf(steps: readonly StepRecord[]): LastSteps {
  const { meanSpeed, speedError, narrowestStep } = stepMetrics(steps.slice(-RECENT_STEPS));
  return { meanSpeed, speedError, narrowestStep };
}

const total = (steps: readonly Tracking[], key: keyof Tracking) => steps.reduce((sum, step) => sum + step[key], 0);
const perTick = (steps: readonly Tracking[], key: keyof Tracking) =>
  steps.length ? total(steps, key) / total(steps, "ticks") : null;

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
