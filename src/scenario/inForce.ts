// "The settings" of a run are two things. A scenario's own fields are those that it starts with, and its `changes` lead
// from there to those that are in force at each time. Whatever speaks of a moment of a run must use the second.
import { applyChange } from "./parse.ts";
import type { Change, Scenario, Settings } from "./schema.ts";
import { settingsSchema } from "./schema.ts";

const KEYS = Object.keys(settingsSchema.shape) as (keyof Settings)[];

/** Without the parts of a scenario that are fixed for a run. */
export const startingSettings = (scenario: Settings): Settings =>
  Object.fromEntries(KEYS.map((key) => [key, scenario[key]])) as Settings;

/** After every change up to and including `time`. A `Timeline` gives the same, and is quicker to ask again. */
export function settingsInForce(scenario: Scenario, time: number): Settings {
  const taken = scenario.changes.filter((change) => change.time <= time + 1e-9);
  return startingSettings(taken.reduce((settings, { set }) => applyChange(settings, set), scenario));
}

/** `set`, made to hold from start to end: where a timed change would undo it, it also sets `changes` to do so no longer. */
export function throughout({ changes }: Scenario, set: Change["set"]): Change["set"] {
  const isWithin = (path: string, outer: string) => `${path}.`.startsWith(`${outer}.`);
  const paths = Object.keys(set);
  const touches = (change: Change) =>
    Object.keys(change.set).some((own) => paths.some((path) => isWithin(own, path) || isWithin(path, own)));
  if (!changes.some(touches)) return set;
  const kept = changes.map((change) => {
    if (!touches(change)) return change;
    const own = Object.entries(change.set).filter(([key]) => !paths.some((path) => isWithin(key, path)));
    // A change to a whole group would put the setting back with the rest, so it is set again after that.
    const again = paths.filter((path) => own.some(([key]) => isWithin(path, key))).map((path) => [path, set[path]]);
    return { time: change.time, set: Object.fromEntries([...own, ...again]) };
  });
  return { ...set, changes: kept.filter((change) => Object.keys(change.set).length > 0) };
}
