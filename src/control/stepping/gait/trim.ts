// Trim is our addition to the paper's law. It learns the steady amount by which steps miss the forward
// velocity that the planner aimed at, and aims that much the other way.
import { clamp } from "../../../math/scalars.ts";

/** m/s. A larger surprise is a push more likely than a bias, and is learnt no faster than one of this size. */
const MAX_SURPRISE = 0.02;
const MAX_TRIM = 0.6;

/**
 * The trim after a landing. `error` is the desired forward velocity less the actual one, and `used` the trim that the
 * step was planned with: what was learnt since then is already on its way, and is not learnt twice.
 */
export function learnTrim(trim: number, share: number, error: number, used: number): number {
  if (share === 0) return 0;
  const surprise = clamp(error - (trim - used), -MAX_SURPRISE, MAX_SURPRISE);
  return clamp(trim + share * surprise, -MAX_TRIM, MAX_TRIM);
}
