// How one planner does over a set of presets, and against a push.

import { mean } from "../../math/scalars.ts";
import type { Outcome } from "../../measure/falls.ts";
import { parseScenario } from "../../scenario/parse.ts";
import { withValue } from "../../scenario/paths.ts";
import { presets } from "../../scenario/presets/index.ts";
import type { Scenario } from "../../scenario/schema.ts";
import { walk } from "../../simulation/simulate.ts";
import { weakestPush } from "./weakestPush.ts";

export const COURSES = ["case-a", "case-b", "case-c", "case-d", "push", "walkway", "heave", "swell", "small-boat"];
/** Of a stride of case D, at which it is pushed from each side. */
const MOMENTS = 4;

export interface Contestant extends Pick<Scenario, "model" | "planner" | "code"> {
  recovery: Scenario["gait"]["recovery"];
}

export interface Score extends Contestant {
  /** In the order of `COURSES`. */
  runs: { outcome: Outcome; speedError: number | null }[];
  walked: number;
  /** Over those that it walked, m/s. */
  speedError: number | null;
  /** Sideways, N. */
  largestPush: number;
}

export async function scoreOf(contestant: Contestant): Promise<Score> {
  const { recovery, ...rest } = contestant;
  const on = (name: string) => parseScenario(withValue({ ...presets[name], ...rest }, "gait.recovery", recovery));
  const runs: Score["runs"] = [];
  for (const name of COURSES) {
    const { outcome, metrics } = await walk(on(name));
    runs.push({ outcome, speedError: metrics.speedError });
  }
  const errors = runs.flatMap(({ outcome, speedError }) => (outcome.status === "walked" ? (speedError ?? 0) : []));
  const largestPush = await weakestPush(on("case-d"), "y", MOMENTS);
  return { ...contestant, runs, walked: errors.length, speedError: mean(errors), largestPush };
}

/** Most presets walked, then the least speed error to a mm/s, then the largest push. */
export const ranked = (scores: readonly Score[]): Score[] => {
  const error = ({ speedError }: Score) => Math.round(1000 * (speedError ?? 0));
  return scores.toSorted((a, b) => b.walked - a.walked || error(a) - error(b) || b.largestPush - a.largestPush);
};
