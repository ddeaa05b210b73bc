// Goals that no answer can meet. An exercise that has one still opens and grades, since an earlier release let it be shared.

import { SETTLING_LANDINGS } from "../../measure/metrics.ts";
import { settingsInForce } from "../../scenario/inForce.ts";
import type { Scenario, Settings } from "../../scenario/schema.ts";
import type { Exercise } from "./exercise.ts";
import { byMetric, figure, type Goal } from "./goals.ts";
import { MEASURES, type MeasureName } from "./measures.ts";

const TRACKING: MeasureName[] = ["comHeightError", "swingError", "swingErrorPeak", "swingAngleError"];
const SETTLED: MeasureName[] = ["speedError", "meanSpeed", "momentumError", ...TRACKING];
const NEVER_NEGATIVE: MeasureName[] = ["speedError", "pathError", "pushMargin", "recoveredSteps", ...TRACKING];

const atAnyTime = (scenario: Scenario, holds: (settings: Settings) => boolean) =>
  [0, ...scenario.changes.slice(0, 100).map(({ time }) => time), Infinity].some((time) =>
    holds(settingsInForce(scenario, time)),
  );

/** What a goal needs of the run, and the controls by which a student could provide it. */
const NEEDS: { of(goal: Goal): boolean; has(scenario: Scenario): boolean; controls: string[]; says: string }[] = [
  {
    of: ({ metric }) => TRACKING.includes(metric),
    has: ({ model }) => model === "full",
    controls: ["model"],
    says: "is measured only in full physics",
  },
  {
    of: ({ metric }) => metric === "edgeMargin",
    has: ({ deck }) => deck.kind === "treadmill",
    controls: ["deck.kind"],
    says: "is measured only on the treadmill",
  },
  {
    of: ({ metric }) => metric === "pathError",
    has: (scenario) => atAnyTime(scenario, ({ path }) => path.follow !== "none"),
    controls: ["path.follow"],
    says: "is measured only where the robot follows a path",
  },
  {
    of: ({ metric, atLeast = 0 }) => metric === "recoveredSteps" && atLeast > 0,
    has: (scenario) => atAnyTime(scenario, ({ gait }) => gait.recovery !== "none"),
    controls: ["gait.recovery"],
    says: "is 0 without recovery",
  },
  {
    of: ({ metric }) => SETTLED.includes(metric),
    has: (scenario) =>
      atAnyTime(scenario, ({ gait }) => scenario.duration + 1e-9 >= (SETTLING_LANDINGS + 1) * gait.stepTime),
    controls: ["gait.stepTime", "gait.recovery", "duration", "code"],
    says: "is measured from the fifth landing on, and the run ends before that",
  },
];

function faultOf(goal: Goal, { scenario, controls }: Exercise): string | undefined {
  const { metric, atLeast = -Infinity, atMost = Infinity } = goal;
  if (atLeast > atMost) return `cannot be both at least ${figure(atLeast)} and at most ${figure(atMost)}`;
  if (atMost < 0 && NEVER_NEGATIVE.includes(metric)) return "is never negative";
  const lacks = (need: (typeof NEEDS)[number]) =>
    need.of(goal) && !need.has(scenario) && !need.controls.some((path) => controls.includes(path));
  return NEEDS.find(lacks)?.says;
}

/** Null if no such goal is seen. That does not prove that it can be passed. */
export function whyUnmeetable(exercise: Exercise): string | null {
  for (const goal of byMetric(exercise.goals)) {
    const fault = faultOf(goal, exercise);
    if (fault) return `No run can pass: “${MEASURES[goal.metric].label}” ${fault}.`;
  }
  return null;
}
