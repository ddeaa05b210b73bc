import { DEGREE } from "../math/scalars.ts";
import type { Robot } from "../robots/robot.ts";

const LEAST_UPRIGHT = Math.cos(60 * DEGREE);

/** From the hips' height over the deck, m, and the cosine of the trunk's lean. */
export const hasToppled = ({ lowestTorso }: Robot, hipHeight: number, upright: number): boolean =>
  hipHeight < lowestTorso || upright < LEAST_UPRIGHT;
