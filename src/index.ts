// The library. Whatever is exported here stays in every later release, so it is kept small.

export { simulate } from "./library.ts";
export type { PlannerFunction, StepFunction } from "./planners/custom/function.ts";
export { presets } from "./scenario/presets/index.ts";
export type { Scenario, ScenarioInput } from "./scenario/schema.ts";
export type { Result } from "./simulation/simulate.ts";
