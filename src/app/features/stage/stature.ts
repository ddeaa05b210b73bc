// The scene and the diagram are laid out for Digit, and scaled for other robots.

import { clamp, lerp } from "../../../math/scalars.ts";
import { DIGIT } from "../../../robots/digit/digit.ts";
import type { Robot } from "../../../robots/robot.ts";
import { AT } from "../../../simulation/signals.ts";
import type { Player } from "../../player/Player.ts";
import type { Track } from "../../player/Track.ts";

/** Two lanes are as far apart whoever walks in them. */
const LEAST_FOR_TWO = 0.8;
/** Above its CoM, m. */
const DIGITS_HEAD = 0.6;
/** Of a name's rise over a standing robot, what is left over one that lies flat. */
const LYING_SHARE = 0.6;

export const statureOf = ({ height }: Robot): number => height / DIGIT.height;
export const weightOf = ({ suits }: Robot): number => suits.mass / DIGIT.suits.mass;

/** That of the tallest on show. */
export const statureIn = ({ run, other }: Player): number =>
  Math.max(statureOf(run.robot), other ? Math.max(statureOf(other.robot), LEAST_FOR_TWO) : 0);

/** From the CoM up to where a name goes, m, given that for Digit as it stands. The name comes down with a robot that falls. */
export function riseOf({ robot, frame, hasFallen, settings }: Track, digits: number): number {
  const standing = robot === DIGIT ? digits : robot.height - robot.suits.comHeight + (digits - DIGITS_HEAD);
  if (!hasFallen) return standing;
  const lowestAnkle = Math.min(frame[AT["leftAnkle.z"]], frame[AT["rightAnkle.z"]]);
  const upright = clamp((frame[AT["com.z"]] - lowestAnkle + robot.ankleHeight) / settings.robot.comHeight, 0, 1);
  return standing * lerp(LYING_SHARE, 1, upright);
}
