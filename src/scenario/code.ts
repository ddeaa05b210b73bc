import type { Scenario } from "./schema.ts";

export const usesCode = ({ code, planner, changes }: Scenario): boolean =>
  code !== "" && (planner === "custom" || changes.some(({ set }) => set.planner === "custom"));

/** With the paper's planner wherever the user's own was. */
export const withoutCode = (scenario: Scenario): Scenario => ({
  ...scenario,
  code: "",
  planner: scenario.planner === "custom" ? "drs" : scenario.planner,
  changes: scenario.changes.map(({ time, set }) => ({
    time,
    set: set.planner === "custom" ? { ...set, planner: "drs" } : set,
  })),
});
