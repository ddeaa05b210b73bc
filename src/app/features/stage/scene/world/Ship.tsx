import { useFrame } from "@react-three/fiber";
import { useRef } from "react";
import { ExtrudeGeometry, type Group, Shape, ShapeGeometry } from "three";
import { clamp } from "../../../../../math/scalars.ts";
import { AT } from "../../../../../simulation/signals.ts";
import { usePlayer, useView } from "../../../../kit/context.ts";
import { useOwned } from "../useOwned.ts";
import { PLANK_COLOUR, plankTexture, TILE } from "./planks.ts";
import { Railing } from "./Railing.tsx";
import { withoutLid } from "./withoutLid.ts";

/** From the deck down to the water, m. */
export const FREEBOARD = 1.5;
/** The parallel part of the hull, and the bow ahead of it, m. */
const LENGTH = 18;
const BEAM = 5.2;
const BOW = 7;
const DEPTH = 4;
/** The robot may walk this far from amidships, m. Beyond, the ship is drawn along with it, and only the planks pass. */
const FREE_PLAY = { x: 3, y: 1.2 };

function plan(): Shape {
  const [x, y] = [LENGTH / 2, BEAM / 2];
  return new Shape()
    .moveTo(-x, -y)
    .lineTo(x, -y)
    .quadraticCurveTo(x + 0.6 * BOW, -y, x + BOW, 0)
    .quadraticCurveTo(x + 0.6 * BOW, y, x, y)
    .lineTo(-x, y);
}

/** In the deck's frame. It is scenery: its size is not the scenario's vessel's. */
export function Ship() {
  const { run } = usePlayer();
  const group = useRef<Group>(null);
  const theme = useView((state) => state.theme);
  const planks = useOwned(plankTexture);
  const deck = useOwned(() => new ShapeGeometry(plan()));
  const hull = useOwned(() =>
    withoutLid(new ExtrudeGeometry(plan(), { depth: DEPTH, bevelSize: 0.08, bevelThickness: 0.02, bevelSegments: 1 })),
  );
  useFrame(() => {
    const [x, y] = (["x", "y"] as const).map((axis) => {
      const place = run.frame[AT[`place.${axis}`]];
      return place - clamp(place, -FREE_PLAY[axis], FREE_PLAY[axis]);
    });
    group.current?.position.set(x, y, 0);
    // A ship's planks run fore and aft.
    planks.rotation = Math.PI / 2;
    planks.repeat.setScalar(1 / TILE);
    planks.offset.set((y / TILE) % 1, (-x / TILE) % 1);
  });
  return (
    <group ref={group}>
      <mesh geometry={deck} receiveShadow>
        <meshStandardMaterial map={planks} color={PLANK_COLOUR[theme]} roughness={0.85} />
      </mesh>
      <mesh geometry={hull} position-z={-DEPTH - 0.04}>
        <meshStandardMaterial color="#23384d" roughness={0.5} />
      </mesh>
      {[-1, 1].map((side) => (
        <group key={side} position-y={side * (BEAM / 2 - 0.05)}>
          <mesh position-z={0.03}>
            <boxGeometry args={[LENGTH, 0.14, 0.1]} />
            <meshStandardMaterial color="#f2f4f5" roughness={0.5} />
          </mesh>
          {/* The usual views look in from the starboard side, which is left open. */}
          {side > 0 && <Railing length={LENGTH} />}
        </group>
      ))}
      {[
        { z: 1.1, size: [2.6, 3.2, 2.2], colour: "#eef1f3" },
        { z: 1.6, size: [2.64, 3.24, 0.5], colour: "#1b2833" },
        { z: 2.24, size: [3, 3.6, 0.08], colour: "#eef1f3" },
      ].map(({ z, size: [length, width, height], colour }) => (
        <mesh key={z} position={[-7.2, 0, z]}>
          <boxGeometry args={[length, width, height]} />
          <meshStandardMaterial color={colour} roughness={0.35} />
        </mesh>
      ))}
    </group>
  );
}
