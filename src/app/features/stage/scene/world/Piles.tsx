import { useFrame } from "@react-three/fiber";
import { useRef } from "react";
import { type BufferGeometry, CapsuleGeometry, CylinderGeometry, type Group } from "three";
import { clamp } from "../../../../../math/scalars.ts";
import { AT } from "../../../../../simulation/signals.ts";
import { usePlayer } from "../../../../kit/context.ts";
import { focus } from "../../focus.ts";
import { standIn } from "../quality/standIns.ts";
import { useOwned } from "../useOwned.ts";
import { strip } from "./extent.ts";
import { repeated } from "./Row.tsx";

/** Along a row, and between two rows, m. */
const SPACING = 2;
/** The two rows are this much farther apart than the deck is wide, m. */
const SPARE = 0.8;
const COUNT = 50;
const RADIUS = 0.06;

const postWith = (sides: number) =>
  new CylinderGeometry(RADIUS, RADIUS, 1, sides, 1, true).rotateX(Math.PI / 2).translate(0, 0, -0.3);
const capWith = (sides: number) =>
  new CapsuleGeometry(RADIUS + 0.004, 0.05, sides / 4, sides).rotateX(Math.PI / 2).translate(0, 0, 0.2);

const rowOf = (pile: (sides: number) => BufferGeometry) =>
  standIn(repeated(pile(20), COUNT, SPACING), () => repeated(pile(8), 18, SPACING));

/** Posts that stand on the sea bed: the fixed world that the deck is seen to move against. */
export function Piles() {
  const { run } = usePlayer();
  const rows = useRef<(Group | null)[]>([]);
  const [posts, caps] = [useOwned(() => rowOf(postWith)), useOwned(() => rowOf(capWith))];
  useFrame(() => {
    const middle = run.frame[AT["deck.y"]] + strip.y;
    const gap = strip.width + SPARE;
    for (const [side, row] of rows.current.entries()) {
      const y = gap * (Math.floor(middle / gap - 0.5) + 0.5 + side);
      // A row that the deck comes over sinks out of its way, and the next one rises.
      const clearance = Math.min(Math.abs(y - middle) - strip.width / 2 - RADIUS, gap - Math.abs(y - middle));
      row?.position.set(SPACING * Math.round(focus.x / SPACING), y, -clamp(1 - clearance / 0.12, 0, 1));
    }
  });
  return [0, 1].map((side) => (
    <group
      key={side}
      ref={(row) => {
        rows.current[side] = row;
      }}
    >
      <mesh geometry={posts}>
        <meshStandardMaterial color="#39444e" roughness={0.6} />
      </mesh>
      <mesh geometry={caps}>
        <meshStandardMaterial color="#f2f4f5" roughness={0.5} />
      </mesh>
    </group>
  ));
}
