import { DEGREE } from "../../math/scalars.ts";

const LOWEST_HIPS = 0.35;
const LEAST_UPRIGHT = Math.cos(60 * DEGREE);

/** From the hips' height over the deck, m, and the cosine of the trunk's lean. */
export const hasToppled = (hipHeight: number, upright: number): boolean =>
  hipHeight < LOWEST_HIPS || upright < LEAST_UPRIGHT;
