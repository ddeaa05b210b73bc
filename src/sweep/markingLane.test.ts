import { expect, test } from "vitest";
import { runOnLanes } from "./lanes.ts";
import { markingLane } from "./markingLane.ts";

test("an answer that hangs or kills its worker fails alone, and the next gets a new worker", async () => {
  const job = { answers: ["sound", "hangs", "sound", "dies", "sound", "sound"] };
  const workers = [];
  const newLane = () => {
    const worker = { job: null, isStopped: false };
    workers.push(worker);
    return {
      async ask(request) {
        worker.job ??= request.job;
        const answer = worker.job.answers[request.indices[0]];
        if (answer === "dies") throw new Error("out of memory");
        return answer === "hangs" ? new Promise(() => {}) : { results: [{ passed: true }] };
      },
      stop: () => Object.assign(worker, { isStopped: true }),
    };
  };
  const verdicts = new Map();
  await runOnLanes([markingLane(newLane, job, 0.01)], {
    job,
    indices: [...job.answers.keys()],
    onResults: (results) => results.map((result) => verdicts.set(...result)),
  });
  expect([...verdicts.values()].map(({ passed }) => passed)).toEqual(job.answers.map((answer) => answer === "sound"));
  expect([verdicts.get(1).why, verdicts.get(3).why]).toEqual([
    expect.stringContaining("was stopped"),
    expect.stringContaining("out of memory"),
  ]);
  expect(workers.map(({ isStopped }) => isStopped)).toEqual([true, true, true]);
});
