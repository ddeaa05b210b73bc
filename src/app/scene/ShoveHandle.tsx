import { type ThreeEvent, useFrame, useThree } from "@react-three/fiber";
import { useRef } from "react";
import { type Mesh, Vector3 } from "three";
import type { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { clamp } from "../../math/scalars.ts";
import { AT } from "../../simulation/signals.ts";
import { shove } from "../run/actions.ts";
import { run } from "../run/playback.ts";
import { usePalette } from "../theme.ts";
import { focus } from "./focus.ts";
import { Arrow } from "./overlays/Arrow.ts";
import { METRES_PER_NEWTON } from "./overlays/arrows.tsx";
import { useOwned } from "./useOwned.ts";

/** A drag over the view's whole height would give this force, N. */
const FULL_DRAG = 900;
const STRONGEST = 500;
/** Less than this is a click. */
const WEAKEST = 10;

const right = new Vector3();
const away = new Vector3();
const grip = new Vector3();

/** An unseen body round the robot. Dragging from it draws a force, which acts when the pointer is let go. */
export function ShoveHandle() {
  const get = useThree((state) => state.get);
  const body = useRef<Mesh>(null);
  const drag = useRef<{ height: number; force: Vector3 }>(null);
  const arrow = useOwned(() => new Arrow(0.014));
  const { push } = usePalette();

  useFrame(() => {
    body.current?.position.fromArray(run.frame, AT["com.x"]);
    arrow.visible = false;
    if (!drag.current) return;
    grip.fromArray(run.frame, AT["com.x"]).z = run.frame[AT["deck.z"]] + drag.current.height;
    arrow.show(grip, away.copy(drag.current.force).multiplyScalar(METRES_PER_NEWTON), push);
  });

  const setCursor = (cursor: string) => get().gl.domElement.style.setProperty("cursor", cursor);

  const begin = (event: ThreeEvent<PointerEvent>) => {
    if (event.button !== 0 || drag.current || run.hasFallen) return;
    const { camera, size, invalidate } = get();
    const controls = get().controls as OrbitControls;
    const force = new Vector3();
    const height = clamp(event.point.z + focus.z - run.frame[AT["deck.z"]], 0.3, 1.4);
    drag.current = { height, force };
    controls.enabled = false;
    const listening = new AbortController();
    const move = ({ clientX, clientY }: PointerEvent) => {
      right.setFromMatrixColumn(camera.matrixWorld, 0).setZ(0).normalize();
      away.set(-right.y, right.x, 0);
      force.copy(right).multiplyScalar(clientX - event.clientX);
      force.addScaledVector(away, event.clientY - clientY);
      force.multiplyScalar(FULL_DRAG / size.height).clampLength(0, STRONGEST);
      invalidate();
    };
    const end = ({ type }: PointerEvent) => {
      listening.abort();
      drag.current = null;
      controls.enabled = true;
      if (type === "pointerup" && force.length() >= WEAKEST) shove(force.x, force.y, height);
      invalidate();
    };
    addEventListener("pointermove", move, listening);
    addEventListener("pointerup", end, listening);
    addEventListener("pointercancel", end, listening);
  };

  return (
    <>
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
      <primitive object={arrow} />
    </>
  );
}
