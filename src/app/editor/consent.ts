// Code that arrives in a link or a file runs only after the person has seen it and agreed.
import type { Scenario } from "../../scenario/schema.ts";
import { recall, remember } from "../storage.ts";
import { useStore } from "../store.ts";

/** The last code that the person wrote and ran, or agreed to, so that a reload does not ask again. */
export const trust = (code: string): void => remember("trustedCode", code);

export function withConsent(scenario: Scenario, accept: (scenario: Scenario) => void): void {
  const needsNone = scenario.code === "" || scenario.code === recall("trustedCode");
  useStore.setState({ offer: needsNone ? null : { scenario, accept } });
  if (needsNone) accept(scenario);
}
