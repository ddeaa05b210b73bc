import { Color, type InterleavedBufferAttribute, Vector3 } from "three";
import { LineMaterial } from "three/addons/lines/LineMaterial.js";
import { LineSegments2 } from "three/addons/lines/LineSegments2.js";
import { LineSegmentsGeometry } from "three/addons/lines/LineSegmentsGeometry.js";

const colours = new Map<string, Color>();
function parsed(colour: string): Color {
  if (!colours.has(colour)) colours.set(colour, new Color(colour));
  return colours.get(colour) as Color;
}

/** A line of even width on screen, redrawn in place: `begin` at a point, then `to` each next one. */
export class Polyline extends LineSegments2 {
  private readonly last = new Vector3();

  /** `width` is in pixels. With `seenThrough`, the robot does not hide it. */
  constructor(
    private readonly capacity: number,
    width: number,
    seenThrough = false,
  ) {
    const geometry = new LineSegmentsGeometry();
    geometry.setPositions(new Float32Array(6 * capacity)).setColors(new Float32Array(6 * capacity));
    const look = { linewidth: width, vertexColors: true, toneMapped: false, transparent: true };
    super(geometry, new LineMaterial({ ...look, depthTest: !seenThrough, depthWrite: false }));
    this.frustumCulled = false;
    this.renderOrder = 2;
  }

  /** Points are kept relative to the first, so that they stay precise far from the origin. */
  begin(point: Vector3): void {
    this.position.copy(point);
    this.last.set(0, 0, 0);
    this.geometry.instanceCount = 0;
  }

  to(point: Vector3, colour: string): void {
    if (this.geometry.instanceCount === this.capacity) return;
    const at = 6 * this.geometry.instanceCount++;
    const ends = (this.geometry.attributes.instanceStart as InterleavedBufferAttribute).data;
    const paints = (this.geometry.attributes.instanceColorStart as InterleavedBufferAttribute).data;
    this.last.toArray(ends.array, at);
    this.last.subVectors(point, this.position).toArray(ends.array, at + 3);
    parsed(colour).toArray(paints.array, at);
    parsed(colour).toArray(paints.array, at + 3);
    ends.needsUpdate = paints.needsUpdate = true;
  }

  override dispose(): void {
    this.geometry.dispose();
    this.material.dispose();
  }
}
