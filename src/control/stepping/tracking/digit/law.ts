/** One of Digit's two ways to track its task. It keeps nothing from tick to tick, so it can be swapped at any one. */
export interface TrackingLaw {
  /** Writes each motor's torque, N·m, in the order of `JOINTS`, for its task as last updated and factored. */
  track(torques: Float64Array): void;
}
