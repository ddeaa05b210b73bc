// The shadow under plain shading: the robot's silhouette, flattened onto the deck along the sun's rays.
import { EqualStencilFunc, type Object3D, Plane, ShaderMaterial, ZeroStencilOp } from "three";
import { LIGHTS } from "../lights.ts";
import { PLACE_IN_GLSL } from "./plainMaterial.ts";

/** What is on this layer is drawn only under plain shading. */
export const PLAIN_LAYER = 1;

const VERTEX = `
uniform vec3 sunWay, up;
uniform float level;
${PLACE_IN_GLSL}
void main() {
  vec3 place = (placement() * vec4(position, 1.0)).xyz;
  place -= sunWay * (dot(up, place) + level - 0.002) / dot(up, sunWay);
  gl_Position = projectionMatrix * viewMatrix * vec4(place, 1.0);
}`;

export class FlatShadow extends ShaderMaterial {
  private readonly surface = new Plane();

  /** It falls on the level plane through the origin of `deck`. */
  constructor(private readonly deck: { current: Object3D | null }) {
    super({
      vertexShader: VERTEX,
      fragmentShader: "void main() { gl_FragColor = vec4(0.03, 0.05, 0.1, 0.27); }",
      transparent: true,
      depthWrite: false,
      // Each pixel of the deck is darkened once, however many parts lie over it.
      stencilWrite: true,
      stencilFunc: EqualStencilFunc,
      stencilRef: 1,
      stencilZPass: ZeroStencilOp,
    });
    this.uniforms = { sunWay: LIGHTS.sunWay, up: { value: this.surface.normal }, level: { value: 0 } };
  }

  override onBeforeRender(): void {
    this.surface.setComponents(0, 0, 1, 0);
    if (this.deck.current) this.surface.applyMatrix4(this.deck.current.matrixWorld);
    this.uniforms.level.value = this.surface.constant;
  }
}
