import { useFrame } from "@react-three/fiber";
import { useRef } from "react";
import type { Group } from "three";
import { usePlayer } from "../../../../kit/context.ts";
import { focus } from "../../focus.ts";
import { Deck } from "./Deck.tsx";
import { DECK_LENGTH, DECK_WIDTH, strip } from "./extent.ts";
import { Railing } from "./Railing.tsx";
import { Row } from "./Row.tsx";

/** From the carriage's floor down to the rails, m. */
export const RAIL_LEVEL = -1.1;
const GAUGE = 1.435;
/** Between two tracks, and between two sleepers, m. */
const TRACK_GAP = 5;
const SLEEPER_GAP = 0.65;
/** Of the scenery alone, m/s. A steady speed has no effect on the walk. */
const SPEED = 3;

/** An open wagon, in the deck's frame. */
export function Carriage() {
  return (
    <Deck>
      <group position-y={DECK_WIDTH / 2}>
        <Railing length={DECK_LENGTH} />
      </group>
    </Deck>
  );
}

/** Its own track and the next, fixed in the world. */
export function Railway() {
  const group = useRef<Group>(null);
  const { run } = usePlayer();
  useFrame(() =>
    group.current?.position.set(focus.x - ((focus.x + SPEED * run.time) % SLEEPER_GAP), strip.y, RAIL_LEVEL),
  );
  return (
    <group ref={group}>
      {[0, TRACK_GAP].map((y) => (
        <group key={y} position-y={y}>
          <mesh position-z={-0.12}>
            <boxGeometry args={[DECK_LENGTH, 3.8, 0.1]} />
            <meshStandardMaterial color="#8b8883" roughness={1} />
          </mesh>
          <Row count={160} spacing={SLEEPER_GAP} size={[0.24, 2.5, 0.1]}>
            <meshStandardMaterial color="#5b5047" roughness={1} />
          </Row>
          {[-GAUGE / 2, GAUGE / 2].map((rail) => (
            <mesh key={rail} position={[0, rail, 0.1]}>
              <boxGeometry args={[DECK_LENGTH, 0.07, 0.14]} />
              <meshStandardMaterial color="#aeb4ba" metalness={0.8} roughness={0.35} />
            </mesh>
          ))}
        </group>
      ))}
    </group>
  );
}
