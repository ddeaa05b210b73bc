// What a file that Sea Legs wrote holds beside its signals.

import type { Table } from "../files/tables/table.ts";
import { LANDING_COLUMNS } from "../files/writing.ts";
import type { Landing } from "../measure/landing.ts";
import { quote } from "../scenario/errors.ts";
import type { Choice } from "../scenario/fields.ts";
import { fieldAt, lookUp } from "../scenario/paths.ts";

export type WrittenLanding = Omit<Landing, "support">;

/** Those in `rows`. Null for another program's file, and for one of release 2 or before. */
export function landingsIn({ columns }: Table, rows: Uint32Array): WrittenLanding[] | null {
  const written = LANDING_COLUMNS.map(
    (own) => columns.find(({ words }) => words.join("") === own.name.replace(".", "").toLowerCase())?.values,
  );
  if (!written.every((values) => values !== undefined)) return null;
  return Array.from(rows)
    .filter((row) => written.every((values) => Number.isFinite(values[row])))
    .map(
      (row) => Object.fromEntries(LANDING_COLUMNS.map(({ field }, i) => [field, written[i][row]])) as WrittenLanding,
    );
}

/** Of its run's scenario: the planners that it used in turn, and the robot's mass at the start, kg. */
export function scenarioFactsIn({ scenario: text }: Table): { planners: string[]; mass?: number } {
  let scenario: unknown;
  try {
    scenario = JSON.parse(text ?? "null");
  } catch {
    // The signals are still worth having.
  }
  const [changes, mass] = [lookUp(scenario, ["changes"]), lookUp(scenario, ["robot", "mass"])];
  const planners = [scenario, ...(Array.isArray(changes) ? changes.map((change) => change?.set) : [])]
    .map((settings) => lookUp(settings, ["planner"]))
    .filter(
      (name): name is string => typeof name === "string" && Object.hasOwn((fieldAt("planner") as Choice).options, name),
    )
    .filter((name, i, all) => name !== all[i - 1]);
  const [controller = "stepping", policy] = [lookUp(scenario, ["controller"]), lookUp(scenario, ["network", "name"])];
  const driver =
    typeof policy === "string"
      ? `the policy ${quote(policy)}`
      : controller === "program"
        ? "a program"
        : quote(controller);
  return {
    planners: controller === "stepping" ? planners : [`none: ${driver} drove it`],
    mass: typeof mass === "number" ? mass : undefined,
  };
}
