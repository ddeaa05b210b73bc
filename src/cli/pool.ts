import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { ScenarioInput } from "../scenario/schema.ts";
import { type Result, simulate } from "../simulation/simulate.ts";

/** A thread cannot load TypeScript, so from source everything runs in this one. */
const IS_BUILT = !import.meta.url.endsWith(".ts");
const THREAD_FILE = "thread.js";

/** Runs the scenarios, up to `jobs` at once. The results are in their order, and do not depend on `jobs`. */
export async function simulateAll(scenarios: ScenarioInput[], jobs: number, onDone: (count: number) => void) {
  const count = IS_BUILT ? Math.min(jobs, scenarios.length) : 1;
  const threads =
    count > 1 ? Array.from({ length: count }, () => new Worker(new URL(THREAD_FILE, import.meta.url))) : [];
  const results: Result[] = [];
  let next = 0;
  let done = 0;
  const work = async (run: (scenario: ScenarioInput) => Promise<Result>) => {
    while (next < scenarios.length) {
      const index = next++;
      results[index] = await run(scenarios[index]);
      onDone(++done);
    }
  };
  try {
    await Promise.all(
      threads.length ? threads.map((thread) => work((scenario) => ask(thread, scenario))) : [work(simulate)],
    );
  } finally {
    await Promise.all(threads.map((thread) => thread.terminate()));
  }
  return results;
}

async function ask(thread: Worker, scenario: ScenarioInput): Promise<Result> {
  thread.postMessage(scenario);
  const [result] = await once(thread, "message");
  return result;
}
