import type { PlaneState } from "./drift.ts";

/** A value with its first and second derivative in time. */
export interface Sample {
  value: number;
  rate: number;
  acceleration: number;
}

export const newSample = (): Sample => ({ value: 0, rate: 0, acceleration: 0 });

/** How the deck moves along, or turns about, one axis. */
export interface Motion {
  /** No position is farther than this from zero. It is 0 only if nothing moves. */
  readonly reach: number;
  sample(out: Sample, time: number): Sample;
  /** Adds to `state` what this motion alone does, between two times, to a pendulum that starts upright and at rest. */
  addDrift(state: PlaneState, rate: number, from: number, to: number): void;
}

export const STILL: Motion = {
  reach: 0,
  sample(out) {
    out.value = out.rate = out.acceleration = 0;
    return out;
  },
  addDrift() {},
};

/** `a · first + b · second`. The pendulum is linear, so its drift mixes in the same way. */
export function mixed(a: number, first: Motion, b: number, second: Motion): Motion {
  if (second.reach === 0 && a === 1) return first;
  const other = newSample();
  const drift: PlaneState = { offset: 0, velocity: 0 };
  const addShare = (state: PlaneState, share: number) => {
    state.offset += share * drift.offset;
    state.velocity += share * drift.velocity;
    drift.offset = drift.velocity = 0;
  };
  return {
    reach: Math.abs(a) * first.reach + Math.abs(b) * second.reach,
    sample(out, time) {
      first.sample(out, time);
      second.sample(other, time);
      out.value = a * out.value + b * other.value;
      out.rate = a * out.rate + b * other.rate;
      out.acceleration = a * out.acceleration + b * other.acceleration;
      return out;
    },
    addDrift(state, rate, from, to) {
      first.addDrift(drift, rate, from, to);
      addShare(state, a);
      second.addDrift(drift, rate, from, to);
      addShare(state, b);
    },
  };
}

export const summed = (a: Motion, b: Motion): Motion => (a.reach === 0 ? b : mixed(1, a, 1, b));

/** The same motion, that much sooner. */
export function ahead(motion: Motion, lead: number): Motion {
  if (lead === 0 || motion.reach === 0) return motion;
  return {
    reach: motion.reach,
    sample: (out, time) => motion.sample(out, time + lead),
    addDrift: (state, rate, from, to) => motion.addDrift(state, rate, from + lead, to + lead),
  };
}

const scratch = newSample();
export const positionOf = (motion: Motion, time: number): number => motion.sample(scratch, time).value;
export const velocityOf = (motion: Motion, time: number): number => motion.sample(scratch, time).rate;
