// What a walk may truly be called.

import { withRobot } from "../../robots/settings.ts";
import type { Biped } from "../../scenario/bipedSchema.ts";
import { PRESETS } from "../../scenario/presets/index.ts";
import { remembered } from "../../scenario/remembered.ts";
import type { Scenario } from "../../scenario/schema.ts";
import { isSameRun } from "./edits.ts";
import { presetScenario, type Walk } from "./Workspace.ts";

/** That preset, as that robot walks it. */
export const presetFor = (name: string, biped: Biped | null): Scenario =>
  biped ? withRobot(presetScenario(name), biped) : presetScenario(name);

/** The preset that it still is, or null once it has been edited. Another robot may walk it. */
export const presetOf = remembered(({ scenario, preset }: Walk): string | null =>
  preset !== null && isSameRun(scenario, presetFor(preset, scenario.biped)) ? preset : null,
);

/** Such as "Case D" or "Case D, edited". Null if it never was a preset. */
export const titleOf = (walk: Walk): string | null =>
  walk.preset && `${PRESETS[walk.preset].title}${presetOf(walk) ? "" : ", edited"}`;

/** The same for a file. */
export const fileNameOf = (walk: Walk): string => presetOf(walk) ?? (walk.preset ? `${walk.preset}-edited` : "run");
