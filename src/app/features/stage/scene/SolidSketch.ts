import {
  BufferAttribute,
  type BufferGeometry,
  Group,
  Mesh,
  MeshBasicMaterial,
  SphereGeometry,
  type Vector3,
} from "three";
import { type ArrowStyle, type LineStyle, SHORTEST_ARROW, type Sketch } from "../overlays/sketch.ts";
import { Arrow } from "./Arrow.ts";
import { Patch } from "./Patch.ts";
import { Polyline } from "./Polyline.ts";

/** A ball whose eighths are dark and light by turns. */
function quarteredBall(): BufferGeometry {
  const ball = new SphereGeometry(0.032, 16, 8).toNonIndexed();
  const { position } = ball.attributes;
  const shades = new Float32Array(3 * position.count);
  for (let corner = 0; corner < position.count; corner += 3) {
    const middle = (axis: number) => [0, 1, 2].reduce((sum, i) => sum + position.getComponent(corner + i, axis), 0);
    shades.fill(middle(0) * middle(1) * middle(2) > 0 ? 1 : 0.015, 3 * corner, 3 * corner + 9);
  }
  return ball.setAttribute("color", new BufferAttribute(shades, 3));
}

const QUARTERED = quarteredBall();
const DOT = new SphereGeometry(0.016, 12, 6);

class Mark extends Mesh<BufferGeometry, MeshBasicMaterial> {
  constructor(shape: BufferGeometry) {
    const vertexColors = shape.hasAttribute("color");
    super(shape, new MeshBasicMaterial({ vertexColors, depthTest: false, transparent: true, toneMapped: false }));
    this.renderOrder = 4;
  }

  override dispose(): void {
    this.material.dispose();
  }
}

type Part = Polyline | Arrow | Mark | Patch;

/** The overlays as objects in the scene. They are kept from one picture to the next, and hidden while not needed. */
export class SolidSketch extends Group implements Sketch {
  private readonly kinds = new Map<unknown, Part[]>();
  private line: Polyline | undefined;

  erase(): void {
    for (const part of this.children) part.visible = false;
  }

  moveTo(point: Vector3, style: LineStyle): void {
    this.line = this.take(style, () => new Polyline(style));
    this.line.begin(point);
  }

  lineTo(point: Vector3, colour: string): void {
    this.line?.to(point, colour);
  }

  arrow(from: Vector3, vector: Vector3, colour: string, style: ArrowStyle): void {
    if (vector.length() > SHORTEST_ARROW) this.take(Arrow, () => new Arrow()).show(from, vector, colour, style);
  }

  patch(corners: readonly Vector3[], colour: string): void {
    this.take(corners.length, () => new Patch(corners.length)).show(corners, colour);
  }

  dot(at: Vector3, colour: string): void {
    const dot = this.take(DOT, () => new Mark(DOT));
    dot.position.copy(at);
    dot.material.color.set(colour);
  }

  centreOfMass(at: Vector3): void {
    this.take(QUARTERED, () => new Mark(QUARTERED)).position.copy(at);
  }

  override dispose(): void {
    for (const part of this.children as Part[]) part.dispose();
  }

  private take<Kind extends Part>(kind: unknown, create: () => Kind): Kind {
    const parts = this.kinds.get(kind) ?? [];
    let part = parts.find(({ visible }) => !visible);
    if (!part) {
      part = create();
      this.kinds.set(kind, [...parts, part]);
      this.add(part);
    }
    part.visible = true;
    return part as Kind;
  }
}
