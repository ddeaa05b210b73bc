import { useEffect, useRef, useState } from "react";
import { PRESETS } from "../../../scenario/presets/index.ts";
import type { Result } from "../../../simulation/simulate.ts";
import { simulateOnWorkers } from "../../browser/workers.ts";
import { useWork } from "../../kit/context.ts";
import { shown } from "../../kit/controls/shown.ts";

const COURSES = ["case-a", "case-b", "case-c", "case-d", "push", "walkway", "heave", "swell", "small-boat"];
const PLANNERS = ["custom", "static", "drs"] as const;

type Score = { code: string; model: string } & ({ done: number } | { results: Result[] } | { problem: string });

const scoreOf = ({ outcome, metrics }: Result) =>
  outcome.status === "fell" ? `fell at ${outcome.time.toFixed(1)} s` : shown(metrics.speedError);

/** The code beside the baseline and the paper's planner, over the presets, on the model that is on show. */
export function Scorecard({ code }: { code: string }) {
  const model = useWork(({ walk }) => walk.scenario.model);
  const [score, setScore] = useState<Score | null>(null);
  const work = useRef<AbortController>(null);
  useEffect(() => () => work.current?.abort(), []);
  const start = async () => {
    work.current?.abort();
    work.current = new AbortController();
    const { signal } = work.current;
    const scenarios = COURSES.flatMap((name) =>
      PLANNERS.map((planner) => ({ ...PRESETS[name].scenario, model, planner, code })),
    );
    const onDone = (done: number) => setScore({ code, model, done });
    onDone(0);
    try {
      setScore({ code, model, results: await simulateOnWorkers(scenarios, { signal, onDone }) });
    } catch (error) {
      if (!signal.aborted) setScore({ code, model, problem: (error as Error).message });
    }
  };
  return (
    <>
      <button type="button" onClick={start}>
        Score it over the presets
      </button>
      {score && "done" in score && (
        <progress aria-label="Scoring" value={score.done / (COURSES.length * PLANNERS.length)} />
      )}
      {score && "problem" in score && (
        <p role="alert" className="problem">
          {score.problem}
        </p>
      )}
      {score && "results" in score && (
        <table className="figures" aria-label="Scorecard">
          <thead>
            <tr>
              <th scope="col">Speed error (m/s)</th>
              <th scope="col">{score.code === code && score.model === model ? "yours" : "yours, earlier"}</th>
              <th scope="col">static</th>
              <th scope="col">drs</th>
            </tr>
          </thead>
          <tbody>
            {COURSES.map((name, row) => (
              <tr key={name}>
                <th scope="row">{PRESETS[name].title}</th>
                {PLANNERS.map((planner, i) => (
                  <td key={planner}>{scoreOf(score.results[row * PLANNERS.length + i])}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </>
  );
}
