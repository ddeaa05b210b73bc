import { useFrame } from "@react-three/fiber";
import { BackSide, Color, ShaderMaterial, Vector3 } from "three";
import { run } from "../../run/playback.ts";
import { usePalette } from "../../theme.ts";
import { focus } from "../focus.ts";
import { useOwned } from "../useOwned.ts";

/** The ripples repeat after this far, m, and this long, s, so the shader's numbers stay small. */
const REPEAT = 64;

const VERTEX = `
varying vec3 place;
void main() {
  place = (modelMatrix * vec4(position, 1.0)).xyz;
  gl_Position = projectionMatrix * viewMatrix * vec4(place, 1.0);
}`;

const FRAGMENT = `
uniform vec3 zenith, horizon, water;
uniform float chop;
uniform vec3 shift; // The focus's x and y, and the time.
varying vec3 place;

vec3 sky(float rise) {
  return mix(horizon, zenith, 1.0 - exp(-5.0 * max(rise, 0.0)));
}

// The slope of one train of ripples. Whole wave numbers make it repeat; it fades where a pixel is too coarse for it.
vec2 ripple(vec2 at, vec2 waves, float cycles, float pixel) {
  vec2 k = waves * ${(2 * Math.PI) / REPEAT};
  float phase = dot(k, at) + cycles * shift.z * ${(2 * Math.PI) / REPEAT};
  return normalize(k) * cos(phase) / (1.0 + pow(pixel * length(k), 2.0));
}

void main() {
  vec3 ray = normalize(place - cameraPosition);
#ifdef SKY
  vec3 colour = sky(ray.z);
#else
  vec2 at = place.xy + shift.xy;
  float pixel = length(fwidth(at));
  vec2 swell = ripple(at, vec2(13.0, 21.0), 7.0, pixel) + ripple(at, vec2(-29.0, 11.0), 9.0, pixel);
  at += 0.22 * swell;
  vec2 slope = swell + ripple(at, vec2(47.0, -59.0), 13.0, pixel) + ripple(at, vec2(101.0, 37.0), 17.0, pixel)
    + 0.7 * ripple(at, vec2(-71.0, -137.0), -19.0, pixel) + 0.5 * ripple(at, vec2(211.0, -113.0), 23.0, pixel);
  vec3 normal = normalize(vec3(-chop * slope, 1.0));
  float mirror = 0.04 + 0.8 * pow(1.0 - clamp(dot(-ray, normal), 0.0, 1.0), 5.0);
  vec3 colour = mix(water, sky(abs(reflect(ray, normal).z)), mirror);
#endif
  gl_FragColor = vec4(colour, 1.0);
  #include <colorspace_fragment>
}`;

const uniforms = {
  zenith: { value: new Color() },
  horizon: { value: new Color() },
  water: { value: new Color() },
  chop: { value: 0 },
  shift: { value: new Vector3() },
};
const shader = { uniforms, vertexShader: VERTEX, fragmentShader: FRAGMENT };

interface Props {
  /** The water's height from the focus, m. */
  level(): number;
  /** How steep its ripples are. */
  chop: number;
  /** With this colour, it is dry land. */
  land?: string;
}

/** Water out to a level horizon, fixed in the world. */
export function SeaAndSky({ level, chop, land }: Props) {
  const sea = useOwned(() => new ShaderMaterial(shader));
  const sky = useOwned(() => new ShaderMaterial({ ...shader, defines: { SKY: "" }, side: BackSide }));
  const colours = usePalette();
  for (const name of ["zenith", "horizon", "water"] as const) uniforms[name].value.set(colours[name]);
  uniforms.chop.value = chop;
  if (land) uniforms.water.value.set(land);
  useFrame(({ scene }) => {
    uniforms.shift.value.set(focus.x % REPEAT, focus.y % REPEAT, run.time % REPEAT);
    scene.getObjectByName("sea")?.position.setZ(level());
  });
  return (
    <>
      <fog attach="fog" args={[colours.horizon, 12, 70]} />
      <mesh name="sea" material={sea} renderOrder={1}>
        <ringGeometry args={[0, 900, 24, 12]} />
      </mesh>
      <mesh material={sky} renderOrder={1}>
        <sphereGeometry args={[1000, 16, 8]} />
      </mesh>
    </>
  );
}
