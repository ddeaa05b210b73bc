import { type Matrix4, Quaternion, Vector3 } from "three";
import { LINKS, RODS } from "../../../../robots/digit/body.ts";
import { Skeleton } from "../../../../robots/digit/kinematics.ts";
import type { Pose } from "../../../../robots/digit/pose.ts";
import { rodBone } from "./assembly.ts";
import { placeRod } from "./rods.ts";

const UNIT_SCALE = new Vector3(1, 1, 1);
const position = new Vector3();
const orientation = new Quaternion();
const skeleton = new Skeleton();

/** Writes each bone's placement, in the frame that the pose is in. Allocates nothing. */
export function placeBones(bones: readonly Matrix4[], pose: Pose): void {
  const { links } = skeleton.place(pose);
  for (let link = 0; link < LINKS.length; link++) {
    position.fromArray(links[link].position);
    orientation.fromArray(links[link].orientation);
    bones[link].compose(position, orientation, UNIT_SCALE);
  }
  for (let rod = 0; rod < RODS.length; rod++) placeRod(bones[rodBone(rod)], RODS[rod], skeleton);
}
