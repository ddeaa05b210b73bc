import type { Observed } from "../control/controller.ts";
import type { Printed } from "../control/stepping/planners/planner.ts";
import type { Fall } from "../measure/falls.ts";
import type { Footing } from "../measure/footing.ts";
import type { StepRecord } from "../measure/landing.ts";

export interface Batch {
  /** Whole frames, one after another. There may be fewer than were asked for. */
  frames: Float64Array;
  /** The landings in those frames. */
  steps: StepRecord[];
  fall: Fall | null;
  footing?: Footing;
  /** What the person's own planner printed in those frames, and the fault that ended them early. */
  printed?: Printed[];
  observed?: Observed[];
  fault?: string;
}
