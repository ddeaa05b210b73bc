// The page's pool of workers. They last for one piece of work.
import { wrap } from "comlink";
import type { ScenarioInput } from "../../scenario/schema.ts";
import type { Job } from "../../sweep/jobs.ts";
import { type Lane, type ListOptions, runOnLanes, simulateList, type Work } from "../../sweep/lanes.ts";

/** Each may hold its own MuJoCo. */
const MOST_WORKERS = 8;

function newWorker(): Lane {
  const worker = new Worker(new URL("../../worker/jobs.ts", import.meta.url), { type: "module", name: "pool" });
  const answer = wrap<Lane["ask"]>(worker);
  const crash = new Promise<never>((_, reject) => {
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error(`A worker stopped: ${event.message || "its script did not load"}`));
    };
  });
  return { ask: (request) => Promise.race([answer(request), crash]), stop: () => worker.terminate() };
}

export function runOnWorkers<Kind extends Job>(work: Work<Kind>): Promise<void> {
  // One core is left to the walk on show, where there are enough.
  const spare = Math.max(2, navigator.hardwareConcurrency - 1);
  const count = Math.min(spare, MOST_WORKERS, work.indices.length);
  return runOnLanes(Array.from({ length: count }, newWorker), work);
}

/** Each scenario's result, in their order. It rejects with the first error, or with the signal's reason. */
export const simulateOnWorkers = (scenarios: ScenarioInput[], options: ListOptions = {}) =>
  simulateList(runOnWorkers, scenarios, options);
