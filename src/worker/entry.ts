// The worker: the page's only door to a running simulation.
import { expose, transfer } from "comlink";
import type { Scenario } from "../scenario/schema.ts";
import { type Batch, Player } from "./player.ts";

let player: Player;

const door = {
  async start(scenario: Scenario): Promise<void> {
    player = await Player.start(scenario);
  },
  revise(scenario: Scenario, frame: number): void {
    player.revise(scenario, frame);
  },
  frames(from: number, until: number): Batch {
    const batch = player.frames(from, until);
    return transfer(batch, [batch.frames.buffer]);
  },
};

export type Door = typeof door;

expose(door);
