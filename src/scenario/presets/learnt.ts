// The policy that comes with Sea Legs, on the robot that it was trained on.
import { SHIPPED_POLICY } from "../policySchema.ts";
import type { ScenarioInput } from "../schema.ts";
import { wave } from "./cases.ts";
import type { Preset } from "./preset.ts";

/** With Skipper's own mass, height and steps, since a preset is read before its robot is. */
export const APPRENTICE: ScenarioInput = {
  model: "full",
  controller: "policy",
  biped: { name: "Skipper" },
  network: { name: SHIPPED_POLICY },
  robot: { mass: 24.8, comHeight: 0.63 },
  gait: { stepTime: 0.32, stepWidth: 0.15, momentum: 3 },
};

export const LEARNT_PRESETS: Record<string, Preset> = {
  learnt: {
    group: "Learnt policies",
    title: "A network beside the planner",
    watch:
      "A network that learnt on still ground walks beside the paper's planner, which is told the sway. Raise the amplitude.",
    scenario: { ...APPRENTICE, sway: { x: wave(0.08, 1.5) } },
    compare: "planner",
  },
};
