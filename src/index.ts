// The library. Whatever is exported here stays in every later release, so it is kept small.

export type { ControllerFunction } from "./control/outside/protocol.ts";
export type { PlannerFunction, StepFunction } from "./control/stepping/planners/custom/function.ts";
export { simulate } from "./library.ts";
export { presets } from "./scenario/presets/index.ts";
export type { Scenario, ScenarioInput } from "./scenario/schema.ts";
export type { Result } from "./simulation/result.ts";
