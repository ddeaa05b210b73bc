import { DIGIT } from "../../robots/digit/digit.ts";
import type { Robot } from "../../robots/robot.ts";
import type { Settings } from "../../scenario/schema.ts";

/** What a shove button gives, N. At no moment does one knock over a preset of the first screen, with that recovery. */
export const SHOVES = {
  none: { along: 200, across: 20 },
  placement: { along: 400, across: 150 },
  timing: { along: 600, across: 300 },
};

/** Those, for a robot of another weight. */
export function shovesFor(robot: Robot, { gait }: Settings): { along: number; across: number } {
  const scaled = (force: number) => Math.max(1, Math.round((force * robot.suits.mass) / DIGIT.suits.mass));
  const { along, across } = SHOVES[gait.recovery];
  return { along: scaled(along), across: scaled(across) };
}
