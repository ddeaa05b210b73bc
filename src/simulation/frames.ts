// Reading a frame back into the shapes that the rest of the code uses.
import { quat } from "gl-matrix";
import type { Pose } from "../robots/body.ts";
import type { Side } from "../robots/sides.ts";
import { AT, FIRST_JOINT } from "./signals.ts";

/** One value of each signal. */
export type Frame = Float64Array;

export const supportIn = (frame: Frame): Side => (frame[AT.support] > 0 ? "left" : "right");

/** Where that ankle's x is in a frame; y and z follow it. */
export const ankleAt = (side: Side): number => (side === "left" ? AT["leftAnkle.x"] : AT["rightAnkle.x"]);

export function readPose(out: Pose, frame: Frame): Pose {
  for (let i = 0; i < 3; i++) out.position[i] = frame[AT["torso.x"] + i];
  for (let i = 0; i < 4; i++) out.orientation[i] = frame[AT["torso.qx"] + i];
  quat.normalize(out.orientation, out.orientation);
  for (let i = 0; i < out.angles.length; i++) out.angles[i] = frame[FIRST_JOINT + i];
  return out;
}
