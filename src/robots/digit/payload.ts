/** The box that Digit carries against its chest, m, in the torso's frame. Its mass is spread evenly. */
export const PAYLOAD = {
  /** Its whole extent along x, y and z. */
  size: [0.16, 0.26, 0.2],
  /** Of its centre. */
  position: [0.186, 0, 0.2],
} as const;
