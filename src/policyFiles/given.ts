// A policy that a program or the command line gives, put on the roster and into a scenario.
import { type Policy, takePolicies } from "../control/policy/roster.ts";
import { folderGiven, type RobotFiles } from "../robotFiles/given.ts";
import { withValue } from "../scenario/paths.ts";
import { loadPolicy } from "./load.ts";
import { readShippedPolicy } from "./shipped.ts";

/** In Node, the path of a description, of its network, or of a folder or zip with both. Anywhere, the files by their paths. */
export type PolicyFiles = RobotFiles;

/** With no files, it is the one that comes with Sea Legs. */
export async function enrolPolicy(given?: PolicyFiles): Promise<Policy> {
  const place = given === undefined ? null : await folderGiven("policy", given);
  const policy = await (place ? loadPolicy(place.folder, place.entry) : readShippedPolicy());
  takePolicies([policy]);
  return policy;
}

/** An unchecked scenario that is driven by that policy. */
export const drivenBy = (input: unknown, { name, id }: Policy): unknown =>
  withValue(withValue(input, "controller", "policy"), "network", { name, id });
