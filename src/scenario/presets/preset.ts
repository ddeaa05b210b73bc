import type { ScenarioInput } from "../schema.ts";

export interface Preset {
  title: string;
  /** One sentence on what to watch. */
  watch: string;
  /** Its heading in a menu. The first few presets have none. */
  group?: string;
  scenario: ScenarioInput;
  /** In the page it opens beside the same run without recovery, or under the paper's planner. */
  compare?: "recovery" | "planner";
}
