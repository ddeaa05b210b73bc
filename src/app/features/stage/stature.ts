// The scene and the diagram are laid out for Digit, and scaled for other robots.
import { DIGIT } from "../../../robots/digit/digit.ts";
import type { Robot } from "../../../robots/robot.ts";
import type { Player } from "../../player/Player.ts";

/** Two lanes are as far apart whoever walks in them. */
const LEAST_FOR_TWO = 0.8;
/** Above its CoM, m. */
const DIGITS_HEAD = 0.6;

export const statureOf = ({ height }: Robot): number => height / DIGIT.height;
export const weightOf = ({ suits }: Robot): number => suits.mass / DIGIT.suits.mass;

/** That of the tallest on show. */
export const statureIn = ({ run, other }: Player): number =>
  Math.max(statureOf(run.robot), other ? Math.max(statureOf(other.robot), LEAST_FOR_TWO) : 0);

/** From the CoM up to where a name goes, m, given that for Digit. */
export const riseOf = (robot: Robot, digits: number): number =>
  robot === DIGIT ? digits : robot.height - robot.suits.comHeight + (digits - DIGITS_HEAD);
