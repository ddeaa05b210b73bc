import { robotOf } from "../robots/roster.ts";
import type { Scenario } from "../scenario/schema.ts";
import type { NamedSignal } from "../simulation/signals.ts";
import { signalsOf } from "../simulation/signals.ts";
import type { Moment, Trace } from "../simulation/trace.ts";

/** Takes a file piece by piece, so that a long run is never held whole. */
export type Sink = (piece: string | Uint8Array) => void;

/** The signals that the scenario's model can tell, each with its place in a frame. */
export function columnsOf(scenario: Scenario): (NamedSignal & { at: number })[] {
  const { all, listed } = signalsOf(robotOf(scenario));
  return listed.map((at) => ({ ...all[at], at })).filter(({ fullOnly }) => scenario.model === "full" || !fullOnly);
}

/** A landing falls between two rows, and its momenta cannot be told from them. So the next row holds it too. */
export const LANDING_COLUMNS = (
  [
    ["at", "time", "s", "When the foot landed"],
    ["x", "x", "m", "x just before the landing"],
    ["y", "y", "m", "y just before the landing"],
    ["Lx", "Lx", "kg·m²/s", "Lx just before the landing"],
    ["Ly", "Ly", "kg·m²/s", "Ly just before the landing"],
    ["stepX", "stepX", "m", "The new support foot, ahead of the old"],
    ["stepY", "stepY", "m", "The new support foot, to the left of the old"],
  ] as const
).map(([name, field, unit, about]) => ({ name: `landing.${name}`, field, unit, about }));

export interface TraceColumn {
  name: string;
  unit: string;
  about: string;
  valueIn(moment: Moment): number;
}

/** The signals and then the landings, less what a log does not hold. */
export function traceColumnsOf({ scenario, logged }: Pick<Trace, "scenario" | "logged">): TraceColumn[] {
  const signals = columnsOf(logged ? { ...scenario, model: "full" } : scenario).map(
    ({ name, unit, about, at }): TraceColumn => ({ name, unit, about, valueIn: ({ frame }) => frame[at] }),
  );
  const landings = LANDING_COLUMNS.map(
    ({ field, ...column }): TraceColumn => ({
      ...column,
      valueIn: ({ landings }) => landings[0]?.[field] ?? Number.NaN,
    }),
  );
  return [...signals, ...landings].filter(({ name }) => logged?.includes(name) ?? true);
}

/** To seven decimals, which is finer than anything simulated means, and halves a file. */
export const rounded = (value: number): number => Math.round(value * 1e7) / 1e7;
