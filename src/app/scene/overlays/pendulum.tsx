import { useFrame } from "@react-three/fiber";
import { useRef } from "react";
import { BufferAttribute, type BufferGeometry, type Mesh, SphereGeometry, Vector3 } from "three";
import { ANKLE_HEIGHT } from "../../../digit/leg.ts";
import { ankleAt, supportIn } from "../../../simulation/frames.ts";
import { pivotHeightOf } from "../../../simulation/model.ts";
import { AT } from "../../../simulation/signals.ts";
import type { Track } from "../../run/Track.ts";
import { palette } from "../../theme.ts";
import { useOwned } from "../useOwned.ts";
import { Polyline } from "./Polyline.ts";

const point = new Vector3();

/** A ball whose eighths are dark and light by turns. */
function quarteredBall(): BufferGeometry {
  const ball = new SphereGeometry(0.032, 24, 12).toNonIndexed();
  const { position } = ball.attributes;
  const shades = new Float32Array(3 * position.count);
  for (let corner = 0; corner < position.count; corner += 3) {
    const middle = (axis: number) => [0, 1, 2].reduce((sum, i) => sum + position.getComponent(corner + i, axis), 0);
    shades.fill(middle(0) * middle(1) * middle(2) > 0 ? 1 : 0.015, 3 * corner, 3 * corner + 9);
  }
  return ball.setAttribute("color", new BufferAttribute(shades, 3));
}

/** From the support point to the CoM, which carries the usual quartered mark. */
export function Pendulum({ track }: { track: Track }) {
  const rod = useOwned(() => new Polyline(1, 3.5, true));
  const ball = useOwned(quarteredBall);
  const mark = useRef<Mesh>(null);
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
      <mesh ref={mark} geometry={ball} renderOrder={3}>
        <meshBasicMaterial vertexColors depthTest={false} transparent toneMapped={false} />
      </mesh>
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
