import {
  Bone,
  type BufferGeometry,
  type ColorRepresentation,
  DetachedBindMode,
  Group,
  type Material,
  Matrix4,
  Skeleton as Rig,
  SkinnedMesh,
  Sphere,
  Vector3,
} from "three";
import { type Pose, standingPose } from "../../../../robots/digit/pose.ts";
import { assemble, BONE_COUNT } from "../robot/assembly.ts";
import { placeBones } from "../robot/bones.ts";
import { createMaterials, type Finish, type Materials, TEAL } from "../robot/materials.ts";
import { merge, type Piece, piecesOf } from "../robot/parts.ts";
import { COARSE, FINE, SILHOUETTE } from "../robot/Solid.ts";
import { standIn } from "./quality/standIns.ts";

/** No part gets further than this from the torso's origin, in any pose, m. */
const REACH = 1.4;

/**
 * Digit as it is drawn: one skinned mesh per finish, with a bone for each link and rod.
 * The group sits at the torso and the bones are relative to it, so single precision on the GPU is enough however
 * far the robot walks.
 */
export class DigitModel extends Group {
  private readonly materials: Materials;
  private readonly parts = assemble();
  private readonly meshes: SkinnedMesh[];
  /** Its bones stay out of the scene graph, so that their "world" matrices are in this group's frame. */
  private readonly rig = new Rig(Array.from({ length: BONE_COUNT }, () => new Bone()));
  private readonly bones = this.rig.bones.map((bone) => bone.matrixWorld);
  /** The current pose, moved to this group's origin. */
  private readonly centred = standingPose();

  constructor({ shellColor = TEAL }: { shellColor?: ColorRepresentation } = {}) {
    super();
    this.name = "Digit";
    this.materials = createMaterials(shellColor);
    const fine = piecesOf(this.parts, FINE);
    let coarse: Piece[] | undefined;
    this.meshes = (Object.keys(this.materials) as Finish[]).map((finish) => {
      const ofFinish = (pieces: Piece[]) => merge(pieces.filter((piece) => piece.finish === finish));
      const mesh = this.onRig(ofFinish(fine), this.materials[finish]);
      standIn(mesh.geometry, () => {
        coarse ??= piecesOf(this.parts, COARSE);
        return ofFinish(coarse);
      });
      mesh.name = finish;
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
    placeBones(this.bones, this.centred);
  }

  /** The whole robot as one rough shape. The caller frees it. */
  silhouette(): BufferGeometry {
    return merge(piecesOf(this.parts, SILHOUETTE));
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

  /** A mesh that follows the pose. */
  onRig(geometry: BufferGeometry, material: Material): SkinnedMesh {
    const mesh = new SkinnedMesh(geometry, material);
    mesh.bindMode = DetachedBindMode;
    mesh.bind(this.rig, new Matrix4());
    mesh.boundingSphere = new Sphere(new Vector3(), REACH);
    return mesh;
  }
}
