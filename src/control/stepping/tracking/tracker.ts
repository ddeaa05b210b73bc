import type { XY } from "../../../math/vectors.ts";
import type { Settings } from "../../../scenario/schema.ts";
import type { Step } from "../gait/step.ts";
import type { Task } from "./task.ts";

/** The lowest layer of the stepping controller. It keeps nothing from tick to tick. Update its task before each call. */
export interface Tracker {
  task: Task;
  /** The error dynamics that it asks of each output, h'' = −stiffness · h − damping · h'. */
  gains: { stiffness: number; damping: number };
  /** For how many ticks its torques are held. */
  period: number;
  /** Writes each motor's torque, N·m, in the order of the joints. */
  track(torques: Float64Array, law: Settings["tracker"]): void;
  /** The motions, by velocity index, that shift the CoM's offset and velocity a little, with every output as it is. */
  motionsFor(step: Step, offset: XY, velocity: XY): { shift: Float64Array; kick: Float64Array };
}
