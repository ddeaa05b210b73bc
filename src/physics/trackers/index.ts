import type { Settings } from "../../scenario/schema.ts";
import type { Task } from "../task.ts";
import { IkTracker } from "./ik.ts";
import { IoTracker } from "./io.ts";
import type { Tracker } from "./tracker.ts";

export const trackersFor = (task: Task): Record<Settings["tracker"], Tracker> => ({
  io: new IoTracker(task),
  ik: new IkTracker(task),
});
