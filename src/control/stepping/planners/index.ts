import { InputError } from "../../../scenario/errors.ts";
import type { Settings } from "../../../scenario/schema.ts";
import { adaptivePlanner } from "./adaptive.ts";
import { capturePlanner } from "./capture.ts";
import { drsPlanner } from "./drs.ts";
import { hlipPlanner } from "./hlip.ts";
import { manualPlanner } from "./manual.ts";
import type { Planner } from "./planner.ts";
import { previewPlanner } from "./preview.ts";
import { raibertPlanner } from "./raibert.ts";
import { staticPlanner } from "./static.ts";

export const PLANNERS: Record<Exclude<Settings["planner"], "custom">, Planner> = {
  drs: drsPlanner,
  static: staticPlanner,
  preview: previewPlanner,
  adaptive: adaptivePlanner,
  raibert: raibertPlanner,
  capture: capturePlanner,
  hlip: hlipPlanner,
  manual: manualPlanner,
};

/** `custom` is the person's own, if there is one. */
export function plannerFor({ planner }: Settings, custom: Planner | undefined): Planner {
  const chosen = planner === "custom" ? custom : PLANNERS[planner];
  if (!chosen) throw new InputError('planner is "custom", but code is empty; write a planner, or choose another');
  return chosen;
}
