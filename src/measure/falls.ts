import { DEGREE } from "../math/scalars.ts";
import type { Robot } from "../robots/robot.ts";

const LEAST_UPRIGHT = Math.cos(60 * DEGREE);

/** From the hips' height over the deck, m, and the cosine of the trunk's lean. */
export const hasToppled = ({ lowestTorso }: Robot, hipHeight: number, upright: number): boolean =>
  hipHeight < lowestTorso || upright < LEAST_UPRIGHT;

export type FallReason = "legs-crossed" | "overreach" | "toppled";

export interface Fall {
  status: "fell";
  time: number;
  reason: FallReason;
  /** Set where it was the simulation that failed, and not the robot: what MuJoCo warned of. */
  instability?: string;
}

export type Outcome = { status: "walked" } | Fall;

const FALL_EXPLANATIONS: Record<FallReason, string> = {
  "legs-crossed": "The legs crossed: the foot had to land less than a sole's width to its own side of the other.",
  overreach: "A leg overreached: a foot had to be farther from its hip than the leg is long.",
  toppled: "It toppled: the trunk went down, or far from upright.",
};

export const explanationOf = ({ reason, instability }: Fall): string =>
  instability
    ? `The physics broke down here, so this says nothing of the robot. ${instability}`
    : FALL_EXPLANATIONS[reason];
