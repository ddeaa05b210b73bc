import type { Settings } from "../scenario/schema.ts";
import { drsPlanner } from "./drs.ts";
import type { Planner } from "./planner.ts";
import { staticPlanner } from "./static.ts";

export const PLANNERS: Record<Settings["planner"], Planner> = {
  drs: drsPlanner,
  static: staticPlanner,
};
