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
