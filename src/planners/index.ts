import type { Settings } from "../scenario/schema.ts";
import { adaptivePlanner } from "./adaptive.ts";
import { drsPlanner } from "./drs.ts";
import { manualPlanner } from "./manual.ts";
import type { Planner } from "./planner.ts";
import { previewPlanner } from "./preview.ts";
import { staticPlanner } from "./static.ts";

export const PLANNERS: Record<Exclude<Settings["planner"], "custom">, Planner> = {
  drs: drsPlanner,
  static: staticPlanner,
  preview: previewPlanner,
  adaptive: adaptivePlanner,
  manual: manualPlanner,
};
