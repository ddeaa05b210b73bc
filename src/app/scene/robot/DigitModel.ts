import {
  Bone,
  type ColorRepresentation,
  DetachedBindMode,
  Group,
  Matrix4,
  Quaternion,
  Skeleton as Rig,
  SkinnedMesh,
  Sphere,
  Vector3,
} from "three";
import { LINKS, RODS } from "../../../digit/body.ts";
import { Skeleton } from "../../../digit/kinematics.ts";
import { type Pose, standingPose } from "../../../digit/pose.ts";
import { assemble, BONE_COUNT, rodBone } from "./assembly.ts";
import { createMaterials, type Finish, type Materials, TEAL } from "./materials.ts";
import { mergeFinish } from "./parts.ts";
import { placeRod } from "./rods.ts";

/** No part gets further than this from the torso's origin, in any pose, m. */
const REACH = 1.4;

const UNIT_SCALE = new Vector3(1, 1, 1);
const position = new Vector3();
const orientation = new Quaternion();

/**
 * Digit as it is drawn: one skinned mesh per finish, with a bone for each link and rod.
 * The group sits at the torso and the bones are relative to it, so single precision on the GPU is enough however
 * far the robot walks.
 */
export class DigitModel extends Group {
  private readonly materials: Materials;
  private readonly meshes: SkinnedMesh[];
  private readonly skeleton = new Skeleton();
  /** Its bones stay out of the scene graph, so that their "world" matrices are in this group's frame. */
  private readonly rig = new Rig(Array.from({ length: BONE_COUNT }, () => new Bone()));
  /** The current pose, moved to this group's origin. */
  private readonly centred = standingPose();

  constructor({ shellColor = TEAL }: { shellColor?: ColorRepresentation } = {}) {
    super();
    this.name = "Digit";
    this.materials = createMaterials(shellColor);
    const parts = assemble();
    this.meshes = (Object.keys(this.materials) as Finish[]).map((finish) => {
      const mesh = new SkinnedMesh(mergeFinish(parts, finish), this.materials[finish]);
      mesh.name = finish;
      mesh.bindMode = DetachedBindMode;
      mesh.bind(this.rig, new Matrix4());
      mesh.boundingSphere = new Sphere(new Vector3(), REACH);
      // Lenses and accents lie on other parts, so their shadows would only cost draw calls.
      mesh.castShadow = finish !== "glass" && !finish.endsWith("Accent");
      mesh.receiveShadow = true;
      return mesh;
    });
    this.add(...this.meshes);
    this.centred.position.fill(0);
    this.setPose(standingPose());
  }

  /** `pose` is in the frame of this group's parent. Allocates nothing. */
  setPose(pose: Pose): void {
    this.position.fromArray(pose.position);
    this.centred.orientation.set(pose.orientation);
    this.centred.angles.set(pose.angles);
    const { links } = this.skeleton.place(this.centred);
    const { bones } = this.rig;
    for (let link = 0; link < LINKS.length; link++) {
      position.fromArray(links[link].position);
      orientation.fromArray(links[link].orientation);
      bones[link].matrixWorld.compose(position, orientation, UNIT_SCALE);
    }
    for (let rod = 0; rod < RODS.length; rod++) placeRod(bones[rodBone(rod)].matrixWorld, RODS[rod], this.skeleton);
  }

  /** Until this is called, the accents on the feet have the shell's colour. */
  setFootColors(left: ColorRepresentation, right: ColorRepresentation): void {
    this.materials.leftAccent.color.set(left);
    this.materials.rightAccent.color.set(right);
  }

  override dispose(): void {
    for (const mesh of this.meshes) mesh.geometry.dispose();
    for (const material of Object.values(this.materials)) material.dispose();
    this.rig.dispose();
  }
}
