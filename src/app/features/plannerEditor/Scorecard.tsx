import { useEffect, useRef, useState } from "react";
import { PRESETS } from "../../../scenario/presets/index.ts";
import type { Score } from "../../../studies/sweep/scorecard.ts";
import { COURSES, ranked } from "../../../studies/sweep/scorecard.ts";
import { runOnWorkers } from "../../browser/workers.ts";
import { useWork } from "../../kit/context.ts";
import { shown } from "../../kit/controls/shown.ts";

/** The first three are also shown preset by preset. */
const PLANNERS = ["custom", "static", "drs", "preview", "adaptive", "raibert", "capture", "hlip"] as const;
const DETAILED = 3;
const RECOVERIES = ["none", "timing"] as const;
const COUNT = PLANNERS.length * RECOVERIES.length;

interface Card {
  code: string;
  model: string;
  /** In the order of the contestants. Those still running are missing. */
  scores: Score[];
  problem?: string;
}

const resultOf = ({ outcome, speedError }: Score["runs"][number]) =>
  outcome.status === "fell" ? `fell at ${outcome.time.toFixed(1)} s` : shown(speedError);

function Table({ label, headings, rows }: { label: string; headings: string[]; rows: (string | number)[][] }) {
  return (
    <table className="figures" aria-label={label}>
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, ...cells]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            {cells.map((cell, i) => (
              <td key={headings[i + 1]}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The code beside every built-in planner, with recovery and without, on the model that is on show. */
export function Scorecard({ code }: { code: string }) {
  const model = useWork(({ walk }) => walk.scenario.model);
  const [card, setCard] = useState<Card | null>(null);
  const work = useRef<AbortController>(null);
  useEffect(() => () => work.current?.abort(), []);
  const start = async () => {
    work.current?.abort();
    work.current = new AbortController();
    const { signal } = work.current;
    const contestants = RECOVERIES.flatMap((recovery) =>
      PLANNERS.map((planner) => ({ model, planner, code, recovery })),
    );
    const scores: Score[] = [];
    const onResults = (results: [number, Score][]) => {
      for (const [index, score] of results) scores[index] = score;
      setCard({ code, model, scores: scores.slice() });
    };
    onResults([]);
    try {
      await runOnWorkers({ job: { contestants }, indices: [...contestants.keys()], onResults, signal });
    } catch (error) {
      if (!signal.aborted) setCard({ code, model, scores: [], problem: (error as Error).message });
    }
  };
  const scores = card?.scores.filter(Boolean) ?? [];
  const detailed = card?.scores.slice(0, DETAILED).filter(Boolean) ?? [];
  const yours = card?.code === code && card.model === model ? "yours" : "yours, earlier";
  const nameOf = ({ planner, recovery }: Score) =>
    (planner === "custom" ? yours : planner) + (recovery === "none" ? "" : " + recovery");
  return (
    <>
      <button type="button" onClick={start}>
        Score it over the presets
      </button>
      {card && !card.problem && scores.length < COUNT && (
        <progress aria-label="Scoring" value={scores.length / COUNT} />
      )}
      {card?.problem && (
        <p role="alert" className="problem">
          {card.problem}
        </p>
      )}
      {detailed.length === DETAILED && (
        <Table
          label="Scorecard"
          headings={["Speed error (m/s)", ...detailed.map(nameOf)]}
          rows={COURSES.map((name, row) => [PRESETS[name].title, ...detailed.map(({ runs }) => resultOf(runs[row]))])}
        />
      )}
      {scores.length > 0 && (
        <>
          <Table
            label="Ranking"
            headings={["Ranking", "Walked", "Error (m/s)", "Push (N)"]}
            rows={ranked(scores).map((score, place) => [
              `${place + 1}. ${nameOf(score)}`,
              `${score.walked} of ${COURSES.length}`,
              shown(score.speedError),
              score.largestPush,
            ])}
          />
          <p className="hint">
            By presets walked, then their mean speed error. The push is the largest that it survives from either side in
            case D, at four moments of a stride. Recovery is by timing.
          </p>
        </>
      )}
    </>
  );
}
