// The same run with something changed.

import { Timeline } from "../gait/timeline.ts";
import { withSettings } from "../scenario/parse.ts";
import type { Change, Scenario, Settings } from "../scenario/schema.ts";
import { simulateChecked } from "../simulation/simulate.ts";

export type Changes = Change["set"];

/** A run that fell. */
export interface Fallen {
  scenario: Scenario;
  time: number;
}

export const settingsAtFall = ({ scenario, time }: Fallen): Settings => {
  const timeline = new Timeline(scenario);
  return timeline.epoch(timeline.indexAt(time)).settings;
};

/** `set`, made to hold from start to end: where a timed change would undo it, it also sets `changes` without that. */
export function throughout({ changes }: Scenario, set: Changes): Changes {
  const overlaps = (one: string) => Object.keys(set).some((other) => `${one}.`.startsWith(`${other}.`));
  if (!changes.some((change) => Object.keys(change.set).some(overlaps))) return set;
  const kept = changes
    .map(({ time, set }) => ({
      time,
      set: Object.fromEntries(Object.entries(set).filter(([path]) => !overlaps(path))),
    }))
    .filter((change) => Object.keys(change.set).length > 0);
  return { ...set, changes: kept };
}

export async function walksWith(scenario: Scenario, set: Changes): Promise<boolean> {
  return (await simulateChecked(withSettings(scenario, set))).outcome.status === "walked";
}
