import { SIGNALS, type Signal } from "../simulation/signals.ts";
import type { Trace } from "../simulation/trace.ts";
import { columnsOf, rounded, type Sink } from "./writing.ts";

/** Plain ASCII, and no slash, which PlotJuggler would read as a folder. */
const plainUnit = (unit: string) => unit.replaceAll("·", " ").replaceAll("²", "^2").replace(/\/s$/, " s^-1");

export const headerOf = ({ name, unit }: Signal & { name: string }): string =>
  unit ? `${name} (${plainUnit(unit)})` : name;

const cell = (value: number) => (Number.isFinite(value) ? String(rounded(value)) : "nan");

/** One header line, then a row for each frame. What the model cannot tell is left out. */
export function writeCsv({ scenario, moments }: Trace, sink: Sink): void {
  const columns = columnsOf(scenario);
  sink(`${columns.map((i) => headerOf(SIGNALS[i])).join(",")}\n`);
  for (const { frame } of moments) sink(`${columns.map((i) => cell(frame[i])).join(",")}\n`);
}
