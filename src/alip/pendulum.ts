// The ALIP-DRS model (Gao et al., "Time-Varying Foot-Placement Control for Underactuated Humanoid Walking
// on Swaying Rigid Surfaces"). The CoM stays at height H over a support point S that the deck carries.
// In the forward and the sideways plane alike:
//
//     offset' = velocity − S'        velocity' = rate² · offset + push        rate = √(g/H)
//
// The legs are massless and the foot is a point, so nothing acts between landings but gravity and pushes.

import type { PlaneState } from "../deck/drift.ts";
import type { Motion } from "../deck/motion.ts";
import { GRAVITY } from "../math/scalars.ts";
import type { XY } from "../math/vectors.ts";

export interface Planes {
  x: PlaneState;
  y: PlaneState;
}

/** The pendulum at one time, in the world's axes. */
export interface AlipState extends Planes {
  time: number;
  /** The CoM's place on the deck. */
  place: XY;
}

export const newPlaneState = (): PlaneState => ({ offset: 0, velocity: 0 });
export const newPlanes = (): Planes => ({ x: newPlaneState(), y: newPlaneState() });
export const newAlipState = (): AlipState => ({ time: 0, ...newPlanes(), place: { x: 0, y: 0 } });

/** How fast a pendulum of this height falls, 1/s. */
export const fallRate = (height: number): number => Math.sqrt(GRAVITY / height);

/**
 * The state at time `to`, in closed form, from `start` at time `from`. `push` is a constant force over
 * the mass, m/s², acting at the CoM. `out` may be `start`.
 */
export function flow(
  out: PlaneState,
  start: PlaneState,
  rate: number,
  deck: Motion,
  from: number,
  to: number,
  push = 0,
): PlaneState {
  const growth = Math.exp(rate * (to - from));
  const cosh = (growth + 1 / growth) / 2;
  const sinh = (growth - 1 / growth) / 2;
  // A steady push moves the point of balance, and changes nothing else.
  const balance = -push / (rate * rate);
  const lean = start.offset - balance;
  const { velocity } = start;
  out.offset = balance + cosh * lean + (sinh / rate) * velocity;
  out.velocity = rate * sinh * lean + cosh * velocity;
  if (to > from) deck.addDrift(out, rate, from, to);
  return out;
}

/** On a still deck, a step covers this time, s, multiplied by the sum of its first and last velocity. */
export const halfStride = (rate: number, stepTime: number): number => Math.tanh((rate * stepTime) / 2) / rate;

/** The mean speed over a step on a still deck, as a share of the speed at its end. */
export const meanSpeedShare = (rate: number, stepTime: number): number => (2 * halfStride(rate, stepTime)) / stepTime;
