import type { Observed } from "../control/controller.ts";
import type { Plan } from "../control/stepping/plan.ts";
import type { Printed } from "../control/stepping/planners/planner.ts";
import type { Fall } from "../measure/falls.ts";
import type { Footing } from "../measure/footing.ts";
import type { StepRecord } from "../measure/landing.ts";
import type { Snapshot } from "../measure/snapshot.ts";
import { robotOf } from "../robots/roster.ts";
import type { Scenario } from "../scenario/schema.ts";

/** The height of the pendulum's support point above the sole, m. In the full model it is the passive ankle. */
export const pivotHeightOf = (scenario: Pick<Scenario, "model" | "biped">): number =>
  scenario.model === "full" ? robotOf(scenario).ankleHeight : 0;

/** A snapshot, with what the controller had in mind if it plans steps. */
export interface Scene extends Snapshot {
  plan: Plan | null;
}

export type Glance = Pick<Snapshot, "settings" | "pendulum">;

/** A robot on a deck. How often it is advanced or looked at does not change its landings. */
export interface Model {
  readonly fall: Fall | null;
  /** Only the pendulum has one, since in full physics a foot really lifts or slips. */
  readonly footing?: Footing;
  /** What a person's own planner has printed. The owner may take it out. */
  printed?: Printed[];
  /** What a policy has been told. The owner may take it out. */
  readonly observed?: Observed[];
  /** Landings so far. The owner may take them out. */
  readonly steps: StepRecord[];
  /**
   * Carries on to `time`. After a fall there are no more landings, but the robot is still seen to go down.
   * It gives a promise only if its controller did, and must then be left alone until that settles.
   */
  advance(time: number): Promise<void> | undefined;
  snapshot(): Scene;
  /** That part of a snapshot of a walking robot. It costs much less, and never asks the planner. */
  glance(): Glance;
  /** A copy of all that the run's future depends on. */
  save(): unknown;
  restore(saved: unknown): void;
  /** Full model only: shifts the CoM's offset, m, and velocity, m/s, a little along the world's axes. */
  nudge?(dx: number, dy: number, dvx: number, dvy: number): void;
  /** Frees what the garbage collector cannot. */
  dispose?(): void;
}
