import { type FormEvent, useEffect, useState } from "react";
import { figure, judge, type Verdict } from "../../../exercises/goals.ts";
import { parseTypedNumber } from "../../../scenario/numbers.ts";
import type { Scenario } from "../../../scenario/schema.ts";
import { readDraft } from "../../browser/draft.ts";
import { simulateOnWorkers } from "../../browser/workers.ts";
import { usePlayground } from "../../kit/context.ts";
import { Goals } from "./Goals.tsx";
import type { Lesson, Try } from "./lesson.ts";
import { Prose } from "./Prose.tsx";
import { record } from "./progress.ts";
import { drawFrom, slipIn } from "./tries.ts";

const newSeed = () => crypto.getRandomValues(new Uint32Array(1))[0] >>> 1;
const bringIntoView = (verdict: HTMLElement | null) => verdict?.scrollIntoView({ block: "center" });

interface Checked {
  answer: number;
  /** Null for a known slip that is too far out to be simulated. */
  run: { verdict: Verdict; scenario: Scenario } | null;
}

const isRight = ({ solution }: Try, answer: number) => Math.abs(answer - solution) < 0.002;

function correctionOf(posed: Try, answer: number): string {
  if (isRight(posed, answer)) return "Your number is right, so look at the rest.";
  const solution = `${figure(posed.solution)} ${posed.asked.unit}`.trim();
  return `${slipIn(posed, answer) ?? ""} For these values it is ${solution}.`.trim();
}

/** A try is checked only once, so that its answer cannot be crept up on. */
function OneTry({ posed, onPass, onAgain }: { posed: Try; onPass(): void; onAgain(): void }) {
  const { commands } = usePlayground();
  const [typed, setTyped] = useState("");
  const [hints, setHints] = useState(0);
  const [status, setStatus] = useState("");
  const [checked, setChecked] = useState<Checked | "checking" | null>(null);
  const { label, unit } = posed.asked;
  const check = async (event: FormEvent) => {
    event.preventDefault();
    if (checked) return;
    const answer = parseTypedNumber(typed);
    if (answer === null) return setStatus(`Type a number for the ${label.toLowerCase()}, without its unit.`);
    setChecked("checking");
    setStatus("Simulating…");
    try {
      const { scenario, goals } = posed.trial(answer, readDraft());
      const [result] = await simulateOnWorkers([scenario]);
      const verdict = judge(result, goals);
      if (verdict.passed) onPass();
      setChecked({ answer, run: { verdict, scenario: result.scenario } });
      setStatus("");
    } catch (error) {
      const isSlip = !isRight(posed, answer) && slipIn(posed, answer);
      setChecked(isSlip ? { answer, run: null } : null);
      setStatus(isSlip ? "" : `That cannot be simulated. ${(error as Error).message}`);
    }
  };
  const done = checked === "checking" ? null : checked;
  const run = done?.run;
  const passed = run?.verdict.passed;
  const watch = (scenario: Scenario) => {
    if (scenario.code) commands.trusted.add(scenario.code);
    commands.openScenario("watching your answer", scenario);
  };
  return (
    <>
      <p>
        <Prose text={posed.task} />
      </p>
      {posed.hints.slice(0, hints).map((hint, i) => (
        <p key={hint} className="given-hint">
          <strong>Hint {i + 1}.</strong> <Prose text={hint} />
        </p>
      ))}
      <form className="answer" onSubmit={check}>
        <label>
          {label}
          <input
            type="text"
            autoComplete="off"
            readOnly={checked !== null}
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
          {unit}
        </label>
        {!done && (
          <div className="buttons">
            <button type="submit" className="primary">
              Check my answer
            </button>
            {hints < posed.hints.length && (
              <button type="button" onClick={() => setHints(hints + 1)}>
                {hints ? "Another hint" : "A hint"}
              </button>
            )}
          </div>
        )}
      </form>
      <p role="status">
        {status}
        {done && (
          <>
            <strong ref={bringIntoView} className={passed ? "right-answer" : "wrong-answer"}>
              {passed ? "Passed." : "Not yet."}
            </strong>{" "}
            {run && !run.verdict.walked && `${run.verdict.why} `}
            {!passed && <Prose text={correctionOf(posed, done.answer)} />}
          </>
        )}
      </p>
      {done && (
        <>
          {run && <Goals verdict={run.verdict} />}
          <div className="buttons">
            <button type="button" className={passed ? undefined : "primary"} onClick={onAgain}>
              Try new values
            </button>
            {run && (
              <button type="button" onClick={() => watch(run.scenario)}>
                Watch it
              </button>
            )}
          </div>
        </>
      )}
    </>
  );
}

export function Challenge({ name, lesson }: { name: string; lesson: Lesson }) {
  const [seed, setSeed] = useState(newSeed);
  const [drawn, setDrawn] = useState<{ seed: number; posed: Try | Error } | null>(null);
  useEffect(() => {
    const work = new AbortController();
    const pose = async () => lesson.challenge(drawFrom(seed), (scenarios) => simulateOnWorkers(scenarios, work));
    pose()
      .catch((error: Error) => error)
      .then((posed) => work.signal.aborted || setDrawn({ seed, posed }));
    return () => work.abort();
  }, [lesson, seed]);
  const posed = drawn?.seed === seed ? drawn.posed : null;
  return (
    <section className="question">
      <h2>Challenge</h2>
      <p className="hint">Work it out first. It is checked once, and each try has new values.</p>
      {!posed && <p>Measuring the robot…</p>}
      {posed instanceof Error ? (
        <p className="problem">{posed.message}</p>
      ) : (
        posed && (
          <OneTry
            key={seed}
            posed={posed}
            onPass={() => record(name, { passed: true })}
            onAgain={() => setSeed(newSeed())}
          />
        )
      )}
    </section>
  );
}
