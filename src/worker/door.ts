// The page's only way to a running simulation.

import type { OnProgress } from "../engine/download.ts";
import type { Scenario } from "../scenario/schema.ts";
import type { AtHand } from "../simulation/atHand.ts";
import { takeAll } from "../simulation/atHand.ts";
import type { Batch } from "../simulation/batch.ts";
import { FrameMaker } from "./FrameMaker.ts";

export interface Door {
  start(scenario: Scenario, onProgress: OnProgress, atHand?: AtHand): Promise<void>;
  revise(scenario: Scenario, frame: number): Promise<void>;
  stepMap(frame: number): Promise<number[][] | null>;
  frames(from: number, until: number, budget: number): Promise<Batch>;
}

export function newDoor(): Door {
  let maker: FrameMaker;
  let starts = 0;
  let last: Promise<unknown> = Promise.resolve();
  /** A model may be waiting for its controller in the middle of a tick, and nothing else may touch it then. */
  function inTurn<Answer>(work: () => Answer | Promise<Answer>): Promise<Answer> {
    const answer = last.then(work);
    last = answer.catch(() => {});
    return answer;
  }
  return {
    async start(scenario, onProgress, atHand) {
      const start = ++starts;
      await takeAll(atHand);
      const started = await FrameMaker.start(scenario, onProgress);
      // A pendulum that was asked for later is ready before the physics engine has loaded.
      await inTurn(() => {
        if (start !== starts) return started.dispose();
        maker?.dispose();
        maker = started;
      });
    },
    revise: (scenario, frame) => inTurn(() => maker.revise(scenario, frame)),
    stepMap: (frame) => inTurn(() => maker.stepMap(frame)),
    frames: (from, until, budget) => inTurn(() => maker.frames(from, until, budget)),
  };
}
