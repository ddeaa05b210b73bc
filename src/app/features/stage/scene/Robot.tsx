import { useFrame } from "@react-three/fiber";
import { type RefObject, useEffect, useRef, useState } from "react";
import type { Group } from "three";
import { readPose } from "../../../../simulation/frames.ts";
import { usePlayer } from "../../../kit/context.ts";
import { usePalette } from "../../../kit/theme.ts";
import type { Track } from "../../../player/Track.ts";
import { FlatShadow, PLAIN_LAYER } from "./quality/flatShadow.ts";
import type { RiggedModel } from "./RiggedModel.ts";
import { useOwned } from "./useOwned.ts";

/** The payload: a carton, and the strap round it. */
const CARTON = [
  { colour: "#b98c58", scale: [1, 1, 1] },
  { colour: "#2e3033", scale: [1.02, 0.14, 1.02] },
] as const;

export interface RobotProps {
  track: Track;
  /** What its shadow falls on. */
  deck: RefObject<Group | null>;
  create(): RiggedModel;
}

export function Robot({ track, deck, create }: RobotProps) {
  const model = useOwned(create);
  const { robot } = model;
  const [pose] = useState(robot.standingPose);
  const { redraw } = usePlayer().pictures;
  const shade = useOwned(() => new FlatShadow(deck));
  const outline = useOwned(() => model.silhouette());
  const [shadow] = useState(() => model.onRig(outline, shade));
  const box = useRef<Group>(null);
  const { left, right } = usePalette();
  useEffect(() => {
    model.setFootColors(left, right);
    redraw();
  }, [model, left, right, redraw]);
  useFrame(() => {
    model.visible = track.robot === robot && (track.replay?.log.hasJoints ?? true);
    if (!model.visible || !box.current) return;
    model.setPose(readPose(pose, track.frame));
    box.current.visible = track.scenario.model === "full" && !track.replay && track.settings.payload.mass > 0;
    box.current.quaternion.fromArray(pose.orientation);
  });
  return (
    <primitive object={model}>
      <primitive object={shadow} layers-mask={1 << PLAIN_LAYER} frustumCulled={false} renderOrder={1.5} />
      <group ref={box} visible={false}>
        {CARTON.map(({ colour, scale }) => (
          <mesh key={colour} position={robot.payload.position} scale={scale} castShadow receiveShadow>
            <boxGeometry args={[...robot.payload.size]} />
            <meshStandardMaterial color={colour} roughness={0.85} />
          </mesh>
        ))}
      </group>
    </primitive>
  );
}
