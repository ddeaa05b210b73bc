import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { watchedLane } from "./watchedLane.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Each worker in turn answers after that many seconds, beating meanwhile, or is dead. */
function laneOf(...workers) {
  const requests = [];
  const newLane = (onBeat) => {
    const seconds = workers.shift();
    const ask = (request) =>
      new Promise((resolve) => {
        requests.push(request);
        if (seconds === "dead") return;
        setInterval(onBeat, 1000);
        setTimeout(resolve, 1000 * seconds, { results: [seconds] });
      });
    return { ask, stop() {} };
  };
  return { requests, reply: watchedLane(newLane, "the job").ask({ indices: [3] }) };
}

test("a slow worker that beats is waited for, however long it takes", async () => {
  const { reply, requests } = laneOf(600);
  await vi.advanceTimersByTimeAsync(600_000);
  expect([await reply, requests.length]).toEqual([{ results: [600] }, 1]);
});

test("a dead worker's runs go to a new one, with the job", async () => {
  const { reply, requests } = laneOf("dead", 1);
  await vi.advanceTimersByTimeAsync(15_000);
  expect([await reply, requests[1]]).toMatchObject([{ results: [1] }, { job: "the job", indices: [3] }]);
});

test("when that dies too, the work ends and says why", async () => {
  const ending = expect(laneOf("dead", "dead").reply).rejects.toThrow("stopped answering");
  await vi.advanceTimersByTimeAsync(30_000);
  await ending;
});
