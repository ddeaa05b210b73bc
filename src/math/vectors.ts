// gl-matrix does the arithmetic. Its own constructors are single precision, so these replace them.
import { quat } from "gl-matrix";

export type Vec3 = Float64Array;
/** A unit quaternion, as x, y, z, w. */
export type Quat = Float64Array;

export const newVec3 = (x = 0, y = 0, z = 0): Vec3 => Float64Array.of(x, y, z);
export const newQuat = (): Quat => Float64Array.of(0, 0, 0, 1);

export const X_AXIS = newVec3(1, 0, 0);
export const Z_AXIS = newVec3(0, 0, 1);

/** Where something is and how it is turned, in the frame that its owner names. */
export interface Placement {
  position: Vec3;
  orientation: Quat;
}

export const newPlacement = (): Placement => ({ position: newVec3(), orientation: newQuat() });

/** A horizontal vector. */
export interface XY {
  x: number;
  y: number;
}

/** Turns (x, y) anticlockwise by `angle`. Minus the heading takes the world's axes to the robot's. */
export function turned(x: number, y: number, angle: number, out: XY = { x: 0, y: 0 }): XY {
  const cos = angle === 0 ? 1 : Math.cos(angle);
  const sin = angle === 0 ? 0 : Math.sin(angle);
  out.x = cos * x - sin * y;
  out.y = sin * x + cos * y;
  return out;
}

/** Yaw about z, then pitch about the new y, then roll about the new x. */
export function fromYawPitchRoll(out: Quat, yaw: number, pitch: number, roll: number): Quat {
  quat.identity(out);
  quat.rotateZ(out, out, yaw);
  quat.rotateY(out, out, pitch);
  quat.rotateX(out, out, roll);
  return out;
}
