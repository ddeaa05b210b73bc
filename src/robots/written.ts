// A maker's model in one piece, as plain data. It can go on the deck as it was written.

/** Empty frames in that text, where the deck and the payload are attached. */
export const BERTHS = { deck: "sealegs/world", payload: "sealegs/base" };

export interface WrittenModel {
  /** MJCF that names no file. Its base has a free joint, and each mesh that has no mass is a token. */
  xml: string;
  /** By name, the vertices of those tokens that collide. MuJoCo takes their convex hull. */
  hulls: Record<string, Float32Array>;
  /** The geom whose place and contact settings the deck takes. */
  floor: string;
  /** By name: the positions of the joints after the base's, in the file's order. */
  keyframes: Record<string, number[]>;
  /** Those of the keyframe that is called a stance, or else as it is written. */
  posture: number[];
}
