// The policies that are at hand. As with a robot, a scenario only names its policy, and this is where that name leads.
import { InputError, quote } from "../../scenario/errors.ts";
import type { NamedNetwork } from "../../scenario/policySchema.ts";
import type { PolicyDescription } from "./description.ts";

/** An ONNX file, and by their names the files that hold its weights, if it does not. */
export interface NetworkFiles {
  name: string;
  graph: Uint8Array;
  weights: Record<string, Uint8Array>;
}

/** Plain data, which can be stored and sent to a worker. */
export interface Policy extends NamedNetwork {
  description: PolicyDescription;
  files: NetworkFiles;
}

const policies = new Map<string, Policy>();

export function takePolicies(taken: readonly Policy[]): void {
  for (const policy of taken) if (!policies.has(policy.id)) policies.set(policy.id, policy);
}

export const policiesAtHand = (): Policy[] => [...policies.values()];

export const findPolicy = ({ name, id }: NamedNetwork): Policy | undefined =>
  id ? policies.get(id) : policiesAtHand().findLast((policy) => policy.name === name);

export function policyOf(network: NamedNetwork | null): Policy {
  const policy = network && findPolicy(network);
  if (policy) return policy;
  throw new InputError(
    `This run is driven by ${network ? `the policy ${quote(network.name)}` : "a policy"}, whose files are not at hand; give its description`,
  );
}
