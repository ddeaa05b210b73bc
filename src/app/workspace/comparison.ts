// The two runs that a workspace shows.

import { robotOf } from "../../robots/roster.ts";
import { withRobot } from "../../robots/settings.ts";
import type { Choice } from "../../scenario/fields.ts";
import { fieldAt } from "../../scenario/paths.ts";
import type { Scenario, Settings } from "../../scenario/schema.ts";
import { partingTime } from "./edits.ts";
import type { Comparison, Workspace } from "./Workspace.ts";

const MODELS = (fieldAt("model") as Choice).options;

const otherGaits = new WeakMap<Settings["gait"], Settings["gait"]>();

/** The same object each time, so that the player sees that the run still starts as it did. */
function otherRecovery(gait: Settings["gait"]): Settings["gait"] {
  const other = otherGaits.get(gait) ?? { ...gait, recovery: gait.recovery === "none" ? "timing" : "none" };
  otherGaits.set(gait, other);
  return other;
}

const starts = new WeakMap<Comparison, { from: Scenario; to: Scenario }>();

/** As above: for as long as only changes and pushes are added, the rest is made of the same objects. */
function byOtherRobot(scenario: Scenario, comparison: Comparison & { kind: "robot" }): Scenario {
  const [to, last] = [withRobot(scenario, comparison.biped), starts.get(comparison)];
  if (last && partingTime(last.from, scenario) !== null) return { ...last.to, changes: to.changes, pushes: to.pushes };
  starts.set(comparison, { from: scenario, to });
  return to;
}

const recoveryName = ({ gait }: Settings) =>
  gait.recovery === "none" ? "No recovery" : `Recovery by ${gait.recovery}`;

/** One that is made from the first has its pushes. */
export function comparedScenario(scenario: Scenario, comparison: Comparison): Scenario {
  const { changes } = scenario;
  if (comparison.kind === "kept") return comparison.scenario;
  if (comparison.kind === "robot") return byOtherRobot(scenario, comparison);
  if (comparison.kind === "before")
    return { ...scenario, changes: changes.filter(({ time }) => time < comparison.time) };
  if (comparison.kind === "model") return { ...scenario, model: scenario.model === "full" ? "reduced" : "full" };
  if (comparison.kind === "recovery") {
    const others = changes.map(({ time, set: { "gait.recovery": _, ...set } }) => ({ time, set }));
    return { ...scenario, gait: otherRecovery(scenario.gait), changes: others };
  }
  return {
    ...scenario,
    planner: scenario.planner === "static" ? "drs" : "static",
    changes: changes.map(({ time, set: { planner: _, ...set } }) => ({ time, set })),
  };
}

export function secondScenario({ walk, comparison, log }: Workspace): Scenario | null {
  if (log) return log.isCompared ? walk.scenario : null;
  return comparison && comparedScenario(walk.scenario, comparison);
}

/** Each named for what sets it apart. `settings` are those in force. Null while there is only one. */
export function runNames({ walk, comparison, log }: Workspace, settings: Settings): [string, string] | null {
  if (log) return log.isCompared ? ["The log", "Simulation"] : null;
  if (!comparison) return null;
  if (comparison.kind === "kept") return ["This run", comparison.name];
  if (comparison.kind === "robot") return [robotOf(walk.scenario).name, robotOf(comparison).name];
  if (comparison.kind === "before") return ["As changed", `Before ${Number(comparison.time.toFixed(2))} s`];
  const second = comparedScenario(walk.scenario, comparison);
  if (comparison.kind === "recovery") return [recoveryName(settings), recoveryName(second)];
  return comparison.kind === "model"
    ? [MODELS[walk.scenario.model], MODELS[second.model]]
    : [settings.planner, second.planner];
}
