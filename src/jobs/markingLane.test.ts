import { afterEach, expect, test, vi } from "vitest";
import { runOnLanes } from "./lanes.ts";
import { markingLane } from "./markingLane.ts";
import { watchedLane } from "./watchedLane.ts";

afterEach(() => vi.useRealTimers());

test("an answer whose worker hangs or dies is not graded, and one on a slow machine is waited for", async () => {
  vi.useFakeTimers();
  const job = { answers: ["sound", "hangs", "sound", "dies", "slow", "sound"] };
  const workers = [];
  const newLane = (onBeat) => {
    const worker = { job: null, isStopped: false };
    workers.push(worker);
    return {
      async ask(request) {
        worker.job ??= request.job;
        const answer = worker.job.answers[request.indices[0]];
        if (answer === "dies") throw new Error("out of memory");
        if (answer === "slow")
          for (let second = 0; second < 300; second++) await new Promise((go) => setTimeout(go, 1000)).then(onBeat);
        return answer === "hangs" ? new Promise(() => {}) : { results: [{ passed: true }] };
      },
      stop: () => Object.assign(worker, { isStopped: true }),
    };
  };
  const verdicts = new Map();
  const marking = runOnLanes([markingLane(watchedLane(newLane, job))], {
    job,
    indices: [...job.answers.keys()],
    onResults: (results) => results.map((result) => verdicts.set(...result)),
  });
  await vi.advanceTimersByTimeAsync(400_000);
  await marking;
  expect([...verdicts.values()].map(({ passed }) => passed)).toEqual([true, null, true, null, true, true]);
  expect([verdicts.get(1).why, verdicts.get(3).why]).toEqual([
    expect.stringContaining("stopped answering"),
    expect.stringContaining("out of memory"),
  ]);
  expect(workers.every(({ isStopped }) => isStopped)).toBe(true);
});
