// The paper's push, as a sweep adds it to a run.

import { InputError } from "../../scenario/errors.ts";
import { settingsInForce } from "../../scenario/inForce.ts";
import type { Scenario } from "../../scenario/schema.ts";

/** s. It acts along x, at the CoM's height. */
const PUSH = { time: 2.1, duration: 0.1 };
/** Leaves room for two of the longest steps after the push, s. */
const SHORTEST_RUN = 5;

export function checkPushable({ duration }: Scenario): void {
  if (duration >= SHORTEST_RUN) return;
  throw new InputError(
    `duration is ${duration}; it must be at least ${SHORTEST_RUN} s to tell whether a push at ${PUSH.time} s is survived`,
  );
}

/** The scenario with that push added to its own. */
export function withTestPush(scenario: Scenario, force: number): Scenario {
  const height = settingsInForce(scenario, PUSH.time).robot.comHeight;
  return { ...scenario, pushes: [...scenario.pushes, { ...PUSH, force: [force, 0], height }] };
}
