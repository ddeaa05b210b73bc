// The one check of a run, for a teacher's exercise and a lesson's challenge alike: it must walk, and meet every goal.
import type { Result } from "../../simulation/result.ts";
import { MEASURES, type MeasureName } from "./measures.ts";

export interface Goal {
  metric: MeasureName;
  atLeast?: number;
  atMost?: number;
}

export interface Check extends Goal {
  value: number | null;
  met: boolean;
}

export interface Verdict {
  /** Null if it is not graded: nothing is known to be wrong with the answer, and `why` says what stood in the way. */
  passed: boolean | null;
  why: string;
  walked: boolean;
  goals: Check[];
}

export const near = (metric: MeasureName, value: number, within: number): Goal => ({
  metric,
  atLeast: value - within,
  atMost: value + within,
});

/** One goal for each metric, with the tightest of its bounds. */
export function byMetric(goals: readonly Goal[]): Goal[] {
  return [...new Set(goals.map(({ metric }) => metric))].map((metric) => {
    const tightest = (bound: "atLeast" | "atMost", pick: typeof Math.max) => {
      const values = goals.flatMap((goal) => (goal.metric === metric ? (goal[bound] ?? []) : []));
      return values.length ? pick(...values) : undefined;
    };
    return { metric, atLeast: tightest("atLeast", Math.max), atMost: tightest("atMost", Math.min) };
  });
}

export const figure = (value: number): string =>
  String(Number(value.toFixed(9)) && Number(value.toPrecision(4))).replace("-", "−");

/** As in "at least 0.12 m". */
export function boundsOf({ metric, atLeast, atMost }: Goal): string {
  const [low, high] = [atLeast, atMost].map((bound) => (bound === undefined ? null : figure(bound)));
  return `${low && high ? `from ${low} to ${high}` : low ? `at least ${low}` : `at most ${high}`} ${MEASURES[metric].unit}`.trim();
}

/** As in "Narrowest step at least 0.12 m; Mean speed from 0.3 to 0.4 m/s". */
export const goalsText = (goals: readonly Goal[]): string =>
  byMetric(goals)
    .map((goal) => `${MEASURES[goal.metric].label} ${boundsOf(goal)}`)
    .join("; ");

export const measuredIn = ({ metric, value }: Check): string =>
  value === null ? "not measured" : `${figure(value)} ${MEASURES[metric].unit}`.trim();

export function judge(result: Result, goals: readonly Goal[]): Verdict {
  const { outcome } = result;
  const checks = goals.map((goal): Check => {
    const { atLeast = -Infinity, atMost = Infinity } = goal;
    const value = MEASURES[goal.metric].read(result);
    return { ...goal, value, met: value !== null && value >= atLeast && value <= atMost };
  });
  const faults =
    outcome.status === "fell"
      ? [`It fell at ${outcome.time.toFixed(2)} s.`]
      : checks
          .filter(({ met }) => !met)
          .map((check) => `${MEASURES[check.metric].label} is ${measuredIn(check)}; it must be ${boundsOf(check)}.`);
  const why = faults.join(" ") || "It walks, and meets every goal.";
  return { passed: faults.length === 0, why, walked: outcome.status === "walked", goals: checks };
}
