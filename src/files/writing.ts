import type { Scenario } from "../scenario/schema.ts";
import { SIGNALS } from "../simulation/signals.ts";

/** Takes a file piece by piece, so that a long run is never held whole. */
export type Sink = (piece: string | Uint8Array) => void;

/** The places in a frame of the signals that the scenario's model can tell. */
export const columnsOf = ({ model }: Scenario): number[] =>
  [...SIGNALS.keys()].filter((i) => model === "full" || !SIGNALS[i].fullOnly);

/** To seven decimals, which is finer than anything simulated means, and halves a file. */
export const rounded = (value: number): number => Math.round(value * 1e7) / 1e7;
