import { useView } from "../../../kit/context.ts";
import { LAMPS, LIGHTS } from "./lights.ts";

/** Half the side of the square round the focus in which shadows fall, m. */
const SHADOW_REACH = 3;

export function Lighting() {
  const theme = useView((state) => state.theme);
  const lamp = (name: keyof typeof LAMPS) => {
    const [color, intensity] = LAMPS[name][theme];
    LIGHTS[name].value.set(color).multiplyScalar(intensity);
    return { position: LAMPS[name].position, color, intensity };
  };
  return (
    <>
      <directionalLight
        castShadow
        {...lamp("sun")}
        shadow-mapSize={[2048, 2048]}
        shadow-radius={5}
        shadow-normalBias={0.015}
        shadow-bias={-0.0002}
      >
        <orthographicCamera
          attach="shadow-camera"
          args={[-SHADOW_REACH, SHADOW_REACH, SHADOW_REACH, -SHADOW_REACH, 1, 14]}
        />
      </directionalLight>
      <directionalLight {...lamp("fill")} />
    </>
  );
}
