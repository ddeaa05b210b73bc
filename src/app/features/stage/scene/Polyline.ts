// Three's own wide lines are instanced, and software WebGL pays for each instance as for a draw call.
import {
  BufferAttribute,
  BufferGeometry,
  Color,
  DoubleSide,
  Mesh,
  ShaderMaterial,
  Vector2,
  Vector3,
  type WebGLRenderer,
} from "three";
import type { LineStyle } from "../overlays/sketch.ts";

const CAPACITY = 256;

// Each piece is a rectangle on screen, a pixel wider than the line, so that its edges can fade.
const VERTEX = `
uniform vec2 view;
uniform float reach;
attribute vec3 way, paint;
attribute float side;
varying vec3 colour;
varying float across;
void main() {
  mat4 toScreen = projectionMatrix * modelViewMatrix;
  gl_Position = toScreen * vec4(position, 1.0);
  vec4 ahead = toScreen * vec4(position + way, 1.0);
  vec2 along = normalize((ahead.xy / ahead.w - gl_Position.xy / gl_Position.w) * view + 1e-6);
  across = side * reach;
  gl_Position.xy += vec2(-along.y, along.x) * 2.0 * across / view * gl_Position.w;
  colour = paint;
}`;

const FRAGMENT = `
uniform float reach;
varying vec3 colour;
varying float across;
void main() {
  gl_FragColor = vec4(colour, min(reach - abs(across), 1.0));
}`;

const step = new Vector3();
const paint = new Color();

function pieces(): BufferGeometry {
  const vectors = () => new BufferAttribute(new Float32Array(12 * CAPACITY), 3);
  const sides = Float32Array.from({ length: 4 * CAPACITY }, (_, corner) => (corner % 2 ? 1 : -1));
  return new BufferGeometry()
    .setAttribute("position", vectors())
    .setAttribute("way", vectors())
    .setAttribute("paint", vectors())
    .setAttribute("side", new BufferAttribute(sides, 1))
    .setIndex(Array.from({ length: CAPACITY }, (_, piece) => [0, 2, 1, 1, 2, 3].map((i) => 4 * piece + i)).flat());
}

/** A line of even width on screen, redrawn in place: `begin` at a point, then `to` each next one. */
export class Polyline extends Mesh<BufferGeometry, ShaderMaterial> {
  private readonly last = new Vector3();
  private colour = "";
  private readonly sRGB = new Color();
  private length = 0;

  constructor({ width, seenThrough }: LineStyle) {
    const uniforms = { view: { value: new Vector2() }, reach: { value: (width + 1) / 2 } };
    const look = {
      transparent: true,
      depthTest: !seenThrough,
      depthWrite: false,
      side: DoubleSide,
      forceSinglePass: true,
    };
    super(pieces(), new ShaderMaterial({ vertexShader: VERTEX, fragmentShader: FRAGMENT, uniforms, ...look }));
    this.frustumCulled = false;
    this.renderOrder = 2;
  }

  /** Points are kept relative to the first, so that they stay precise far from the origin. */
  begin(point: Vector3): void {
    this.position.copy(point);
    this.last.set(0, 0, 0);
    const { position, way, paint } = this.geometry.attributes;
    position.needsUpdate = way.needsUpdate = paint.needsUpdate = true;
    this.length = this.geometry.drawRange.count = 0;
  }

  to(point: Vector3, colour: string): void {
    if (this.length === CAPACITY) return;
    if (colour !== this.colour) this.sRGB.copyLinearToSRGB(paint.set(colour));
    this.colour = colour;
    const { attributes, drawRange } = this.geometry;
    step.subVectors(point, this.position).sub(this.last);
    for (let corner = 0, at = 12 * this.length; corner < 4; corner++, at += 3) {
      if (corner === 2) this.last.add(step);
      this.last.toArray(attributes.position.array, at);
      step.toArray(attributes.way.array, at);
      this.sRGB.toArray(attributes.paint.array, at);
    }
    drawRange.count = 6 * ++this.length;
  }

  override onBeforeRender(renderer: WebGLRenderer): void {
    renderer.getSize(this.material.uniforms.view.value);
  }

  override dispose(): void {
    this.geometry.dispose();
    this.material.dispose();
  }
}
