// Follows the feet, sample by sample and with no look ahead. The support is the foot that came down last.
import { lerp } from "../math/scalars.ts";
import { otherSide, type Side } from "../robots/sides.ts";

/** How far each foot is lifted: at 0 or less it is down, and at 1 or more it is plainly in the air. */
export type Lifts = Record<Side, number>;

/** A sole is plainly in the air from this height, m. */
export const LEAST_SWING = 0.004;
/** Changes of feet closer together than this, s, are one: a foot bounces, and contact switches chatter. */
const SHORTEST_STANCE = 0.1;

export interface Footwork {
  support: Side;
  landings: number;
  /** When the support foot came down, and when the other was last down after that, s. */
  since: number;
  bothUntil: number;
  /** The other foot has been plainly in the air since then. */
  hasSwung: boolean;
  /** The sample before: its time, and the other foot's lift. */
  lastTime: number;
  lastLift: number;
}

export const newFootwork = (support: Side, time: number): Footwork => ({
  support,
  landings: 0,
  since: time,
  bothUntil: time,
  hasSwung: false,
  lastTime: time,
  lastLift: 0,
});

/** The foot that stays down when the other first lifts. */
export function firstSupportIn(samples: readonly Lifts[]): Side {
  const first = samples.find(({ left, right }) => left >= 1 !== right >= 1);
  return first && first.left >= 1 ? "right" : "left";
}

/** Takes one sample, and tells what it showed. After a touchdown, `since` is its time, which may lie between samples. */
export function followFeet(feet: Footwork, time: number, lifts: Lifts): "touchdown" | "liftOff" | null {
  const { support, hasSwung, lastTime, lastLift } = feet;
  const lift = lifts[otherSide(support)];
  feet.lastTime = time;
  feet.lastLift = lift;
  if (lift > 0) {
    feet.hasSwung ||= lift >= 1;
    return feet.hasSwung && !hasSwung ? "liftOff" : null;
  }
  if (!hasSwung && lifts[support] < 1) {
    feet.bothUntil = time;
    return null;
  }
  if (feet.landings > 0 && time - feet.since < SHORTEST_STANCE) return null;
  feet.support = otherSide(support);
  feet.lastLift = lifts[support];
  feet.hasSwung = lifts[support] >= 1;
  // A robot that starts on both feet has only now shown which one it stands on.
  if (!hasSwung && feet.landings === 0) return "liftOff";
  feet.landings++;
  feet.since = feet.bothUntil = lastLift > 0 ? lerp(lastTime, time, lastLift / (lastLift - lift)) : time;
  return "touchdown";
}
