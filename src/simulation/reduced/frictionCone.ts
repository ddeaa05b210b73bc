// The force that the deck must give the pendulum's foot, against what contact and friction can give. Over the mass it is
//
//     level = (g + Sz'') · offset / H + push at the CoM − push itself        upward = g + Sz''
//
// The pendulum has no legs to swing or to shake, so an allowance is added for theirs.
import { vec3 } from "gl-matrix";
import type { Walker } from "../../control/stepping/gait/walker.ts";
import { DeckState } from "../../deck/deck.ts";
import { GRAVITY } from "../../math/scalars.ts";
import { newVec3 } from "../../math/vectors.ts";
import type { Footing } from "../../measure/footing.ts";
import { PEAK_ACCELERATION } from "../../measure/margin.ts";
import type { Pendulum } from "./Pendulum.ts";

/** The share of the friction that is counted on, as the general tracker does. */
const FRICTION_SHARE = 0.8;
/** The share of the mass that moves with a foot. It is fitted to full physics: `npm run bench -- footing` checks it. */
const FOOT_SHARE = 0.04;

const deckState = new DeckState();
const [foot, acceleration, force] = [newVec3(), newVec3(), newVec3()];

/** Of the swing foot, on its way to the landing that is now due, m/s². */
export function swingAcceleration({ state: { curves, present } }: Walker): number {
  const [x, y] = [curves.swingX.to - curves.swingX.from, curves.swingY.to - curves.swingY.from];
  return (PEAK_ACCELERATION * Math.sqrt(x * x + y * y)) / (present.duration * present.duration);
}

/** `footing` with what the pendulum asks of its foot at the last event. It is never changed in place. */
export function withDemandOf(
  footing: Footing,
  pendulum: Pendulum,
  walker: Walker,
  swing: number,
  friction: number,
): Footing {
  if (footing.liftsAt !== null) return footing;
  const { state, load } = pendulum;
  const { mass, height } = walker.state.present;
  vec3.set(foot, state.foothold.x, state.foothold.y, 0);
  deckState.at(pendulum.deck, state.eventTime).accelerationOf(acceleration, foot);
  force[2] = GRAVITY + acceleration[2];
  force[0] = (force[2] * state.atEvent.x.offset) / height + (load.momentX / height - load.forceX) / mass;
  force[1] = (force[2] * state.atEvent.y.offset) / height + (load.momentY / height - load.forceY) / mass;
  const normal = vec3.dot(force, deckState.normal);
  if (normal <= 0) return { ...footing, liftsAt: state.eventTime };
  if (footing.slipsAt !== null) return footing;
  const shake = Math.sqrt(acceleration[0] ** 2 + acceleration[1] ** 2);
  const shear = Math.sqrt(Math.max(0, vec3.squaredLength(force) - normal * normal)) + FOOT_SHARE * (swing + shake);
  return shear > FRICTION_SHARE * friction * normal ? { ...footing, slipsAt: state.eventTime } : footing;
}
