import { useFrame } from "@react-three/fiber";
import { useRef } from "react";
import type { Group } from "three";
import { TREADMILL } from "../../../../../deck/deck.ts";
import { usePalette } from "../../../../kit/theme.ts";
import { focus } from "../../focus.ts";
import { Row } from "./Row.tsx";

const { length, width, height } = TREADMILL;
const SLAB = 0.1;
const TILE = 0.5;

/** The paper's platform, in the deck's frame. */
export function Treadmill() {
  return (
    <>
      {[-1, 1].map((side) => (
        <mesh key={side} position-y={(side * width) / 4} receiveShadow>
          <planeGeometry args={[length - 0.06, width / 2 - 0.02]} />
          <meshStandardMaterial color="#6d747c" roughness={0.9} />
        </mesh>
      ))}
      <mesh position-z={-SLAB / 2 - 0.002} castShadow receiveShadow>
        <boxGeometry args={[length, width, SLAB]} />
        <meshStandardMaterial color="#d5d9dd" roughness={0.4} metalness={0.4} />
      </mesh>
      <mesh position-z={-(height + SLAB) / 2} castShadow receiveShadow>
        <boxGeometry args={[0.7 * length, 0.6 * width, height - SLAB]} />
        <meshStandardMaterial color="#33414d" roughness={0.7} />
      </mesh>
    </>
  );
}

/** A tiled floor, fixed in the world. */
export function Laboratory() {
  const floor = useRef<Group>(null);
  const { horizon, ideal } = usePalette();
  useFrame(() => floor.current?.position.set(-focus.x, -focus.y, -focus.z - height));
  return (
    <>
      <color attach="background" args={[horizon]} />
      <fog attach="fog" args={[horizon, 6, 16]} />
      <group ref={floor}>
        <mesh receiveShadow>
          <planeGeometry args={[80, 80]} />
          <meshStandardMaterial color={horizon} roughness={1} />
        </mesh>
        {[0, Math.PI / 2].map((angle) => (
          <group key={angle} rotation-z={angle} position-z={0.002}>
            <Row count={60} spacing={TILE} size={[0.01, 30, 0]}>
              <meshStandardMaterial color={ideal} roughness={1} />
            </Row>
          </group>
        ))}
      </group>
    </>
  );
}
