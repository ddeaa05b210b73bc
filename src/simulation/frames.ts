// Reading a frame back into the shapes that the rest of the code uses.
import { quat } from "gl-matrix";
import { JOINTS } from "../robots/digit/body.ts";
import type { Pose } from "../robots/digit/pose.ts";
import type { Side } from "../robots/sides.ts";
import { AT } from "./signals.ts";

/** One value of each signal, in the order of `SIGNALS`. */
export type Frame = Float64Array;

/** The joints follow it in the order of `JOINTS`. */
export const FIRST_JOINT = AT[`joint.${JOINTS[0].name}`];

export const supportIn = (frame: Frame): Side => (frame[AT.support] > 0 ? "left" : "right");

/** Where that ankle's x is in a frame; y and z follow it. */
export const ankleAt = (side: Side): number => (side === "left" ? AT["leftAnkle.x"] : AT["rightAnkle.x"]);

export function readPose(out: Pose, frame: Frame): Pose {
  for (let i = 0; i < 3; i++) out.position[i] = frame[AT["torso.x"] + i];
  for (let i = 0; i < 4; i++) out.orientation[i] = frame[AT["torso.qx"] + i];
  quat.normalize(out.orientation, out.orientation);
  for (let i = 0; i < JOINTS.length; i++) out.angles[i] = frame[FIRST_JOINT + i];
  return out;
}
