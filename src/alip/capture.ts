// The capture point on a moving deck. With  ξ = offset + velocity / rate  and
//
//     D(t) = ∫ e^(−rate · (s − t)) · S'(s) ds   from s = t on,
//
// the corrected point η = ξ − D obeys η' = rate · η, as on still ground, and a landing subtracts the stride from it.

import type { PlaneState } from "../deck/drift.ts";
import type { Motion } from "../deck/motion.ts";
import { velocityOf } from "../deck/motion.ts";
import { newPlaneState } from "./pendulum.ts";

/** The deck is read this many time constants ahead, and taken to keep its velocity after that. */
const FORESIGHT = 5;

const FADED = Math.exp(-FORESIGHT);

const drift = newPlaneState();

/** D, m. */
export function deckLead(deck: Motion, rate: number, time: number): number {
  if (deck.reach === 0) return 0;
  const until = time + FORESIGHT / rate;
  drift.offset = drift.velocity = 0;
  deck.addDrift(drift, rate, time, until);
  return FADED * (velocityOf(deck, until) / rate - drift.offset - drift.velocity / rate);
}

/** η, from the support foot, m. */
export const capturePoint = ({ offset, velocity }: PlaneState, rate: number, lead: number): number =>
  offset + velocity / rate - lead;

/** What the legs can do. Lengths in m, times in s. */
export interface StepLimits {
  /** The least sideways distance between the feet. */
  narrowest: number;
  /** A foot stays within `reach` of a point that is `hip` to its side of the CoM, and `lead` ahead of it. */
  reach: number;
  hip: number;
  lead: number;
  /** The swing foot's greatest level speed from the CoM, m/s. */
  swingSpeed: number;
  shortestTime: number;
  longestTime: number;
}

/** How far η may be from a foot that has just landed: ahead or behind, toward the other foot, and away from it, m. */
export interface Savable {
  along: number;
  inward: number;
  outward: number;
}

/** A swing that starts and ends at rest peaks at this many times its mean speed. */
const PEAK_OVER_MEAN = 1.875;

/** How far the foot can swing in that time, from rest to rest, m. */
export const longestSwing = ({ swingSpeed }: StepLimits, time: number): number => (swingSpeed * time) / PEAK_OVER_MEAN;

/**
 * For steps that each last `stepTime`. At a bound, the longest steps just keep η from growing: all alike along the
 * heading, and by turns widest and narrowest across it.
 */
export function savable(limits: StepLimits, rate: number, stepTime: number): Savable {
  const { narrowest, reach, hip } = limits;
  const growth = Math.exp(rate * stepTime);
  const swing = longestSwing(limits, stepTime);
  const widest = Math.min(2 * (reach + hip), narrowest + 2 * swing);
  return {
    along: Math.min(2 * reach, swing) / (growth - 1),
    inward: (widest * growth - narrowest) / (growth * growth - 1),
    outward: (widest - narrowest * growth) / (growth * growth - 1),
  };
}

export const scaled = ({ along, inward, outward }: Savable, factor: number): Savable => ({
  along: along * factor,
  inward: inward * factor,
  outward: outward * factor,
});

/** How far inside the bounds a point is, m; negative outside. It lies `ahead` of the foot, and `out` from it. */
export const marginIn = ({ along, inward, outward }: Savable, ahead: number, out: number): number =>
  Math.min(along - Math.abs(ahead), inward + out, outward - out);
