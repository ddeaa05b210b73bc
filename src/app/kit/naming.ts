// What is on show, in words, for what is saved of it.

import type { Choice } from "../../scenario/fields.ts";
import { fieldAt } from "../../scenario/paths.ts";
import type { Playground } from "../playground/Playground.ts";
import { controllerName, fileNameOf, titleOf } from "../workspace/naming.ts";

const MODELS = (fieldAt("model") as Choice).options;

/** For a file. */
export const runName = ({ workspace: { present } }: Playground): string =>
  present.log ? "log" : fileNameOf(present.walk);

/** For under a figure's title. */
export function runCaption({ workspace, player }: Playground): string {
  const { walk, log } = workspace.present;
  const parts = log
    ? ["A logged walk"]
    : [
        titleOf(walk),
        walk.scenario.biped?.name,
        MODELS[walk.scenario.model],
        controllerName(walk.scenario) ?? `${player.run.settings.planner} planner`,
      ];
  return [...parts, `t = ${player.now.toFixed(2)} s`].filter(Boolean).join(" · ");
}
