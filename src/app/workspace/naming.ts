// What a walk may truly be called.

import { withRobot } from "../../robots/settings.ts";
import type { Choice } from "../../scenario/fields.ts";
import { parseScenario, withSettings } from "../../scenario/parse.ts";
import { fieldAt } from "../../scenario/paths.ts";
import { PRESETS } from "../../scenario/presets/index.ts";
import { remembered } from "../../scenario/remembered.ts";
import type { Scenario } from "../../scenario/schema.ts";
import { underThePlanner } from "../../timeline/askedSpeed.ts";
import { isSameRun } from "./edits.ts";
import { presetScenario, type Walk } from "./Workspace.ts";

/** Who walks: a robot, and what drives it. */
export type Walker = Pick<Scenario, "biped" | "controller" | "network" | "policy">;

export const DIGIT_STEPPING: Walker = parseScenario({});

/** The same walk by that one. */
export function withWalker(scenario: Scenario, { biped, controller, network, policy }: Walker): Scenario {
  const stepped = underThePlanner(scenario);
  return withSettings(biped || stepped.biped ? withRobot(stepped, biped) : stepped, { controller, network, policy });
}

export const bringsWalker = (preset: string): boolean => Boolean(PRESETS[preset].scenario.biped);

export function presetFor(name: string, walker: Walker): Scenario {
  const isOwn = bringsWalker(name) || (!walker.biped && walker.controller === "stepping");
  return isOwn ? presetScenario(name) : withWalker(presetScenario(name), walker);
}

/** The preset that it still is, or null once it has been edited. Another robot may walk it. */
export const presetOf = remembered(({ scenario, preset }: Walk): string | null =>
  preset !== null && isSameRun(scenario, presetFor(preset, scenario)) ? preset : null,
);

/** Such as "Case D" or "Case D, edited". Null if it never was a preset. */
export const titleOf = (walk: Walk): string | null =>
  walk.preset && `${PRESETS[walk.preset].title}${presetOf(walk) ? "" : ", edited"}`;

/** The same for a file. */
export const fileNameOf = (walk: Walk): string => presetOf(walk) ?? (walk.preset ? `${walk.preset}-edited` : "run");

/** Null for the stepping controller, which goes by its planner. */
export const controllerName = ({ controller, network }: Scenario): string | null =>
  controller === "stepping" ? null : (network?.name ?? (fieldAt("controller") as Choice).options[controller]);
