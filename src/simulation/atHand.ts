// The robots and policies that scenarios can name. Each worker has its own, and is sent these.
import { type Policy, policiesAtHand, takePolicies } from "../control/policy/roster.ts";
import type { Description } from "../robots/biped/description.ts";
import { descriptionsAtHand, takeDescriptions } from "../robots/roster.ts";

export interface AtHand {
  robots: Description[];
  policies: Policy[];
}

export const allAtHand = (): AtHand => ({ robots: descriptionsAtHand(), policies: policiesAtHand() });

export async function takeAll(atHand?: AtHand): Promise<void> {
  takePolicies(atHand?.policies ?? []);
  await takeDescriptions(atHand?.robots ?? []);
}
