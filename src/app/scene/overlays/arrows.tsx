import { useFrame } from "@react-three/fiber";
import { useRef } from "react";
import { type Mesh, Vector3 } from "three";
import { AT } from "../../../simulation/signals.ts";
import type { Track } from "../../run/Track.ts";
import { palette, usePalette } from "../../theme.ts";
import { useOwned } from "../useOwned.ts";
import { Arrow } from "./Arrow.ts";

export const METRES_PER_NEWTON = 0.003;
/** The deck's arrow is as long as it would go in this time, s. */
const VELOCITY_TIME = 0.6;
/** A short push stays in the picture for this long after it ends, s. */
const LINGER = 0.5;
/** From the CoM to the robot's surface, m. */
const BODY_RADIUS = 0.16;

const from = new Vector3();
const vector = new Vector3();

/** Beside the robot, in the deck's frame. The adaptive planner's forecast lies over it. */
export function DeckVelocity({ track }: { track: Track }) {
  const arrow = useOwned(() => new Arrow(0.01));
  const dial = useRef<Mesh>(null);
  const forecast = useOwned(() => new Arrow(0.005));
  const { deck, predicted } = usePalette();
  useFrame(() => {
    const { frame } = track;
    from.set(frame[AT["place.x"]], frame[AT["place.y"]] - 0.55, 0.02);
    arrow.show(from, vector.fromArray(frame, AT["deck.vx"]).multiplyScalar(VELOCITY_TIME), deck);
    vector.set(frame[AT["forecast.vx"]], frame[AT["forecast.vy"]], frame[AT["deck.vz"]]);
    forecast.show(from.setZ(0.045), vector.multiplyScalar(VELOCITY_TIME), predicted);
    forecast.visible &&= track.settings.planner === "adaptive";
    dial.current?.position.copy(from).setZ(0.003);
  });
  return (
    <>
      <primitive object={arrow} />
      <primitive object={forecast} />
      <mesh ref={dial}>
        <ringGeometry args={[0.028, 0.04, 32]} />
        <meshBasicMaterial color={deck} toneMapped={false} />
      </mesh>
    </>
  );
}

export function PushArrow({ track }: { track: Track }) {
  const arrow = useOwned(() => new Arrow(0.018));
  useFrame(() => {
    const { frame, time, scenario } = track;
    const push = track.replay
      ? undefined
      : scenario.pushes.findLast((push) => push.time <= time && time < push.time + push.duration + LINGER);
    arrow.visible = false;
    if (!push) return;
    const length = Math.min(1.5, Math.hypot(...push.force) * METRES_PER_NEWTON + 0.1);
    vector.set(...push.force, 0).normalize();
    from.fromArray(frame, AT["com.x"]).addScaledVector(vector, -length - BODY_RADIUS);
    from.z += push.height - track.settings.robot.comHeight;
    arrow.show(from, vector.multiplyScalar(length), palette().push);
  });
  return <primitive object={arrow} />;
}
