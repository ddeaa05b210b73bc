import type { Targets } from "../control/stepping/gait/targets.ts";
import type { Sensed, Walker } from "../control/stepping/gait/walker.ts";
import type { DeckState } from "../deck/deck.ts";
import type { Vec3 } from "../math/vectors.ts";
import type { Footing } from "../measure/footing.ts";
import type { StepRecord } from "../measure/landing.ts";
import type { Pose } from "../robots/body.ts";
import { robotOf } from "../robots/roster.ts";
import type { Side } from "../robots/sides.ts";
import type { Scenario, Settings } from "../scenario/schema.ts";
import type { Load } from "../timeline/pushes.ts";

/** The height of the pendulum's support point above the sole, m. In the full model it is the passive ankle. */
export const pivotHeightOf = (scenario: Pick<Scenario, "model" | "biped">): number =>
  scenario.model === "full" ? robotOf(scenario).ankleHeight : 0;

export type FallReason = "legs-crossed" | "overreach" | "toppled";

export interface Fall {
  status: "fell";
  time: number;
  reason: FallReason;
  /** Set where it was the simulation that failed, and not the robot: what MuJoCo warned of. */
  instability?: string;
}

export type Outcome = { status: "walked" } | Fall;

const FALL_EXPLANATIONS: Record<FallReason, string> = {
  "legs-crossed": "The legs crossed: the foot had to land less than a sole's width to its own side of the other.",
  overreach: "A leg overreached: a foot had to be farther from its hip than the leg is long.",
  toppled: "It toppled: the trunk went down, or far from upright.",
};

export const explanationOf = ({ reason, instability }: Fall): string =>
  instability
    ? `The physics broke down here, so this says nothing of the robot. ${instability}`
    : FALL_EXPLANATIONS[reason];

/** What only rigid-body physics can tell. Vectors are in the world. */
export interface Dynamics {
  /** What each motor gives, in the order of the robot's joints, N·m. */
  torques: Float64Array;
  /** The deck's force on each foot, N, and its centre of pressure: NaN while the foot is in the air. */
  contacts: Record<Side, { force: Vec3; centre: Vec3 }>;
  /** Each output less its target, and the rate of that. */
  outputErrors: Float64Array;
  outputErrorRates: Float64Array;
  /** Of the error dynamics that the tracker asks of them, in 1/s² and 1/s. */
  gains: { stiffness: number; damping: number };
}

/** Everything about one instant that a signal can read. Points are in the world. Its parts are reused. */
export interface Observation {
  time: number;
  settings: Settings;
  walker: Walker;
  sensed: Sensed;
  targets: Targets;
  deck: DeckState;
  load: Load;
  pose: Pose;
  com: Vec3;
  ankles: Record<Side, Vec3>;
  /** Null in the reduced model. */
  dynamics: Dynamics | null;
}

/** A robot on a deck. How often it is advanced or observed does not change its landings. */
export interface Model {
  readonly fall: Fall | null;
  /** Only the pendulum has one, since in full physics a foot really lifts or slips. */
  readonly footing?: Footing;
  /** Landings so far. The owner may take them out. */
  readonly steps: StepRecord[];
  /** Carries on to `time`. After a fall there are no more landings, but the robot is still seen to go down. */
  advance(time: number): void;
  observe(): Observation;
  /** That part of an observation of a walking robot. It costs much less, and never asks the planner. */
  glance(): Pick<Observation, "settings" | "sensed">;
  /** A copy of all that the run's future depends on. */
  save(): unknown;
  restore(saved: unknown): void;
  /** Full model only: shifts the CoM's offset, m, and velocity, m/s, a little along the world's axes. */
  nudge?(dx: number, dy: number, dvx: number, dvy: number): void;
  /** Frees what the garbage collector cannot. */
  dispose?(): void;
}
