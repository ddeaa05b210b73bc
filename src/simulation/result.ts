// What the library's callers see. Its types must not lead to MuJoCo's, which they do not have.

import type { PlannerFunction, StepFunction } from "../control/stepping/planners/custom/function.ts";
import type { Outcome } from "../measure/falls.ts";
import type { Landing } from "../measure/landing.ts";
import type { LastSteps, Metrics } from "../measure/metrics.ts";
import type { Scenario, ScenarioInput, Settings } from "../scenario/schema.ts";

export interface Result {
  version: 1;
  /** With every default filled in. Running it again gives this result. */
  scenario: Scenario;
  outcome: Outcome;
  landings: Landing[];
  metrics: Metrics;
  /** Those in force as the run ended or the robot fell. The scenario's own are those that it started with. */
  finalSettings: Settings;
  /** What the page shows under its portraits, at that time. */
  lastSteps: LastSteps & { time: number };
  /** What the run had to ignore, a foot that would not have held, and a failure of the physics. */
  warnings: string[];
}

export type WithOwnPlanner = Omit<ScenarioInput, "planner"> & { planner: PlannerFunction | { step: StepFunction } };
