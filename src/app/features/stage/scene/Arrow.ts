import { ConeGeometry, CylinderGeometry, Group, Mesh, MeshBasicMaterial, Vector3 } from "three";
import type { ArrowStyle } from "../overlays/sketch.ts";

const ALONG = new Vector3(0, 1, 0);
const SHAFT = new CylinderGeometry(1, 1, 1, 12).translate(0, 0.5, 0);
const HEAD = new ConeGeometry(0.42, 1, 16).translate(0, -0.5, 0);

const direction = new Vector3();

/** A solid arrow in a flat colour. */
export class Arrow extends Group {
  private readonly material = new MeshBasicMaterial({ toneMapped: false, transparent: true });
  private readonly shaft = new Mesh(SHAFT, this.material);
  private readonly head = new Mesh(HEAD, this.material);

  constructor() {
    super();
    this.shaft.renderOrder = this.head.renderOrder = 3;
    this.add(this.shaft, this.head);
  }

  show(from: Vector3, vector: Vector3, colour: string, style: ArrowStyle): void {
    const length = vector.length();
    const headLength = Math.min(6 * style.radius, 0.7 * length);
    const radius = Math.min(style.radius, headLength / 4);
    this.material.color.set(colour);
    this.material.depthTest = !style.seenThrough;
    this.position.copy(from);
    this.quaternion.setFromUnitVectors(ALONG, direction.copy(vector).divideScalar(length));
    this.shaft.scale.set(radius, length - headLength, radius);
    this.head.scale.setScalar(headLength);
    this.head.position.y = length;
  }

  override dispose(): void {
    this.material.dispose();
  }
}
