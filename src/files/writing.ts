import { robotOf } from "../robots/roster.ts";
import type { Scenario } from "../scenario/schema.ts";
import type { NamedSignal } from "../simulation/signals.ts";
import { signalsOf } from "../simulation/signals.ts";

/** Takes a file piece by piece, so that a long run is never held whole. */
export type Sink = (piece: string | Uint8Array) => void;

/** The signals that the scenario's model can tell, each with its place in a frame. */
export function columnsOf(scenario: Scenario): (NamedSignal & { at: number })[] {
  const { all, listed } = signalsOf(robotOf(scenario));
  return listed.map((at) => ({ ...all[at], at })).filter(({ fullOnly }) => scenario.model === "full" || !fullOnly);
}

/** To seven decimals, which is finer than anything simulated means, and halves a file. */
export const rounded = (value: number): number => Math.round(value * 1e7) / 1e7;
