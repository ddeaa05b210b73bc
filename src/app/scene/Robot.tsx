import { useFrame } from "@react-three/fiber";
import { useEffect } from "react";
import { standingPose } from "../../digit/pose.ts";
import { readPose } from "../../simulation/frames.ts";
import type { Track } from "../run/Track.ts";
import { usePalette } from "../theme.ts";
import { DigitModel } from "./robot/DigitModel.ts";
import { useOwned } from "./useOwned.ts";

const pose = standingPose();

export function Robot({ track }: { track: Track }) {
  const model = useOwned(() => new DigitModel());
  const { left, right } = usePalette();
  useEffect(() => model.setFootColors(left, right), [model, left, right]);
  useFrame(() => model.setPose(readPose(pose, track.frame)));
  return <primitive object={model} />;
}
