import type { OwnController } from "./control/outside/protocol.ts";
import type { RobotFiles } from "./robotFiles/given.ts";
import { descriptionOf, EXAMPLE_NAME } from "./robots/roster.ts";
import { InputError } from "./scenario/errors.ts";
import { bipedIn } from "./scenario/parse.ts";
import { lookUp, withValue } from "./scenario/paths.ts";
import { SHIPPED_POLICY } from "./scenario/policySchema.ts";
import type { ScenarioInput } from "./scenario/schema.ts";
import type { Result, WithOwnPlanner } from "./simulation/result.ts";
import { simulate as simulateScenario } from "./simulation/simulate.ts";

interface Options {
  /** It walks in place of Digit. */
  robot?: RobotFiles;
  /** A learnt policy's description, or a function. Either drives the robot in full physics, in place of the planner. */
  policy?: RobotFiles;
  controller?: OwnController;
}

async function withRobot(input: unknown, { robot, policy }: Options): Promise<unknown> {
  const named = robot === undefined && bipedIn(input);
  if (robot === undefined && (!named || named.name !== EXAMPLE_NAME || descriptionOf(named))) return input;
  const { enrolFrom, naming } = await import("./robotFiles/given.ts");
  if (robot !== undefined) return naming(input, await enrolFrom(robot, policy !== undefined));
  const [{ readShipped }, { EXAMPLE }] = await Promise.all([
    import("./policyFiles/shipped.ts"),
    import("./robotFiles/example.ts"),
  ]);
  await enrolFrom({ files: { "skipper.xml": await readShipped(EXAMPLE.url) } });
  return input;
}

async function withPolicy(input: unknown, policy: Options["policy"]): Promise<unknown> {
  if (policy === undefined && lookUp(input, ["network", "name"]) !== SHIPPED_POLICY) return input;
  const { drivenBy, enrolPolicy } = await import("./policyFiles/given.ts");
  const enrolled = await enrolPolicy(policy);
  return policy === undefined ? input : drivenBy(input, enrolled);
}

/** Runs a scenario for its `duration`, or until the robot falls. Rejects with an `InputError` if it is not valid. */
export async function simulate(input: ScenarioInput | WithOwnPlanner = {}, options: Options = {}): Promise<Result> {
  const { robot, policy, controller } = options ?? {};
  if (policy !== undefined && controller !== undefined)
    throw new InputError("Give a policy or a controller, and not both");
  const scenario = (await withPolicy(await withRobot(input, { robot, policy }), policy)) as ScenarioInput;
  if (controller === undefined) return simulateScenario(scenario);
  const { functionDriver } = await import("./control/outside/outsideDriver.ts");
  return simulateScenario(
    { ...withValue(scenario, "controller", "program"), network: null },
    functionDriver(controller),
  );
}
