import { BufferAttribute, BufferGeometry, DoubleSide, Mesh, MeshBasicMaterial, type Vector3 } from "three";
import { PATCH_OPACITY } from "../overlays/sketch.ts";

/** A tinted convex region. */
export class Patch extends Mesh<BufferGeometry, MeshBasicMaterial> {
  constructor(cornerCount: number) {
    const fan = Array.from({ length: cornerCount - 2 }, (_, i) => [0, i + 1, i + 2]).flat();
    const corners = new BufferAttribute(new Float32Array(3 * cornerCount), 3);
    const look = {
      transparent: true,
      opacity: PATCH_OPACITY,
      depthWrite: false,
      toneMapped: false,
      side: DoubleSide,
      forceSinglePass: true,
    };
    super(new BufferGeometry().setAttribute("position", corners).setIndex(fan), new MeshBasicMaterial(look));
    this.frustumCulled = false;
    this.renderOrder = 2;
  }

  /** From the first corner, so that they stay precise far from the origin. */
  show(corners: readonly Vector3[], colour: string): void {
    const { position } = this.geometry.attributes;
    const first = this.position.copy(corners[0]);
    for (const [i, { x, y, z }] of corners.entries()) position.setXYZ(i, x - first.x, y - first.y, z - first.z);
    position.needsUpdate = true;
    this.material.color.set(colour);
  }

  override dispose(): void {
    this.geometry.dispose();
    this.material.dispose();
  }
}
