// The largest survivable push: the paper's push, at the greatest force after which the run still walks to its end.
import type { Quantity } from "../../scenario/fields.ts";
import { fieldAt } from "../../scenario/paths.ts";
import type { Scenario } from "../../scenario/schema.ts";
import { walk } from "../../simulation/simulate.ts";
import { withTestPush } from "./testPush.ts";

/** N. The search starts at the paper's force, and ends at the most that a scenario allows. */
const FIRST_FORCE = 200;
const MAX_FORCE = (fieldAt("pushes.0.force.0") as Quantity).max;

/** In whole newtons, for a scenario that walks when left alone: it survives this force, and not one newton more. */
export async function largestPush(scenario: Scenario): Promise<number> {
  let survived = 0;
  let fell = Infinity;
  while (fell - survived > 1 && survived < MAX_FORCE) {
    const doubled = Math.min(MAX_FORCE, Math.max(FIRST_FORCE, 2 * survived));
    const force = fell === Infinity ? doubled : Math.floor((survived + fell) / 2);
    const { outcome } = await walk(withTestPush(scenario, force));
    if (outcome.status === "walked") survived = force;
    else fell = force;
  }
  return survived;
}
