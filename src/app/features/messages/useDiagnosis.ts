import { useEffect, useState } from "react";
import { LIMITS } from "../../../scenario/limits.ts";
import type { Scenario } from "../../../scenario/schema.ts";
import type { Diagnosis, Finding } from "../../../studies/diagnosis/findings.ts";
import { conclude, QUESTIONS } from "../../../studies/diagnosis/findings.ts";
import { runOnWorkers } from "../../browser/workers.ts";

/** A fix must walk for this long past the fall, s, and for the scenario's own duration. */
const PROOF = 10;

export type Inquiry = { diagnosis?: Diagnosis; isWhole: boolean; problem?: string };

/** So that going back to the moment, and playing on to the fall, does not search again. */
const known = new WeakMap<Scenario, Inquiry>();

/** It searches on workers for as long as the fall is on show. Null where the run is longer than one can be simulated. */
export function useDiagnosis(scenario: Scenario, time: number): Inquiry | null {
  const [, setProgress] = useState<Inquiry>();
  const isPossible = time + PROOF <= LIMITS.duration;
  useEffect(() => {
    if (!isPossible || known.get(scenario)?.isWhole) return;
    const duration = Math.min(Math.max(scenario.duration, time + PROOF), scenario.recording?.time.at(-1) ?? Infinity);
    const [work, findings] = [new AbortController(), [] as Finding[]];
    const show = (inquiry: Inquiry) => {
      known.set(scenario, inquiry);
      setProgress(inquiry);
      if (inquiry.isWhole) work.abort();
    };
    const onResults = (results: [number, Finding][]) => {
      for (const [question, finding] of results) findings[question] = finding;
      show(conclude(findings) ?? { isWhole: false });
    };
    const job = { fallen: { scenario: { ...scenario, duration }, time } };
    runOnWorkers({ job, indices: [...Array(QUESTIONS).keys()], onResults, signal: work.signal }).catch(
      (error: Error) => work.signal.aborted || show({ ...known.get(scenario), isWhole: true, problem: error.message }),
    );
    return () => work.abort();
  }, [scenario, time, isPossible]);
  return isPossible ? (known.get(scenario) ?? { isWhole: false }) : null;
}
