import { type FormEvent, useEffect, useState } from "react";
import { useStore } from "zustand";
import { figure, judge } from "../../../studies/exercises/goals.ts";
import { readDraft } from "../../browser/draft.ts";
import { simulateOnWorkers } from "../../browser/workers.ts";
import { usePlayground } from "../../kit/context.ts";
import { Goals } from "./Goals.tsx";
import type { Lesson, Try } from "./lesson.ts";
import { watchAnswer } from "./opening.ts";
import { Prose } from "./Prose.tsx";
import { type Attempt, lessonProgress } from "./progress.ts";
import { drawFrom, readAnswer, slipIn } from "./tries.ts";

const newSeed = () => crypto.getRandomValues(new Uint32Array(1))[0] >>> 1;
const bringIntoView = (verdict: HTMLElement | null) => verdict?.scrollIntoView({ block: "center" });

const newAttempt = (): Attempt => ({ seed: newSeed(), typed: "", hints: 0 });

function correctionOf(posed: Try, answer: number): string {
  // Where no code is judged, the number is all that there is, so the simulation's verdict is the one on it.
  if (posed.needsCode && Math.abs(answer - posed.solution) <= posed.tolerance)
    return "Your number is right, so look at your code.";
  const solution = `${figure(posed.solution)} ${posed.asked.unit}`.trim();
  return `${slipIn(posed, answer) ?? ""} For these values it is ${solution}.`.trim();
}

/** The scenario's own refusal would name its settings, and may hold the solution. */
function refusalOf(error: Error, { asked }: Try, answer: number): string {
  if (error.name !== "InputError" || error.message.startsWith("Your planner"))
    return `That cannot be simulated. ${error.message}`;
  const given = `${figure(answer)} ${asked.unit}`.trim();
  return `${given} is too far out to simulate. Check its size${asked.unit && " and its unit"}; this was not counted as a try.`;
}

/** A try is checked only once, so that its answer cannot be crept up on. */
function OneTry({ name, posed, attempt }: { name: string; posed: Try; attempt: Attempt }) {
  const playground = usePlayground();
  const { typed, hints, checked: done } = attempt;
  const [status, setStatus] = useState("");
  const [isChecking, setChecking] = useState(false);
  const [isFresh, setFresh] = useState(false);
  const { label, unit } = posed.asked;
  const keep = (more: Partial<Attempt>) => lessonProgress.record(name, { attempt: { ...attempt, ...more } });
  const check = async (event: FormEvent) => {
    event.preventDefault();
    if (done || isChecking) return;
    const answer = readAnswer(typed, posed.asked);
    if (typeof answer === "string") return setStatus(answer);
    setChecking(true);
    setFresh(true);
    setStatus("Simulating…");
    try {
      const { scenario, goals } = posed.trial(answer, readDraft());
      const [result] = await simulateOnWorkers([scenario]);
      const verdict = judge(result, goals);
      if (verdict.passed) lessonProgress.record(name, { passed: true });
      keep({ checked: { answer, run: { verdict, scenario: result.scenario } } });
      setStatus("");
    } catch (error) {
      const isSlip = !posed.needsCode && (error as Error).name === "InputError" && slipIn(posed, answer);
      if (isSlip) keep({ checked: { answer, run: null } });
      setStatus(isSlip ? "" : refusalOf(error as Error, posed, answer));
    }
    setChecking(false);
  };
  const run = done?.run;
  const passed = run?.verdict.passed;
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
            readOnly={isChecking || done !== undefined}
            value={typed}
            onChange={({ target }) => keep({ typed: target.value })}
          />
          {unit}
        </label>
        {!done && (
          <div className="buttons">
            <button type="submit" className="primary">
              Check my answer
            </button>
            {hints < posed.hints.length && (
              <button type="button" onClick={() => keep({ hints: hints + 1 })}>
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
            <strong ref={isFresh ? bringIntoView : undefined} className={passed ? "right-answer" : "wrong-answer"}>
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
            <button
              type="button"
              className={passed ? undefined : "primary"}
              onClick={() => lessonProgress.record(name, { attempt: newAttempt() })}
            >
              Try new values
            </button>
            {run && (
              <button type="button" onClick={() => watchAnswer(playground, name, run.scenario)}>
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
  const [first] = useState(newAttempt);
  const attempt = useStore(lessonProgress, (all) => all[name]?.attempt) ?? first;
  const { seed } = attempt;
  // Its numbers are kept from the moment that they are shown.
  useEffect(() => void (attempt === first && lessonProgress.record(name, { attempt })), [name, attempt, first]);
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
        posed && <OneTry key={seed} {...{ name, posed, attempt }} />
      )}
    </section>
  );
}
