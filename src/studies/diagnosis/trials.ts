// The same run with something changed.

import { withSettings } from "../../scenario/parse.ts";
import type { Change, Scenario } from "../../scenario/schema.ts";
import { simulateChecked } from "../../simulation/simulate.ts";

export type Changes = Change["set"];

/** A run that fell. */
export interface Fallen {
  scenario: Scenario;
  time: number;
}

export async function walksWith(scenario: Scenario, set: Changes): Promise<boolean> {
  return (await simulateChecked(withSettings(scenario, set))).outcome.status === "walked";
}
