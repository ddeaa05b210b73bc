// The state of a pendulum that stands on the deck, in which each motion of the deck gives its drift.

/** One plane of the pendulum, along a world axis. */
export interface PlaneState {
  /** CoM position from the support point, m. */
  offset: number;
  /** CoM velocity in the world, m/s: angular momentum over mass × height. */
  velocity: number;
}

/** Adds to `state` what an offset and a velocity become when left alone. `growth` is e^(rate · t) for that time t. */
export function addCarried(state: PlaneState, offset: number, velocity: number, rate: number, growth: number): void {
  const cosh = (growth + 1 / growth) / 2;
  const sinh = (growth - 1 / growth) / 2;
  state.offset += cosh * offset + (sinh / rate) * velocity;
  state.velocity += rate * sinh * offset + cosh * velocity;
}
