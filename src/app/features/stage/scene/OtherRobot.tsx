import type { Biped } from "../../../../scenario/bipedSchema.ts";
import { usePlayground } from "../../../kit/context.ts";
import { BipedModel } from "./BipedModel.ts";
import { Robot, type RobotProps } from "./Robot.tsx";

/** A robot from a file. With a `shell`, it is all of that colour. */
export default function OtherRobot({ track, deck, shell }: Omit<RobotProps, "create"> & { shell?: string }) {
  const { robots } = usePlayground();
  const create = () => new BipedModel(track.robot, track.scenario.biped as Biped, robots, shell);
  return <Robot track={track} deck={deck} create={create} />;
}
