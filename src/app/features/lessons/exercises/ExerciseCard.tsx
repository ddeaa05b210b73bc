import "katex/dist/katex.min.css";
import "../lessons.css";
import "./exercises.css";
import { X } from "lucide-react";
import { useEffect } from "react";
import { answerIn } from "../../../../studies/exercises/exercise.ts";
import { fingerprintOf } from "../../../../studies/exercises/fingerprint.ts";
import { usePlayground, useView, useWork } from "../../../kit/context.ts";
import { Controls } from "../../../kit/controls/Controls.tsx";
import { IconButton } from "../../../kit/controls/IconButton.tsx";
import type { Task } from "../../../workspace/Workspace.ts";
import { Goals } from "../Goals.tsx";
import { anyVersionOf, exerciseProgress } from "../progress.ts";
import { HandInForm } from "./HandInForm.tsx";
import { Markdown } from "./Markdown.tsx";
import { beginExercise, isOwnWork, planOf } from "./opening.ts";
import { useVerdict } from "./useVerdict.ts";

/** More than this many controls scroll with the text. */
const MOST_PINNED = 3;

function Card({ task }: { task: Task }) {
  const { exercise } = task;
  const playground = usePlayground();
  const { commands, view } = playground;
  const embed = useView((state) => state.embed);
  const scenario = useWork(({ walk }) => walk.scenario);
  const set = answerIn(exercise, scenario);
  const isAgreed = "code" in set || exercise.scenario.code === "" || commands.trusted.has(exercise.scenario.code);
  const { verdict, isStale } = useVerdict(isAgreed ? exercise : null, set);
  const paths = exercise.controls.filter((path) => path !== "code");
  const [answer, isPassed] = [JSON.stringify(set), !isStale && verdict?.passed === true];
  useEffect(() => {
    if (!isOwnWork(task)) return;
    exerciseProgress.record(fingerprintOf(exercise), { set: JSON.parse(answer), ...(isPassed && { passed: true }) });
    exerciseProgress.record(anyVersionOf(exercise), { set: JSON.parse(answer) });
  }, [task, exercise, answer, isPassed]);
  const reset = async () => beginExercise(playground, await planOf(exercise, { isTrial: !isOwnWork(task) }), {});
  return (
    <article className="card left lesson exercise">
      <header>
        <h1>{exercise.title}</h1>
        {!embed && <IconButton icon={X} label="Leave the exercise" onClick={commands.leaveLessons} />}
      </header>
      {task.by && <p className="whose">The hand-in of {task.by}</p>}
      {task.isTrial && <p className="whose">You are trying it. Students start without your answer.</p>}
      <div className="scrolls">
        <Markdown text={exercise.text} />
        {paths.length > MOST_PINNED && <Controls paths={paths} />}
        <section className="question" aria-busy={isStale}>
          <h2>Goals, over {exercise.scenario.duration} s</h2>
          {verdict && verdict.goals.length > 0 && <Goals verdict={verdict} />}
          <p role="status">
            {!isAgreed && "This exercise needs its own code. Press Reset to read it, and agree."}
            {isAgreed &&
              (isStale || !verdict ? (
                "Simulating…"
              ) : verdict.passed ? (
                <strong className="right-answer">Passed.</strong>
              ) : verdict.walked ? (
                "Not yet."
              ) : (
                verdict.why
              ))}
          </p>
        </section>
        {!task.by && <HandInForm exercise={exercise} />}
      </div>
      <div className="lesson-controls" data-axis={paths.some((path) => path.startsWith("sway.y")) ? "y" : "x"}>
        {paths.length <= MOST_PINNED && <Controls paths={paths} />}
        <div className="buttons">
          {paths.length < exercise.controls.length && (
            <button type="button" onClick={() => view.showDrawer("planner")}>
              Open the editor
            </button>
          )}
          <button type="button" onClick={reset}>
            Reset
          </button>
          {!embed && (
            <button type="button" onClick={() => view.showDialog("exercises")}>
              Exercises…
            </button>
          )}
        </div>
      </div>
    </article>
  );
}

export default function ExerciseCard() {
  const task = useWork(({ lesson }) => lesson?.task);
  return task && <Card key={task.link} task={task} />;
}
