// Loaded on demand: a robot's files, read on a worker.

import { wrap } from "comlink";
import { EXAMPLE } from "../../robotFiles/example.ts";
import { InputError } from "../../scenario/errors.ts";
import type { GivenFile } from "../../worker/givenFiles.ts";
import type { Preference, ReadRobot, RobotReader } from "../../worker/robotReader.ts";
import type { Progress } from "../player/Player.ts";
import { runTask } from "./task.ts";

type Show = (progress: Progress | null) => void;

/** Null if the person stopped it. */
export function readRobot(files: GivenFile[], preference: Preference, show: Show): Promise<ReadRobot | null> {
  const worker = new Worker(new URL("../../worker/robotReader.ts", import.meta.url), { type: "module", name: "robot" });
  return runTask(worker, "Reading the robot", show, (onShare) => wrap<RobotReader>(worker)(files, preference, onShare));
}

export async function readExample(show: Show): Promise<ReadRobot | null> {
  const response = await fetch(EXAMPLE.url).catch(() => null);
  if (!response?.ok) throw new InputError(`${EXAMPLE.name} could not be fetched. Check the connection, and try again.`);
  return readRobot([{ path: "skipper.xml", file: new File([await response.blob()], "skipper.xml") }], {}, show);
}
