import type { RobotFiles } from "./robotFiles/given.ts";
import type { ScenarioInput } from "./scenario/schema.ts";
import type { Result, WithOwnPlanner } from "./simulation/result.ts";
import { simulate as simulateScenario } from "./simulation/simulate.ts";

/**
 * Runs a scenario for its `duration`, or until the robot falls. Rejects with an `InputError` if it is not valid.
 * With `robot`, that one walks in place of Digit.
 */
export async function simulate(
  input: ScenarioInput | WithOwnPlanner = {},
  options: { robot?: RobotFiles } = {},
): Promise<Result> {
  if (options?.robot === undefined) return simulateScenario(input);
  const { enrolFrom, naming } = await import("./robotFiles/given.ts");
  return simulateScenario(naming(input, await enrolFrom(options.robot)) as ScenarioInput);
}
