// The worker: the page's only door to a running simulation.

import { expose, transfer } from "comlink";
import type { Scenario } from "../scenario/schema.ts";
import type { OnProgress } from "../simulation/createModel.ts";
import { type Batch, Player } from "./player.ts";

let player: Player;
let starts = 0;

const door = {
  async start(scenario: Scenario, onProgress: OnProgress): Promise<void> {
    const start = ++starts;
    const started = await Player.start(scenario, onProgress);
    // A pendulum that was asked for later is ready before the physics engine has loaded.
    if (start !== starts) return started.dispose();
    player?.dispose();
    player = started;
  },
  revise(scenario: Scenario, frame: number): void {
    player.revise(scenario, frame);
  },
  stepMap: (frame: number) => player.stepMap(frame),
  frames(from: number, until: number, budget: number): Batch {
    const batch = player.frames(from, until, budget);
    return transfer(batch, [batch.frames.buffer]);
  },
};

export type Door = typeof door;

expose(door);
