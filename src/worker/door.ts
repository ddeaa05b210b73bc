// The page's only way to a running simulation.

import type { OnProgress } from "../engine/download.ts";
import type { Description } from "../robots/biped/description.ts";
import { takeDescriptions } from "../robots/roster.ts";
import type { Scenario } from "../scenario/schema.ts";
import type { Batch } from "../simulation/batch.ts";
import { FrameMaker } from "./FrameMaker.ts";

export interface Door {
  start(scenario: Scenario, onProgress: OnProgress, robots?: Description[]): Promise<void>;
  revise(scenario: Scenario, frame: number): Promise<void>;
  stepMap(frame: number): Promise<number[][] | null>;
  frames(from: number, until: number, budget: number): Promise<Batch>;
}

export function newDoor(): Door {
  let maker: FrameMaker;
  let starts = 0;
  return {
    async start(scenario, onProgress, robots = []) {
      const start = ++starts;
      await takeDescriptions(robots);
      const started = await FrameMaker.start(scenario, onProgress);
      // A pendulum that was asked for later is ready before the physics engine has loaded.
      if (start !== starts) return started.dispose();
      maker?.dispose();
      maker = started;
    },
    revise: async (scenario, frame) => maker.revise(scenario, frame),
    stepMap: async (frame) => maker.stepMap(frame),
    frames: async (from, until, budget) => maker.frames(from, until, budget),
  };
}
