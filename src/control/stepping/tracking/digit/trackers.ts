import type { Estimate } from "../CentroidalDynamics.ts";
import type { Controller } from "../tracker.ts";
import { IkTracker } from "./ik.ts";
import { IoTracker } from "./io.ts";
import { DAMPING, STIFFNESS } from "./ioGains.ts";
import { nudge } from "./nudge.ts";
import { DigitTask } from "./task.ts";

export function digitController(estimate: Estimate): Controller {
  const task = new DigitTask(estimate);
  const trackers = { io: new IoTracker(task), ik: new IkTracker(task) };
  return {
    task,
    // `ik` has no error dynamics of this form, and is held against those of `io`.
    gains: { stiffness: STIFFNESS, damping: DAMPING },
    period: 1,
    track(torques, tracker) {
      task.factor();
      trackers[tracker].track(torques);
    },
    nudge: (step, offset, velocity) => nudge(task, step, offset, velocity),
  };
}
