import { useFrame } from "@react-three/fiber";
import { useRef } from "react";
import { CapsuleGeometry, CylinderGeometry, type Group } from "three";
import { clamp } from "../../../math/scalars.ts";
import { AT } from "../../../simulation/signals.ts";
import { run } from "../../run/playback.ts";
import { focus } from "../focus.ts";
import { useOwned } from "../useOwned.ts";
import { DECK_WIDTH, strip } from "./extent.ts";
import { Row } from "./Row.tsx";

/** Along a row, and between two rows, m. */
const SPACING = 2;
const ROW_GAP = DECK_WIDTH + 0.8;
const COUNT = 50;
const RADIUS = 0.06;

/** Posts that stand on the sea bed: the fixed world that the deck is seen to move against. */
export function Piles() {
  const rows = useRef<(Group | null)[]>([]);
  const post = useOwned(() => new CylinderGeometry(RADIUS, RADIUS, 1, 20).rotateX(Math.PI / 2).translate(0, 0, -0.3));
  const cap = useOwned(() =>
    new CapsuleGeometry(RADIUS + 0.004, 0.05, 5, 20).rotateX(Math.PI / 2).translate(0, 0, 0.2),
  );
  useFrame(() => {
    const middle = run.frame[AT["deck.y"]] + strip.y;
    for (const [side, row] of rows.current.entries()) {
      const y = ROW_GAP * (Math.floor(middle / ROW_GAP - 0.5) + 0.5 + side);
      // A row that the deck comes over sinks out of its way, and the next one rises.
      const clearance = Math.min(Math.abs(y - middle) - DECK_WIDTH / 2 - RADIUS, ROW_GAP - Math.abs(y - middle));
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
      <Row count={COUNT} spacing={SPACING}>
        <primitive object={post} attach="geometry" />
        <meshStandardMaterial color="#39444e" roughness={0.6} />
      </Row>
      <Row count={COUNT} spacing={SPACING}>
        <primitive object={cap} attach="geometry" />
        <meshStandardMaterial color="#f2f4f5" roughness={0.5} />
      </Row>
    </group>
  ));
}
