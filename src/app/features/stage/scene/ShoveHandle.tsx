import { type ThreeEvent, useFrame, useThree } from "@react-three/fiber";
import { useRef } from "react";
import { type Mesh, Vector3 } from "three";
import type { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { AT } from "../../../../simulation/signals.ts";
import { usePlayground } from "../../../kit/context.ts";
import { focus } from "../focus.ts";
import { beginPull, pull } from "../pulling.ts";
import { statureOf } from "../stature.ts";

/** An unseen body round the robot, by which it can be taken hold of. */
export function ShoveHandle() {
  const get = useThree((state) => state.get);
  const playground = usePlayground();
  const { run } = playground.player;
  const body = useRef<Mesh>(null);
  useFrame(() => {
    body.current?.position.fromArray(run.frame, AT["com.x"]);
    body.current?.scale.setScalar(statureOf(run.robot));
  });

  const setCursor = (cursor: string) => get().gl.domElement.style.setProperty("cursor", cursor);

  const begin = (event: ThreeEvent<PointerEvent>) => {
    if (event.button !== 0 || pull || run.hasFallen) return;
    const { camera, size } = get();
    const controls = get().controls as OrbitControls;
    const right = new Vector3().setFromMatrixColumn(camera.matrixWorld, 0).setZ(0).normalize();
    const height = event.point.z + focus.z - run.frame[AT["deck.z"]];
    controls.enabled = false;
    beginPull(
      playground,
      event,
      { height, right, up: new Vector3(-right.y, right.x, 0), viewHeight: size.height },
      () => {
        controls.enabled = true;
      },
    );
  };

  return (
    <mesh
      ref={body}
      visible={false}
      rotation-x={Math.PI / 2}
      onPointerDown={begin}
      onPointerOver={() => setCursor("grab")}
      onPointerOut={() => setCursor("")}
    >
      <capsuleGeometry args={[0.28, 1, 2, 8]} />
    </mesh>
  );
}
