import { useEffect, useState } from "react";
import type { Exercise, HandIn } from "../../../../studies/exercises/exercise.ts";
import type { Verdict } from "../../../../studies/exercises/goals.ts";
import { notGraded } from "../../../../studies/exercises/mark.ts";
import { runOnWorkers } from "../../../browser/workers.ts";

/** A slider must rest this long, ms, before its run is simulated. */
const SETTLING = 200;

/** What grading will say of that answer. Until the latest is simulated, the last verdict stays, as stale. */
export function useVerdict(
  exercise: Exercise | null,
  set: HandIn["set"],
): { verdict: Verdict | null; isStale: boolean } {
  const answer = JSON.stringify(set);
  const [last, setLast] = useState<{ exercise: Exercise; answer: string; verdict: Verdict } | null>(null);
  useEffect(() => {
    if (!exercise) return;
    const work = new AbortController();
    const { signal } = work;
    const show = (verdict: Verdict) => signal.aborted || setLast({ exercise, answer, verdict });
    const job = { exercise, answers: [JSON.parse(answer)] };
    const start = () =>
      runOnWorkers({ job, indices: [0], signal, onResults: ([[, verdict]]) => show(verdict) }).catch((error) =>
        show(notGraded(error.message)),
      );
    const timer = setTimeout(start, SETTLING);
    return () => {
      clearTimeout(timer);
      work.abort();
    };
  }, [exercise, answer]);
  return {
    verdict: exercise && (last?.verdict ?? null),
    isStale: last?.exercise !== exercise || last?.answer !== answer,
  };
}
