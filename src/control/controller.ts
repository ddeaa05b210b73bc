// A controller turns readings into commands. It never sees the plant, and all that it remembers goes through `save`.
import type { XY } from "../math/vectors.ts";
import type { Account } from "../measure/landing.ts";
import type { Gait } from "../measure/stance.ts";
import type { Command, Readings } from "../robots/wiring.ts";
import type { Timeline } from "../timeline/Timeline.ts";
import type { Plan } from "./stepping/plan.ts";

export interface Controller {
  /** Is asked before each tick, until the robot falls. Null leaves the last command in force. Time waits for a promise. */
  act(readings: Readings): Command | null | Promise<Command | null>;
  /** A copy of all that its future commands depend on. */
  save(): unknown;
  restore(saved: unknown): void;
  /** Is told the readings whenever they change, which may be more than once before a tick. */
  sense?(readings: Readings): void;
  /** The angles that the run starts with, in the order of the robot's joints. Otherwise the model's own stance. */
  readonly rest?: ArrayLike<number>;
  /** What a network has been told, if it is watched. The owner may take it out. */
  readonly observed?: Observed[];
  /** Only for one that plans steps. Without it, the steps are found from the feet. */
  readonly stepper?: Stepper;
  dispose?(): void;
}

/** The newest value of each term of a policy's observation, in order. */
export interface Observed {
  time: number;
  values: Float32Array;
  /** The names of the network's joints. */
  joints: readonly string[];
}

/** A controller that swaps its feet by its own clock says so itself, and what it had in mind. */
export interface Stepper {
  readonly gait: Gait;
  /** Of the step that is ending. */
  account(): Account;
  /** Swaps the feet. The next step begins with the next readings. */
  land(): void;
  /** At `time`, which may be a little after the last readings. */
  plan(time: number): Plan;
  /** The motions, by velocity index, that shift the pendulum by that much and leave every output as it is. */
  motionsFor(offset: XY, velocity: XY): { shift: Float64Array; kick: Float64Array };
}

/** What a controller is told once, of the robot that it is to drive. */
export interface Setup {
  timeline: Timeline;
  /** The places among the robot's joints of those that have motors, in the order of the model's actuators. */
  driven: readonly number[];
  /** How many times a second it will be asked. */
  tickRate: number;
  /** The run will be looked at, and not only advanced. */
  isWatched?: boolean;
}

/** A controller of the maker's own model, before there is a plant for it. */
export interface Driver {
  /** In place of the model's own, s. */
  timestep?: number;
  start(setup: Setup): Controller | Promise<Controller>;
}
