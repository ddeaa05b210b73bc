import { type Matrix4, Quaternion, Vector3 } from "three";
import type { Body, Pose } from "../../../../robots/body.ts";
import { Skeleton } from "../../../../robots/Skeleton.ts";
import { placeRod } from "./rods.ts";

/** There is one for each link, and then one for each rod. */
export interface Bones {
  count: number;
  /** Writes each one's placement, in the frame that the pose is in. Allocates nothing. */
  place(bones: readonly Matrix4[], pose: Pose): void;
}

const UNIT_SCALE = new Vector3(1, 1, 1);
const position = new Vector3();
const orientation = new Quaternion();

export function bonesOf(body: Body): Bones {
  const [skeleton, { rods }] = [new Skeleton(body), body];
  return {
    count: body.links.length + rods.length,
    place(bones, pose) {
      const { links } = skeleton.place(pose);
      for (let link = 0; link < body.links.length; link++) {
        position.fromArray(links[link].position);
        orientation.fromArray(links[link].orientation);
        bones[link].compose(position, orientation, UNIT_SCALE);
      }
      for (let rod = 0; rod < rods.length; rod++) placeRod(bones[body.links.length + rod], rods[rod], skeleton);
    },
  };
}
