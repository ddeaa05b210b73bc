// The sandbox counts a planner's operations, but one operation can be slow, or bring its worker down.
import { refused } from "../exercises/mark.ts";
import { descriptionsAtHand } from "../robots/roster.ts";
import type { Job, Marking, Reply } from "./jobs.ts";
import type { Lane } from "./lanes.ts";

export const marksCode = (job: Job): job is Marking => "answers" in job && job.answers.some(({ code }) => code);

/** For one answer, s: many times what any sound planner takes. */
const patienceFor = ({ exercise: { scenario } }: Marking) =>
  8 + scenario.duration * (scenario.model === "full" ? 10 : 0.2);

/** Marks one answer at a time. If its worker hangs or dies, that answer fails, and the next gets a new worker. */
export function markingLane(newLane: () => Lane, job: Marking, patience = patienceFor(job)): Lane {
  let lane: Lane | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stop = () => {
    const last = lane;
    lane = undefined;
    clearTimeout(timer);
    return last?.stop();
  };
  return {
    async ask({ indices: [index] }) {
      const request = lane ? { indices: [index] } : { indices: [index], job, robots: descriptionsAtHand() };
      lane ??= newLane();
      const late = new Promise<string>((resolve) => {
        timer = setTimeout(
          () => resolve(`It ran for over ${Math.round(patience)} s, and was stopped.`),
          1000 * patience,
        );
      });
      const reply: Reply | string = await Promise.race([
        late,
        lane.ask(request).catch(({ message }) => `It stopped its worker: ${message}`),
      ]);
      clearTimeout(timer);
      if (typeof reply !== "string" && !reply.failure) return reply;
      await stop();
      return {
        results: [refused(typeof reply === "string" ? reply : `It could not be simulated: ${reply.failure?.message}`)],
      };
    },
    stop,
  };
}
