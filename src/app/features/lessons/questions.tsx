import { useState } from "react";
import { simulateOnWorkers } from "../../browser/workers.ts";
import { usePlayground } from "../../kit/context.ts";
import { Fold } from "../../kit/controls/Fold.tsx";
import type { Lesson } from "./lesson.ts";
import { Prose } from "./Prose.tsx";
import { record, useProgress } from "./progress.ts";

interface Props {
  name: string;
  lesson: Lesson;
}

const bringIntoView = (verdict: HTMLElement | null) => verdict?.scrollIntoView({ block: "center" });

export function Prediction({ name, lesson: { prediction } }: Props) {
  const chosen = useProgress((all) => all[name]?.predicted);
  return (
    <section className="question">
      <h2>Predict</h2>
      <p>
        <Prose text={prediction.question} />
      </p>
      {prediction.options.map((option, i) => (
        <button key={option} type="button" aria-pressed={chosen === i} onClick={() => record(name, { predicted: i })}>
          <Prose text={option} />
        </button>
      ))}
      <p role="status">
        {chosen !== undefined && (
          <>
            <strong className={chosen === prediction.answer ? "right-answer" : "wrong-answer"}>
              {chosen === prediction.answer ? "Yes." : "Not so."}
            </strong>{" "}
            <Prose text={prediction.why} />
          </>
        )}
      </p>
    </section>
  );
}

export function Challenge({ name, lesson: { challenge } }: Props) {
  const { workspace, commands, view } = usePlayground();
  const [verdict, setVerdict] = useState<ReturnType<typeof challenge.judge> | "checking" | null>(null);
  const check = async () => {
    setVerdict("checking");
    try {
      const runs = { whole: workspace.present.walk.scenario, present: commands.presentScenario() };
      const [result] = await simulateOnWorkers([challenge.trial(runs)]);
      const judged = challenge.judge(result);
      if (judged.passed) record(name, { passed: true });
      setVerdict(judged);
    } catch (error) {
      setVerdict(null);
      view.report(error);
    }
  };
  return (
    <section className="question">
      <h2>Challenge</h2>
      <p>
        <Prose text={challenge.task} />
      </p>
      <Fold title="A hint">
        <p>
          <Prose text={challenge.hint} />
        </p>
      </Fold>
      <button type="button" className="primary" onClick={() => verdict !== "checking" && check()}>
        Check my answer
      </button>
      <p role="status">
        {verdict === "checking" && "Simulating…"}
        {verdict && verdict !== "checking" && (
          <>
            <strong ref={bringIntoView} className={verdict.passed ? "right-answer" : "wrong-answer"}>
              {verdict.passed ? "Passed." : "Not yet."}
            </strong>{" "}
            <Prose text={verdict.says} />
          </>
        )}
      </p>
    </section>
  );
}
