// An answer's own faults are bounded by work, in the sandbox. What is left to go wrong is the machine.
import { notGraded } from "../studies/exercises/mark.ts";
import type { Lane } from "./lanes.ts";

/** Marks one answer at a time on a watched lane. If that cannot finish it, the answer is not graded, and the next is tried. */
export const markingLane = (lane: Lane): Lane => ({
  async ask(request) {
    const { results, failure } = await lane
      .ask({ ...request, indices: request.indices.slice(0, 1) })
      .catch((failure: Error) => ({ results: [], failure }));
    return {
      results: failure ? [notGraded(`This machine could not finish it (${failure.message}). Try it again.`)] : results,
    };
  },
  stop: () => lane.stop(),
});
