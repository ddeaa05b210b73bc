import type { Result } from "../simulation/result.ts";
import type { Trace } from "../simulation/trace.ts";
import { columnsOf, rounded, type Sink } from "./writing.ts";

/** The result, then `signals` with each one's name and unit, and `frames` with a row of their values each. */
export function writeJson({ scenario, moments }: Trace, sink: Sink, result: Result): void {
  const columns = columnsOf(scenario);
  const signals = columns.map(({ name, unit }) => ({ name, unit }));
  sink(`${JSON.stringify({ ...result, signals }).slice(0, -1)},"frames":[`);
  let separator = "\n";
  for (const { frame } of moments) {
    sink(separator + JSON.stringify(columns.map(({ at }) => rounded(frame[at]))));
    separator = ",\n";
  }
  sink("\n]}\n");
}
