import { ConeGeometry, CylinderGeometry, Group, Mesh, MeshBasicMaterial, Vector3 } from "three";

const ALONG = new Vector3(0, 1, 0);
const direction = new Vector3();

/** A solid arrow in a flat colour. */
export class Arrow extends Group {
  private readonly material = new MeshBasicMaterial({ toneMapped: false });
  private readonly shaft = new Mesh(new CylinderGeometry(1, 1, 1, 12).translate(0, 0.5, 0), this.material);
  private readonly head = new Mesh(new ConeGeometry(0.42, 1, 16).translate(0, -0.5, 0), this.material);
  private colour = "";

  /** `radius` is the shaft's, m. With `seenThrough`, the robot does not hide it. */
  constructor(
    private readonly radius: number,
    seenThrough = false,
  ) {
    super();
    this.material.depthTest = !seenThrough;
    this.material.transparent = seenThrough;
    this.shaft.renderOrder = this.head.renderOrder = 3;
    this.add(this.shaft, this.head);
    this.visible = false;
  }

  /** A vector too short to see, or one that is not known, hides it. */
  show(from: Vector3, vector: Vector3, colour: string): void {
    const length = vector.length();
    this.visible = length > 0.004;
    if (!this.visible) return;
    if (colour !== this.colour) this.material.color.set(colour);
    this.colour = colour;
    const headLength = Math.min(6 * this.radius, 0.7 * length);
    const radius = Math.min(this.radius, headLength / 4);
    this.position.copy(from);
    this.quaternion.setFromUnitVectors(ALONG, direction.copy(vector).divideScalar(length));
    this.shaft.scale.set(radius, length - headLength, radius);
    this.head.scale.setScalar(headLength);
    this.head.position.y = length;
  }

  override dispose(): void {
    this.shaft.geometry.dispose();
    this.head.geometry.dispose();
    this.material.dispose();
  }
}
