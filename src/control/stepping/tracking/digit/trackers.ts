import type { CentroidalDynamics } from "../CentroidalDynamics.ts";
import type { Tracker } from "../tracker.ts";
import { IkTracker } from "./ik.ts";
import { IoTracker } from "./io.ts";
import { DAMPING, STIFFNESS } from "./ioGains.ts";
import { nudge } from "./nudge.ts";
import { DigitTask } from "./task.ts";

export function digitTracker(centroidal: CentroidalDynamics): Tracker {
  const task = new DigitTask(centroidal);
  const laws = { io: new IoTracker(task), ik: new IkTracker(task) };
  return {
    task,
    // `ik` has no error dynamics of this form, and is held against those of `io`.
    gains: { stiffness: STIFFNESS, damping: DAMPING },
    period: 1,
    track(torques, law) {
      task.factor();
      laws[law].track(torques);
    },
    motionsFor: (step, offset, velocity) => nudge(task, step, offset, velocity),
  };
}
