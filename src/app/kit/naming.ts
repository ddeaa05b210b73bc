// What is on show, in words, for what is saved of it.
import type { Choice } from "../../scenario/fields.ts";
import { fieldAt } from "../../scenario/paths.ts";
import { PRESETS } from "../../scenario/presets/index.ts";
import type { Playground } from "../playground/Playground.ts";

const MODELS = (fieldAt("model") as Choice).options;

/** For a file. */
export const runName = ({ workspace: { present } }: Playground): string =>
  present.log ? "log" : (present.walk.preset ?? "run");

/** For under a figure's title. */
export function runCaption({ workspace, player }: Playground): string {
  const { walk, log } = workspace.present;
  const parts = log
    ? ["A logged walk"]
    : [
        walk.preset && PRESETS[walk.preset].title,
        walk.scenario.biped?.name,
        MODELS[walk.scenario.model],
        `${player.run.settings.planner} planner`,
      ];
  return [...parts, `t = ${player.now.toFixed(2)} s`].filter(Boolean).join(" · ");
}
