// What a worker does, in Node and in a browser alike. It is sent a job once, and after that only numbers of runs.
import type { ScenarioInput } from "../scenario/schema.ts";
import { type Result, simulate } from "../simulation/simulate.ts";
import { type Cell, runCell } from "./cell.ts";
import type { Sweep } from "./grid.ts";

/** The cells of a sweep, or a list of scenarios. */
export type Job = { sweep: Sweep } | { scenarios: ScenarioInput[] };
export type ResultOf<Kind extends Job> = Kind extends { sweep: Sweep } ? Cell : Result;

export interface Request {
  /** Only in a worker's first request. */
  job?: Job;
  indices: number[];
}

/** The results of the first few runs that were asked for, and the error that stopped the next, if one did. */
export interface Reply {
  results: (Cell | Result)[];
  failure?: { name: string; message: string; stack?: string };
}

/** A worker replies after the run that passes this, ms, so that progress is steady and little can be lost. */
const TIME_BUDGET = 40;

export function newAnswerer(budget = TIME_BUDGET): (request: Request) => Promise<Reply> {
  let job: Job;
  return async (request) => {
    job = request.job ?? job;
    const deadline = performance.now() + budget;
    const results: Reply["results"] = [];
    try {
      for (const index of request.indices) {
        results.push(await ("sweep" in job ? runCell(job.sweep, index) : simulate(job.scenarios[index])));
        if (performance.now() > deadline) break;
      }
      return { results };
    } catch (error) {
      // An error's class does not survive the trip between threads.
      const { name, message, stack } = error instanceof Error ? error : new Error(String(error));
      return { results, failure: { name, message, stack } };
    }
  };
}
