import type { Trace } from "../simulation/trace.ts";
import { rounded, type Sink, traceColumnsOf } from "./writing.ts";

type Named = { name: string; unit: string };

/** Plain ASCII, and no slash, which PlotJuggler would read as a folder. */
const plainUnit = (unit: string) => unit.replaceAll("·", " ").replaceAll("²", "^2").replace(/\/s$/, " s^-1");

export const headerOf = ({ name, unit }: Named): string => (unit ? `${name} (${plainUnit(unit)})` : name);

/** PlotJuggler takes the commonest of comma and space in the header for the separator, and slashes for folders. */
export const plotJugglerHeaderOf = ({ name, unit }: Named): string =>
  name.replaceAll(".", "/") + (unit && `[${plainUnit(unit).replaceAll(" ", "*")}]`);

const writerOf =
  (header: (signal: Named) => string, cell: (value: number) => string) =>
  (trace: Trace, sink: Sink): void => {
    const columns = traceColumnsOf(trace);
    sink(`${columns.map(header).join(",")}\n`);
    for (const moment of trace.moments) sink(`${columns.map(({ valueIn }) => cell(valueIn(moment))).join(",")}\n`);
  };

/** One header line, then a row for each frame. What the model cannot tell is left out. */
export const writeCsv = writerOf(headerOf, (value) => (Number.isFinite(value) ? String(rounded(value)) : "nan"));

/** PlotJuggler takes a column for text if its first value has a letter, as `nan` and `1e-7` do. It skips a blank. */
export const writePlotJugglerCsv = writerOf(plotJugglerHeaderOf, (value) =>
  Number.isFinite(value) ? (rounded(value) || 0).toFixed(7).replace(/\.?0+$/, "") : "",
);
