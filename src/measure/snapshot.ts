import type { AlipState } from "../alip/pendulum.ts";
import type { DeckState } from "../deck/deck.ts";
import type { Vec3, XY } from "../math/vectors.ts";
import type { Pose } from "../robots/body.ts";
import type { Robot } from "../robots/robot.ts";
import type { Side } from "../robots/sides.ts";
import type { Settings } from "../scenario/schema.ts";
import type { Load } from "../timeline/pushes.ts";
import type { Gait } from "./stance.ts";

/** The deck's force on a foot, N, and its centre of pressure: NaN while the foot is in the air. */
export interface Contact {
  force: Vec3;
  centre: Vec3;
}

/** What only rigid-body physics can tell. */
export interface Forces {
  /** What each motor gives, in the order of the robot's joints, N·m. */
  torques: Float64Array;
  contacts: Record<Side, Contact>;
}

/** A robot on its deck at one instant. Points and vectors are in the world. Its parts are reused. */
export interface Snapshot {
  time: number;
  settings: Settings;
  robot: Robot;
  gait: Gait;
  /** After a fall it stays as it was at the fall. */
  pendulum: AlipState;
  deck: DeckState;
  load: Load;
  pose: Pose;
  com: Vec3;
  ankles: Record<Side, Vec3>;
  /** Null in the reduced model. */
  forces: Forces | null;
}

/** A snapshot, with what the signals need worked out from it. */
export interface Measured extends Snapshot {
  /** In the order of `OUTPUTS`. */
  outputs: Float64Array;
  /** From the support foot, corrected for the deck. */
  capture: XY;
  margin: number;
}
