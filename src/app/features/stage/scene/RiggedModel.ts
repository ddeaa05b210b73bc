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
import type { Pose } from "../../../../robots/body.ts";
import type { Robot } from "../../../../robots/robot.ts";
import type { Bones } from "../robot/bones.ts";
import { bonesOf } from "../robot/bones.ts";
import { standIn } from "./quality/standIns.ts";

/**
 * A robot as it is drawn: a few skinned meshes. The group sits at the torso and the bones are relative to it, so single
 * precision on the GPU is enough however far the robot walks.
 */
export abstract class RiggedModel extends Group {
  protected readonly meshes: SkinnedMesh[] = [];
  /** Its bones stay out of the scene graph, so that their "world" matrices are in this group's frame. */
  private readonly rig: Rig;
  private readonly bones: Bones;
  private readonly matrices: Matrix4[];
  /** The current pose, moved to this group's origin. */
  private readonly centred: Pose;

  constructor(readonly robot: Robot) {
    super();
    this.bones = bonesOf(robot);
    this.name = robot.name;
    this.rig = new Rig(Array.from({ length: this.bones.count }, () => new Bone()));
    this.matrices = this.rig.bones.map((bone) => bone.matrixWorld);
    this.centred = robot.standingPose();
    this.centred.position.fill(0);
    this.setPose(robot.standingPose());
  }

  /** The whole robot as one rough shape. The caller frees it. */
  abstract silhouette(): BufferGeometry;

  abstract setFootColors(left: ColorRepresentation, right: ColorRepresentation): void;

  /** `pose` is in the frame of this group's parent. Allocates nothing. */
  setPose(pose: Pose): void {
    this.position.fromArray(pose.position);
    this.centred.orientation.set(pose.orientation);
    this.centred.angles.set(pose.angles);
    this.bones.place(this.matrices, this.centred);
  }

  override dispose(): void {
    for (const { geometry, material } of this.meshes) {
      geometry.dispose();
      (material as Material).dispose();
    }
    this.rig.dispose();
  }

  /** A mesh that follows the pose. */
  onRig(geometry: BufferGeometry, material: Material): SkinnedMesh {
    const mesh = new SkinnedMesh(geometry, material);
    mesh.bindMode = DetachedBindMode;
    mesh.bind(this.rig, new Matrix4());
    mesh.boundingSphere = new Sphere(new Vector3(), this.robot.height);
    return mesh;
  }

  /** One of its own, with what takes its place below full quality. */
  protected addMesh(fine: BufferGeometry, coarse: () => BufferGeometry, material: Material): SkinnedMesh {
    const mesh = Object.assign(this.onRig(standIn(fine, coarse), material), { castShadow: true, receiveShadow: true });
    this.meshes.push(mesh);
    this.add(mesh);
    return mesh;
  }
}
