// A policy is asked for a mean speed, and the planner for a momentum at each landing. Each gives the other.

import { fallRate, meanSpeedShare } from "../alip/pendulum.ts";
import { clamp } from "../math/scalars.ts";
import type { Robot } from "../robots/robot.ts";
import { robotOf } from "../robots/roster.ts";
import { applyChange } from "../scenario/parse.ts";
import type { Scenario, Settings } from "../scenario/schema.ts";

const speedPerMomentum = ({ robot, gait }: Settings, height = robot.comHeight) =>
  meanSpeedShare(fallRate(height), gait.stepTime) / (robot.mass * height);

/** m/s. */
export const speedAsked = (settings: Settings): number =>
  settings.policy.speed ?? settings.gait.momentum * speedPerMomentum(settings);

/** With the momentum at which the planner walks that robot at `policy.speed` in full physics, where that is set. */
export function withAskedMomentum<Whole extends Settings>(settings: Whole, { ankleHeight }: Robot): Whole {
  const { policy, gait } = settings;
  if (policy.speed === null) return settings;
  return {
    ...settings,
    gait: {
      ...gait,
      momentum: clamp(policy.speed / speedPerMomentum(settings, settings.robot.comHeight - ankleHeight), -150, 150),
    },
  };
}

/** The same run under the planner, on the same robot and at the same speeds. */
export function underThePlanner(scenario: Scenario): Scenario {
  if (scenario.controller === "stepping") return scenario;
  const robot = robotOf(scenario);
  let settings: Settings = scenario;
  const changes = scenario.changes.map(({ time, set }) => {
    settings = applyChange(settings, set);
    const kept = Object.entries(set).filter(([path]) => !path.startsWith("policy"));
    return {
      time,
      set: { ...Object.fromEntries(kept), "gait.momentum": withAskedMomentum(settings, robot).gait.momentum },
    };
  });
  return {
    ...withAskedMomentum(scenario, robot),
    controller: "stepping",
    network: null,
    policy: { speed: null, velocity: "deck" },
    changes,
  };
}
