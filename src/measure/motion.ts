// All that measurement knows of a body at one instant, whether a plant or a log tells it. Vectors are in the world.
import { vec3 } from "gl-matrix";
import { newVec3, type Quat, type Vec3, X_AXIS, type XY } from "../math/vectors.ts";
import type { Robot } from "../robots/robot.ts";
import { perSide, type Side } from "../robots/sides.ts";

export interface CentroidalMomentum {
  mass: number;
  com: Vec3;
  /** Three parts of angular momentum about `origin`, and then three of linear momentum. */
  momentum: Float64Array;
  origin: Vec3;
}

export interface FootMotion {
  ankle: Vec3;
  /** The ankle's place on the deck, and the sole's yaw. */
  place: XY;
  yaw: number;
  /** How fast the deck rises there, m/s. */
  heave: number;
}

export interface BodyMotion extends CentroidalMomentum {
  /** The CoM's place on the deck. */
  place: XY;
  feet: Record<Side, FootMotion>;
}

export const newBodyMotion = (): BodyMotion => ({
  mass: 0,
  com: newVec3(),
  momentum: new Float64Array(6),
  origin: newVec3(),
  place: { x: 0, y: 0 },
  feet: perSide(() => ({ ankle: newVec3(), place: { x: 0, y: 0 }, yaw: 0, heave: 0 })),
});

const axis = newVec3();
const Y_AXIS = newVec3(0, 1, 0);

export function yawOf(orientation: Quat): number {
  vec3.transformQuat(axis, X_AXIS, orientation);
  return Math.atan2(axis[1], axis[0]);
}

/** The height of a sole's lowest corner, given its orientation and its middle's `height` along the ground's `normal`. */
export function clearanceOf({ sole }: Robot, orientation: Quat, height: number, normal: Vec3): number {
  const slope = (along: Vec3) => Math.abs(vec3.dot(vec3.transformQuat(axis, along, orientation), normal));
  return height - (slope(X_AXIS) * sole.length + slope(Y_AXIS) * sole.width) / 2;
}
