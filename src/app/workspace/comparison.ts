// The two runs that a workspace shows.
import type { Choice } from "../../scenario/fields.ts";
import { fieldAt } from "../../scenario/paths.ts";
import type { Scenario } from "../../scenario/schema.ts";
import type { Comparison, Workspace } from "./Workspace.ts";

const MODELS = (fieldAt("model") as Choice).options;

/** One that is made from the first has its pushes. */
export function comparedScenario(scenario: Scenario, comparison: Comparison): Scenario {
  const { changes } = scenario;
  if (comparison.kind === "kept") return comparison.scenario;
  if (comparison.kind === "before")
    return { ...scenario, changes: changes.filter(({ time }) => time < comparison.time) };
  if (comparison.kind === "model") return { ...scenario, model: scenario.model === "full" ? "reduced" : "full" };
  return {
    ...scenario,
    planner: scenario.planner === "static" ? "drs" : "static",
    changes: changes.map(({ time, set: { planner: _, ...set } }) => ({ time, set })),
  };
}

export function secondScenario({ walk, comparison, log }: Workspace): Scenario | null {
  if (log) return log.isCompared ? walk.scenario : null;
  return comparison && comparedScenario(walk.scenario, comparison);
}

/** Each named for what sets it apart. `planner` is the one in force. Null while there is only one. */
export function runNames({ walk, comparison, log }: Workspace, planner: string): [string, string] | null {
  if (log) return log.isCompared ? ["The log", "Simulation"] : null;
  if (!comparison) return null;
  if (comparison.kind === "kept") return ["This run", comparison.name];
  if (comparison.kind === "before") return ["As changed", `Before ${Number(comparison.time.toFixed(2))} s`];
  const second = comparedScenario(walk.scenario, comparison);
  return comparison.kind === "model" ? [MODELS[walk.scenario.model], MODELS[second.model]] : [planner, second.planner];
}
