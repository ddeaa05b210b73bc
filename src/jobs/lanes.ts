// Shares a job among workers. Each takes more as it finishes, in batches that grow while its runs are quick.

import { InputError } from "../scenario/errors.ts";
import type { ScenarioInput } from "../scenario/schema.ts";
import { allAtHand } from "../simulation/atHand.ts";
import type { Result } from "../simulation/result.ts";
import type { Job, Reply, Request, ResultOf } from "./jobs.ts";

/** A worker, of whichever kind the platform has. It is asked one thing at a time. */
export interface Lane {
  ask(request: Request): Promise<Reply>;
  stop(): unknown;
}

export interface Work<Kind extends Job> {
  job: Kind;
  /** The runs to make, by number, in the order to start them. */
  indices: readonly number[];
  /** Called for each batch as it is finished, which may be out of order. */
  onResults(results: [index: number, result: ResultOf<Kind>][]): void;
  /** Ends the work at once, even in the middle of a run. The promise rejects with its reason. */
  signal?: AbortSignal;
}

const LARGEST_BATCH = 512;

/** The first error ends the work. However it ends, the lanes are stopped and no more results are handed over. */
export async function runOnLanes<Kind extends Job>(lanes: readonly Lane[], work: Work<Kind>): Promise<void> {
  const { job, onResults, signal } = work;
  const waiting = work.indices.toReversed();
  const ended = new AbortController();
  const keepBusy = async (lane: Lane) => {
    for (let size = 1, first = true; waiting.length > 0; first = false) {
      // Batches shrink towards the end, so that no lane is left working alone.
      const indices = waiting.splice(-Math.min(size, Math.ceil(waiting.length / (2 * lanes.length)))).reverse();
      const { results, failure } = await lane.ask(first ? { job, atHand: allAtHand(), indices } : { indices });
      if (ended.signal.aborted || signal?.aborted) return;
      onResults(results.map((result, i) => [indices[i], result as ResultOf<Kind>]));
      if (failure)
        throw failure.name === "InputError" ? new InputError(failure.message) : Object.assign(new Error(), failure);
      waiting.push(...indices.slice(results.length).reverse());
      size = Math.min(LARGEST_BATCH, 2 * results.length);
    }
  };
  try {
    signal?.throwIfAborted();
    await new Promise((resolve, reject) => {
      signal?.addEventListener("abort", () => reject(signal.reason), { signal: ended.signal });
      Promise.all(lanes.map(keepBusy)).then(resolve, reject);
    });
  } finally {
    ended.abort();
    await Promise.all(lanes.map((lane) => lane.stop()));
  }
}

export interface ListOptions {
  onDone?(count: number): void;
  signal?: AbortSignal;
}

/** Runs a list of scenarios through a platform's pool. The results are in their order. */
export async function simulateList(
  runWork: (work: Work<{ scenarios: ScenarioInput[] }>) => Promise<void>,
  scenarios: ScenarioInput[],
  { onDone, signal }: ListOptions,
): Promise<Result[]> {
  const all: Result[] = [];
  let done = 0;
  await runWork({
    job: { scenarios },
    indices: [...scenarios.keys()],
    signal,
    onResults(results) {
      for (const [index, result] of results) {
        all[index] = result;
        done++;
        onDone?.(done);
      }
    },
  });
  return all;
}
