// `--out`: a run's time series, written as it is simulated.

import { extname } from "node:path";
import type { Driver } from "../control/controller.ts";
import { writeCsv, writePlotJugglerCsv } from "../files/csvExport.ts";
import { writeJson } from "../files/jsonExport.ts";
import type { Sink } from "../files/writing.ts";
import { InputError, quote } from "../scenario/errors.ts";
import type { Result } from "../simulation/result.ts";
import type { Trace } from "../simulation/trace.ts";
import { traceOf } from "../simulation/trace.ts";
import type { Flag } from "./command.ts";
import { checkWritable, writeWhole } from "./wholeFile.ts";

export const OUT_FLAG: Flag = { value: "file", help: "Write the time series as .csv, .mcap or .json; repeatable" };

type Writer = (trace: Trace, sink: Sink, result: Result) => void | Promise<void>;

const WRITERS: Record<string, Writer> = {
  ".csv": writeCsv,
  ".json": writeJson,
  ".mcap": async (trace, sink) => (await import("../files/mcap/export.ts")).writeMcap(trace, sink),
};

/** Call this before the run, so that a wrong name costs no time. `inputs` are the files that it must not replace. */
export function checkOutput(path: string, inputs: readonly string[]): void {
  if (!Object.hasOwn(WRITERS, extname(path).toLowerCase())) {
    throw new InputError(`--out is ${quote(path)}; it must end in .csv, .mcap or .json`);
  }
  checkWritable(path, inputs);
}

export function writeOutput(path: string, result: Result, forPlotJuggler: boolean, tape?: Driver): Promise<void> {
  const writers: typeof WRITERS = forPlotJuggler ? { ...WRITERS, ".csv": writePlotJugglerCsv } : WRITERS;
  return writeWhole(path, async (sink) =>
    writers[extname(path).toLowerCase()](await traceOf(result, tape), sink, result),
  );
}
