// Imitates a physical material at a small part of its cost. A processor pays for every pixel, so the light, the fog, the tone
// mapping and the change to sRGB are all worked out at the vertices.
import {
  AlwaysStencilFunc,
  type Mesh,
  type MeshStandardMaterial,
  ReplaceStencilOp,
  ShaderMaterial,
  SkinnedMesh,
  UniformsLib,
  UniformsUtils,
} from "three";
import { LIGHTS } from "../lights.ts";
import { PLANKS_IN_GLSL } from "../world/planks.ts";

/** Every vertex of a robot is fixed wholly to one bone. */
export const PLACE_IN_GLSL = `
#include <skinning_pars_vertex>
mat4 placement() {
#ifdef USE_SKINNING
  return modelMatrix * getBoneMatrix(skinIndex.x);
#else
  return modelMatrix;
#endif
}`;

const VERTEX = `
uniform vec3 colour, sunWay, sun, fillWay, fill;
uniform vec3 fogColor;
uniform float roughness, metalness, fogNear, fogFar;
uniform mat3 mapTransform;
varying vec3 shade;
varying vec2 onMap;
${PLACE_IN_GLSL}

void main() {
  mat4 toWorld = placement();
  vec4 place = toWorld * vec4(position, 1.0);
  vec3 facing = normalize(mat3(toWorld) * normal);
  vec3 toEye = normalize(cameraPosition - place.xyz);
  vec3 paint = colour;
#ifdef USE_COLOR
  paint *= color;
#endif
  vec3 lamps = sun * max(dot(facing, sunWay), 0.0) + fill * max(dot(facing, fillWay), 0.0);
  vec3 room = vec3(0.52 + 0.22 * facing.z);
  float gloss = (1.0 - roughness) * (1.0 - roughness);
  float glint = gloss * pow(max(dot(facing, normalize(sunWay + toEye)), 0.0), 4.0 + 60.0 * gloss);
  vec3 lit = paint * (room + (1.0 - 0.7 * metalness) * lamps / 3.1416) + glint * sun * mix(vec3(0.1), 0.5 * paint, metalness);
  // Khronos's neutral curve, which the full level uses, without its desaturation.
  lit += 0.02;
  float least = min(lit.r, min(lit.g, lit.b));
  lit -= least < 0.08 ? least - 6.25 * least * least : 0.04;
  float peak = max(lit.r, max(lit.g, lit.b));
  if (peak > 0.76) lit *= (1.0 - 0.0576 / (peak - 0.52)) / peak;
  // Near enough to sRGB.
  shade = sqrt(lit);
  shade *= 1.0 + 0.13 * (1.0 - shade);
#ifdef PLANKS
  onMap = (mapTransform * vec3(uv, 1.0)).xy;
#endif
  vec4 seen = viewMatrix * place;
#ifdef USE_FOG
  shade = mix(shade, fogColor, clamp((-seen.z - fogNear) / (fogFar - fogNear), 0.0, 1.0));
#endif
  gl_Position = projectionMatrix * seen;
}`;

const FRAGMENT = `
uniform float opacity;
varying vec3 shade;
varying vec2 onMap;
#ifdef PLANKS
${PLANKS_IN_GLSL}
#endif

void main() {
  vec3 colour = shade;
#ifdef PLANKS
  colour *= planks(onMap);
#endif
  gl_FragColor = vec4(colour, opacity);
}`;

/** It follows the colour of `source`. The only texture that it knows is the planks. */
export function plainMaterial(source: MeshStandardMaterial, mesh: Mesh): ShaderMaterial {
  const { color, roughness, metalness, opacity, transparent, depthWrite, vertexColors, map } = source;
  const isRobot = mesh instanceof SkinnedMesh;
  const values = { colour: color, roughness, metalness, opacity, mapTransform: map?.matrix };
  const material = new ShaderMaterial({
    vertexShader: VERTEX,
    fragmentShader: FRAGMENT,
    defines: map ? { PLANKS: "" } : {},
    uniforms: {
      ...UniformsUtils.clone(UniformsLib.fog),
      ...LIGHTS,
      ...Object.fromEntries(Object.entries(values).map(([name, value]) => [name, { value }])),
    },
    fog: !isRobot,
    transparent,
    depthWrite,
    vertexColors,
    // Marks where a flattened shadow may fall.
    stencilWrite: mesh.receiveShadow && !isRobot && !transparent,
    stencilFunc: AlwaysStencilFunc,
    stencilRef: 1,
    stencilZPass: ReplaceStencilOp,
  });
  material.onBeforeRender = () => map?.updateMatrix();
  return material;
}
