import type { Choice } from "../../../scenario/fields.ts";
import { fieldAt, lookUp } from "../../../scenario/paths.ts";
import type { Scenario } from "../../../scenario/schema.ts";

/** The planners that this scenario can run. */
export function plannersFor(scenario: Scenario): [value: string, name: string][] {
  const { options } = fieldAt("planner") as Choice;
  return Object.entries(options).filter(([value]) => value !== "custom" || lookUp(scenario, ["code"]));
}
