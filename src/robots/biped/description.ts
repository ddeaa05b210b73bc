// A model from a file, as plain data that can be stored and sent to a worker. It says nothing yet of legs or feet.

import type { Quat } from "../../math/vectors.ts";
import type { Joint, Link } from "../body.ts";
import type { WrittenModel } from "../written.ts";

export interface DescribedLink extends Link {
  /** The names of the model's bodies that are welded into it. */
  bodies: string[];
  /** The outermost points of what collides, or else of what is drawn: x, y, z, x and so on, in its frame. */
  outline: Float32Array;
  /** The greatest of what collides, and what that comes to against the model's floor. Release 2 kept only the first. */
  friction: number;
  floorFriction?: number;
}

export interface DescribedJoint extends Joint {
  /** Its angle in the keyframe of the model's stance, or as the model is written. */
  reference: number;
}

export interface Description {
  /** A hash of the model's text and meshes: see `identity.ts`. */
  id: string;
  name: string;
  /** The first is in the frame of the model's base. A joint without a motor is "passive", and one without a limit has an infinite one. */
  links: DescribedLink[];
  joints: DescribedJoint[];
  /** The base's orientation in that keyframe, or as it is written. */
  baseOrientation: Quat;
  /** For each joint of the file, in its order: its place in `joints`, or −1 if it was welded. */
  order: number[];
  warnings: string[];
  /** Release 2 did not keep it. */
  written?: WrittenModel;
}
