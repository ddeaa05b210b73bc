// `--out`: a run's time series, written as it is simulated.
import { closeSync, existsSync, openSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { extname } from "node:path";
import { writeCsv, writePlotJugglerCsv } from "../files/csvExport.ts";
import { writeJson } from "../files/jsonExport.ts";
import type { Sink } from "../files/writing.ts";
import { InputError, quote } from "../scenario/errors.ts";
import type { Result } from "../simulation/simulate.ts";
import type { Trace } from "../simulation/trace.ts";
import { traceOf } from "../simulation/trace.ts";
import type { Flag } from "./command.ts";
import { fileError } from "./fileError.ts";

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
  // Windows numbers its files past what a double can hold.
  const identity = (file: string) => {
    const entry = existsSync(file) && statSync(file, { bigint: true });
    return entry && `${entry.dev} ${entry.ino}`;
  };
  if (identity(path) && inputs.some((input) => identity(input) === identity(path))) {
    throw new InputError(`--out is ${quote(path)}, which is also the input; choose another name`);
  }
}

/** The file appears whole or not at all, so a failure leaves an older one as it was. */
export async function writeOutput(path: string, result: Result, forPlotJuggler: boolean): Promise<void> {
  const writers: typeof WRITERS = forPlotJuggler ? { ...WRITERS, ".csv": writePlotJugglerCsv } : WRITERS;
  const partial = `${path}.${process.pid}.partial`;
  try {
    const file = openSync(partial, "w");
    try {
      await writers[extname(path).toLowerCase()](await traceOf(result), (piece) => writeFileSync(file, piece), result);
    } finally {
      closeSync(file);
    }
    renameSync(partial, path);
  } catch (error) {
    if (existsSync(partial)) rmSync(partial);
    throw fileError(error, path, "written");
  }
}
