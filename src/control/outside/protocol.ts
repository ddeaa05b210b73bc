// What an outside controller is told, and what it may answer, whether it is a program's lines or a library's function.

/** For the robot's base, in its own axes; and for each driven joint. SI units. */
export interface ControllerReading {
  time: number;
  joint_pos: number[];
  joint_vel: number[];
  /** w, x, y, z. */
  base_quat: number[];
  base_ang_vel: number[];
  base_lin_vel: number[];
  /** As an accelerometer reads, with gravity. */
  base_lin_acc: number[];
  /** Forward, left and turning. */
  velocity_commands: number[];
}

/** A motor gives stiffness × (target − angle) − damping × speed + torque. With `target` alone, the model's own servos are used. */
export type ControllerCommand = Partial<Record<"target" | "stiffness" | "damping" | "torque", number | number[]>>;

/** `joints` are the driven joints' names. */
export type ControllerFunction = (
  reading: ControllerReading,
  joints: string[],
) => ControllerCommand | Promise<ControllerCommand>;

/** `rate` is in Hz, and 50 if it is left out. `rest` has the angles that the run starts with. */
export type OwnController = ControllerFunction | { act: ControllerFunction; rate?: number; rest?: number[] };
