import { useFrame } from "@react-three/fiber";
import { type RefObject, useEffect, useRef, useState } from "react";
import type { Group } from "three";
import { PAYLOAD } from "../../../../robots/digit/payload.ts";
import { standingPose } from "../../../../robots/digit/pose.ts";
import { readPose } from "../../../../simulation/frames.ts";
import { usePalette } from "../../../kit/theme.ts";
import type { Track } from "../../../player/Track.ts";
import { DigitModel } from "./DigitModel.ts";
import { FlatShadow, PLAIN_LAYER } from "./quality/flatShadow.ts";
import { useOwned } from "./useOwned.ts";

const pose = standingPose();

/** The payload: a carton, and the strap round it. */
const CARTON = [
  { colour: "#b98c58", scale: [1, 1, 1] },
  { colour: "#2e3033", scale: [1.02, 0.14, 1.02] },
] as const;

interface Props {
  track: Track;
  /** What its shadow falls on. */
  deck: RefObject<Group | null>;
  /** The colour of its shells, where they are not Digit's own teal. */
  shell?: string;
}

export function Robot({ track, deck, shell }: Props) {
  const model = useOwned(() => new DigitModel({ shellColor: shell }));
  const shade = useOwned(() => new FlatShadow(deck));
  const outline = useOwned(() => model.silhouette());
  const [shadow] = useState(() => model.onRig(outline, shade));
  const box = useRef<Group>(null);
  const { left, right } = usePalette();
  useEffect(() => model.setFootColors(left, right), [model, left, right]);
  useFrame(() => {
    model.setPose(readPose(pose, track.frame));
    model.visible = track.replay?.log.hasJoints ?? true;
    if (!box.current) return;
    box.current.visible = track.scenario.model === "full" && !track.replay && track.settings.payload.mass > 0;
    box.current.quaternion.fromArray(pose.orientation);
  });
  return (
    <primitive object={model}>
      <primitive object={shadow} layers-mask={1 << PLAIN_LAYER} frustumCulled={false} renderOrder={1.5} />
      <group ref={box} visible={false}>
        {CARTON.map(({ colour, scale }) => (
          <mesh key={colour} position={PAYLOAD.position} scale={scale} castShadow receiveShadow>
            <boxGeometry args={[...PAYLOAD.size]} />
            <meshStandardMaterial color={colour} roughness={0.85} />
          </mesh>
        ))}
      </group>
    </primitive>
  );
}
