import { useShallow } from "zustand/shallow";
import type { Choice } from "../../scenario/fields.ts";
import { fieldAt } from "../../scenario/paths.ts";
import { PRESETS } from "../../scenario/presets/index.ts";
import { type State, useStore } from "../store.ts";
import { comparedScenario } from "./edits.ts";
import { now } from "./playback.ts";

const MODELS = (fieldAt("model") as Choice).options;

/** The main run and the compared one, each named for what sets it apart. Null while there is only one. */
export function runNames({ comparison, scenario, settings }: State = useStore.getState()): [string, string] | null {
  if (!comparison) return null;
  if (comparison.kind === "before") return ["As changed", `Before ${Number(comparison.time.toFixed(2))} s`];
  const second = comparedScenario(scenario, comparison);
  return comparison.kind === "model"
    ? [MODELS[scenario.model], MODELS[second.model]]
    : [settings.planner, second.planner];
}

export const useRunNames = () => useStore(useShallow(runNames));

/** One line that says what is on show, for a saved figure. */
export function runCaption(): string {
  const { preset, scenario, settings, log } = useStore.getState();
  const parts = log
    ? [log.name]
    : [preset && PRESETS[preset].title, MODELS[scenario.model], `${settings.planner} planner`];
  return [...parts, `t = ${now().toFixed(2)} s`].filter(Boolean).join(" · ");
}
