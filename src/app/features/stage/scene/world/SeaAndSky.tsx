import { useFrame } from "@react-three/fiber";
import {
  BackSide,
  type BufferGeometry,
  Color,
  LatheGeometry,
  RingGeometry,
  ShaderMaterial,
  type ShaderMaterialParameters,
  Vector2,
  Vector3,
} from "three";
import { DEGREE } from "../../../../../math/scalars.ts";
import { usePlayer } from "../../../../kit/context.ts";
import { usePalette } from "../../../../kit/theme.ts";
import { focus } from "../../focus.ts";
import { standIn } from "../quality/standIns.ts";
import { useOwned } from "../useOwned.ts";
import { PLAIN_SEA_SHADER, REPEAT, SEA_SHADER } from "./seaShaders.ts";

const uniforms = {
  zenith: { value: new Color() },
  horizon: { value: new Color() },
  water: { value: new Color() },
  chop: { value: 0 },
  shift: { value: new Vector3() },
};

const material = (more: ShaderMaterialParameters) =>
  standIn(
    new ShaderMaterial({ uniforms, ...SEA_SHADER, ...more }),
    () => new ShaderMaterial({ uniforms, ...PLAIN_SEA_SHADER, ...more }),
  );

/** Its rings lie further apart with distance, so that colours worked out at the vertices are enough. */
function seaSurface(): BufferGeometry {
  const rings = 28;
  const disc = new RingGeometry(0, rings, 24, rings);
  const { position } = disc.attributes;
  const point = new Vector3();
  for (let i = 0; i < position.count; i++) {
    point.fromBufferAttribute(position, i);
    point.setLength(901 ** (point.length() / rings) - 1).toArray(position.array, 3 * i);
  }
  return disc;
}

/** Likewise, its rings crowd towards the horizon. It ends just under it. */
function skyDome(): BufferGeometry {
  const profile = [-2, 0, 1.5, 3, 5, 7, 10, 14, 19, 26, 40, 90].map((rise) =>
    new Vector2(1000, 0).rotateAround(new Vector2(), rise * DEGREE),
  );
  return new LatheGeometry(profile, 16).rotateX(Math.PI / 2);
}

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
  const { run } = usePlayer();
  const sea = useOwned(() => material({}));
  const sky = useOwned(() => material({ defines: { SKY: "" }, side: BackSide }));
  const [surface, dome] = [useOwned(seaSurface), useOwned(skyDome)];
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
      <mesh name="sea" geometry={surface} material={sea} renderOrder={1} />
      <mesh geometry={dome} material={sky} renderOrder={2} />
    </>
  );
}
