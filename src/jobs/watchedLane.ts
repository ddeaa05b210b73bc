// A worker that the system has killed says nothing, so its silence has to be noticed.
import { allAtHand } from "../simulation/atHand.ts";
import type { Job, Reply, Request } from "./jobs.ts";
import type { Lane } from "./lanes.ts";

/** A worker at work beats about once a second, and one that is silent for this many is taken for dead. */
const PATIENCE = 12;

/** `onBeat` is to be called whenever its worker shows that it is alive. */
export type NewLane = (onBeat: () => void) => Lane;

/** A lane whose worker is replaced if it dies. If the next dies at the same runs, it rejects with the cause. */
export function watchedLane(newLane: NewLane, job: Job, patience = PATIENCE): Lane {
  let lane: Lane | undefined;
  let timer: ReturnType<typeof setInterval> | undefined;
  // Seconds are counted and not read from a clock, so that a machine that has slept finds its workers alive.
  let silence = 0;
  const onBeat = () => {
    silence = 0;
  };
  const stop = () => {
    const last = lane;
    lane = undefined;
    clearInterval(timer);
    return last?.stop();
  };
  async function askOnce({ indices }: Request): Promise<Reply> {
    const request = lane ? { indices } : { indices, job, atHand: allAtHand() };
    lane ??= newLane(onBeat);
    onBeat();
    const death = new Promise<never>((_, reject) => {
      timer = setInterval(() => ++silence > patience && reject(new Error("A worker stopped answering")), 1000);
    });
    try {
      return await Promise.race([lane.ask(request), death]);
    } catch (error) {
      await stop();
      throw error;
    } finally {
      clearInterval(timer);
    }
  }
  let isStopped = false;
  return {
    ask: (request) => askOnce(request).catch((error) => (isStopped ? Promise.reject(error) : askOnce(request))),
    stop() {
      isStopped = true;
      return stop();
    },
  };
}
