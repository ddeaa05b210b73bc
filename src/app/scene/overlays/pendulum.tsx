import { useFrame } from "@react-three/fiber";
import { useRef } from "react";
import { type Group, Vector3 } from "three";
import { ANKLE_HEIGHT } from "../../../digit/leg.ts";
import { ankleAt, supportIn } from "../../../simulation/frames.ts";
import { pivotHeightOf } from "../../../simulation/model.ts";
import { AT } from "../../../simulation/signals.ts";
import type { Track } from "../../run/Track.ts";
import { palette } from "../../theme.ts";
import { useOwned } from "../useOwned.ts";
import { Polyline } from "./Polyline.ts";

const point = new Vector3();
const EIGHTHS = [0, 1, 2, 3].flatMap((quarter) => [0, 1].map((half) => ({ quarter, half })));

/** From the support point to the CoM, which carries the usual quartered mark. */
export function Pendulum({ track }: { track: Track }) {
  const rod = useOwned(() => new Polyline(1, 3.5, true));
  const mark = useRef<Group>(null);
  useFrame(() => {
    if (!mark.current) return;
    const { frame } = track;
    const support = supportIn(frame);
    rod.visible = mark.current.visible = !track.hasFallen;
    point.fromArray(frame, ankleAt(support)).z -= ANKLE_HEIGHT - pivotHeightOf(track.scenario.model);
    rod.begin(point);
    rod.to(mark.current.position.fromArray(frame, AT["com.x"]), palette()[support]);
  });
  return (
    <>
      <primitive object={rod} />
      <group ref={mark} rotation-x={Math.PI / 2}>
        {EIGHTHS.map(({ quarter, half }) => (
          <mesh key={`${quarter}${half}`} renderOrder={3}>
            <sphereGeometry
              args={[0.032, 6, 6, (quarter * Math.PI) / 2, Math.PI / 2, (half * Math.PI) / 2, Math.PI / 2]}
            />
            <meshBasicMaterial
              color={(quarter + half) % 2 ? "#16222c" : "#ffffff"}
              depthTest={false}
              transparent
              toneMapped={false}
            />
          </mesh>
        ))}
      </group>
    </>
  );
}

const TRAIL_TIME = 6;
const FRAMES_PER_PIECE = 3;

/** The CoM's path through the world, in the colour of the foot that it stood on. */
export function Trail({ track }: { track: Track }) {
  const line = useOwned(() => new Polyline(256, 2));
  useFrame(() => {
    const { history, frame, time } = track;
    const com = AT["com.x"];
    const latest = history.indexAt(time);
    line.begin(point.fromArray(frame, com));
    const oldest = history.indexAt(time - TRAIL_TIME);
    for (let index = latest - (latest % FRAMES_PER_PIECE); index >= oldest; index -= FRAMES_PER_PIECE) {
      point.set(history.value(index, com), history.value(index, com + 1), history.value(index, com + 2));
      line.to(point, palette()[history.value(index, AT.support) > 0 ? "left" : "right"]);
    }
  });
  return <primitive object={line} />;
}
