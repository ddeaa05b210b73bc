// `--policy` and `--controller`: what drives the robot in place of the planner.

import { existsSync } from "node:fs";
import { offerProgram } from "../control/drivers.ts";
import { EXAMPLE_NAME } from "../robots/roster.ts";
import { InputError, quote } from "../scenario/errors.ts";
import { lookUp, withValue } from "../scenario/paths.ts";
import { SHIPPED_POLICY } from "../scenario/policySchema.ts";
import type { Arguments, Flag, Terminal } from "./command.ts";
import type { Program } from "./program.ts";
import { numberOf } from "./recordingFlags.ts";

export const CONTROLLER_FLAGS: Record<string, Flag> = {
  policy: { value: "file", help: "Drive the robot with the learnt policy that this describes, or with apprentice" },
  controller: { value: "command", help: 'Drive the robot with that program, as in "python3 mine.py"' },
  patience: { value: "s", help: "How long that program may take over an answer" },
};

/** Each thread of a sweep starts its own. */
export let programInUse: Program | undefined;

export async function driveWith(program: Program | undefined): Promise<void> {
  programInUse = program;
  offerProgram(program && (await import("./program.ts")).programDriver(program));
}

const isShipped = (path: string) => path.toLowerCase() === SHIPPED_POLICY.toLowerCase() && !existsSync(path);

/** The scenario, with the controller that the flags or it names at hand. */
export async function withControllerFrom(
  flags: Arguments["flags"],
  input: unknown,
  { warn }: Terminal,
): Promise<unknown> {
  const [path, command] = ["policy", "controller"].map((flag) => flags.get(flag)?.at(-1));
  const rivals = ["policy", "controller", "planner"].filter((flag) => flags.has(flag));
  if (rivals.length > 1) throw new InputError(`Give --${rivals[0]} or --${rivals[1]}, and not both`);
  if (flags.has("patience") && command === undefined)
    throw new InputError("--patience goes with --controller <command>");
  const patience = numberOf(
    flags,
    "patience",
    (value) => value > 0 && value <= 86_400,
    "a number of seconds, such as 120",
  );
  await driveWith(command === undefined ? undefined : { command, patience });
  if (command !== undefined) return withValue(withValue(input, "controller", "program"), "network", null);
  if (path === undefined && lookUp(input, ["controller"]) !== "policy") return input;

  const [name, id] = ["name", "id"].map((key) => lookUp(input, ["network", key]));
  const missing = new InputError(
    `This scenario is driven by the policy ${quote(name)}. Give its description with --policy <file>`,
  );
  if (path === undefined && name !== SHIPPED_POLICY) throw missing;
  const { drivenBy, enrolPolicy } = await import("../policyFiles/given.ts");
  const policy = await enrolPolicy(path === undefined || isShipped(path) ? undefined : path);
  if (id && id !== policy.id && path === undefined) throw missing;
  if (id && id !== policy.id) warn(`sealegs: The scenario was made with another policy, ${quote(name)}.`);
  if (flags.has("robot") || lookUp(input, ["biped"])) return drivenBy(input, policy);
  if (policy.name === SHIPPED_POLICY) return withValue(drivenBy(input, policy), "biped", { name: EXAMPLE_NAME });
  throw new InputError(
    `--policy needs the robot that ${quote(policy.name)} was trained on. Give its model with --robot <file>`,
  );
}
