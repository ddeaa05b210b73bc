import type { Footing } from "./footing.ts";
import type { StepRecord } from "./landing.ts";
import type { Fall } from "./model.ts";

export interface Batch {
  /** Whole frames, one after another. There may be fewer than were asked for. */
  frames: Float64Array;
  /** The landings in those frames. */
  steps: StepRecord[];
  fall: Fall | null;
  footing?: Footing;
}
