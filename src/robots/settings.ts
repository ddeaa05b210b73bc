// A scenario's settings, made to suit a robot.

import { clamp } from "../math/scalars.ts";
import type { Biped } from "../scenario/bipedSchema.ts";
import { bipedIn, withSettings } from "../scenario/parse.ts";
import { lookUp, withValue } from "../scenario/paths.ts";
import type { Change, Scenario } from "../scenario/schema.ts";
import { deckAtScale, deckScaleOf } from "./froude.ts";
import type { Robot } from "./robot.ts";
import { descriptionOf, robotOf } from "./roster.ts";

const suited = ({ suits }: Robot): Record<string, number> => ({
  "robot.mass": suits.mass,
  "robot.comHeight": suits.comHeight,
  "gait.stepTime": suits.stepTime,
  "gait.stepWidth": suits.stepWidth,
});

/** An unchecked scenario, with its robot's own values wherever it sets none. */
export function withRobotDefaults(input: unknown): unknown {
  const biped = bipedIn(input);
  if (!biped) return input;
  const named = withValue(input, "biped", { ...biped, id: biped.id || (descriptionOf(biped)?.id ?? "") });
  return Object.entries(suited(robotOf({ biped }))).reduce(
    (all, [path, value]) => (lookUp(all, path.split(".")) === undefined ? withValue(all, path, value) : all),
    named,
  );
}

/**
 * The same walk by another robot: at the same speed, with pushes as hard for its mass, and on steps that suit it.
 * A small robot's deck and speed are scaled to it.
 */
export function withRobot(before: Scenario, biped: Biped | null): Scenario {
  const scale = deckScaleOf(robotOf({ biped })) / deckScaleOf(robotOf(before));
  const scenario = scale === 1 ? before : withSettings(before, deckAtScale(before, scale));
  const { mass, comHeight } = robotOf({ biped }).suits;
  const [heavier, taller] = [mass / scenario.robot.mass, comHeight / scenario.robot.comHeight];
  const own = suited(robotOf({ biped }));
  const momentum = (value: number) =>
    clamp(Number((value * heavier * taller * Math.sqrt(scale)).toPrecision(3)), -150, 150);
  const converted = (set: Change["set"]) =>
    Object.fromEntries(
      Object.entries(set)
        .filter(([path]) => !Object.hasOwn(own, path) && path !== "robot" && path !== "gait")
        .map(([path, value]) => [path, path === "gait.momentum" ? momentum(value as number) : value]),
    );
  return withSettings(scenario, {
    biped,
    ...own,
    "gait.momentum": momentum(scenario.gait.momentum),
    changes: scenario.changes.map(({ time, set }) => ({ time, set: converted(set) })),
    pushes: scenario.pushes.map((push) => ({
      ...push,
      force: push.force.map((force) => clamp(Math.round(force * heavier), -10_000, 10_000)),
      height: Math.min(2, Number((push.height * taller).toFixed(3))),
    })),
  });
}
