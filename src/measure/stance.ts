import type { StepLimits } from "../alip/capture.ts";
import { turned, type XY } from "../math/vectors.ts";
import { type Side, sideSign } from "../robots/sides.ts";
import type { Settings } from "../scenario/schema.ts";

/** The time on one foot, from a landing to the next. Until that comes, `duration` and `end` are what is expected. */
export interface Stance {
  index: number;
  /** The epoch whose settings it has. */
  epoch: number;
  support: Side;
  start: number;
  duration: number;
  end: number;
  /** The support foot's yaw, rad. States and steps are reported along and across it. */
  heading: number;
  mass: number;
  comHeight: number;
  /** The pendulum's: from the support point up to the CoM, m. */
  height: number;
  /** √(g / height), 1/s. */
  rate: number;
  /** The CoM velocity that it should end with, in world axes, m/s. NaN where nothing is asked of it. */
  desired: XY;
}

/** Where a walk is in its steps: as a controller's own clock has it, or as a `GaitMeter` found it. */
export interface Gait {
  state: {
    present: Stance;
    next: Stance;
    /** The CoM's place on the deck as the present stance began. */
    startPlace: XY;
    /** What the coming steps may do to prevent a fall. */
    recovery: Settings["gait"]["recovery"];
  };
  limits: StepLimits;
}

export const phaseOf = (stance: Stance, time: number): number => (time - stance.start) / stance.duration;

type Facing = Pick<Stance, "heading" | "support">;

/** From the world's axes to the step's own: x along its heading, and y toward the side of the foot that will land. */
export function toStepFrame(out: XY, x: number, y: number, { heading, support }: Facing): XY {
  turned(x, y, -heading, out).y *= -sideSign(support);
  return out;
}

export const fromStepFrame = (out: XY, { x, y }: XY, { heading, support }: Facing): XY =>
  turned(x, -sideSign(support) * y, heading, out);
