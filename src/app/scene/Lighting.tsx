import { useThree } from "@react-three/fiber";
import { useEffect } from "react";
import { PMREMGenerator } from "three";
import { RoomEnvironment } from "three/addons/environments/RoomEnvironment.js";
import { useStore } from "../store.ts";

/** Half the side of the square round the focus in which shadows fall, m. */
const SHADOW_REACH = 3;

export function Lighting() {
  const gl = useThree((state) => state.gl);
  const scene = useThree((state) => state.scene);
  const dark = useStore(({ theme }) => theme === "dark");
  useEffect(() => {
    const room = new RoomEnvironment();
    const generator = new PMREMGenerator(gl);
    const reflections = generator.fromScene(room, 0.04, 0.1, 100, { size: 64 });
    scene.environment = reflections.texture;
    // The room is built with y up.
    scene.environmentRotation.x = Math.PI / 2;
    scene.environmentIntensity = 0.5;
    room.dispose();
    generator.dispose();
    return () => reflections.dispose();
  }, [gl, scene]);
  return (
    <>
      <directionalLight
        castShadow
        position={[4, -1.2, 6]}
        color={dark ? "#dbe7ff" : "#fff6e8"}
        intensity={dark ? 1.7 : 2.1}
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
      <directionalLight position={[-4, 3, 2]} color="#bcd8ff" intensity={dark ? 1.1 : 0.5} />
    </>
  );
}
