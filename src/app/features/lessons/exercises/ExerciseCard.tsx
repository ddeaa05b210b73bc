import "katex/dist/katex.min.css";
import "../lessons.css";
import "./exercises.css";
import { X } from "lucide-react";
import { type FormEvent, useState } from "react";
import { answerIn } from "../../../../exercises/exercise.ts";
import { LIMITS } from "../../../../scenario/limits.ts";
import { download } from "../../../browser/download.ts";
import { recall, remember } from "../../../browser/storage.ts";
import { usePlayground, useView, useWork } from "../../../kit/context.ts";
import { Controls } from "../../../kit/controls/Controls.tsx";
import { IconButton } from "../../../kit/controls/IconButton.tsx";
import type { LessonPlan } from "../../../workspace/Workspace.ts";
import { Goals } from "../Goals.tsx";
import { Markdown } from "./Markdown.tsx";
import { beginExercise } from "./opening.ts";
import { useVerdict } from "./useVerdict.ts";

/** More than this many controls scroll with the text. */
const MOST_PINNED = 3;

function Card({ plan, task: { exercise } }: { plan: LessonPlan; task: Required<LessonPlan>["task"] }) {
  const playground = usePlayground();
  const { commands, view } = playground;
  const embed = useView((state) => state.embed);
  const scenario = useWork(({ walk }) => walk.scenario);
  const [name, setName] = useState(() => String(recall("studentName") ?? ""));
  const set = answerIn(exercise, scenario);
  const isAgreed = "code" in set || exercise.scenario.code === "" || commands.trusted.has(exercise.scenario.code);
  const { verdict, isStale } = useVerdict(isAgreed ? exercise : null, set);
  const paths = exercise.controls.filter((path) => path !== "code");
  const save = (event: FormEvent) => {
    event.preventDefault();
    remember("studentName", name);
    const handIn = { version: 1, name: name.trim(), exercise: exercise.title, set };
    download(`hand-in ${name}`, "json", new Blob([`${JSON.stringify(handIn, null, 2)}\n`]));
    view.notify("info", "Your hand-in is saved as a file. Give that to your teacher.");
  };
  return (
    <article className="card left lesson exercise">
      <header>
        <h1>{exercise.title}</h1>
        {!embed && <IconButton icon={X} label="Leave the exercise" onClick={commands.leaveLessons} />}
      </header>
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
        <form className="buttons" onSubmit={save}>
          <input
            type="text"
            className="run-name"
            aria-label="Your name"
            placeholder="Your name"
            required
            pattern=".*\S.*"
            maxLength={LIMITS.nameLength}
            value={name}
            onChange={({ target }) => setName(target.value)}
          />
          <button type="submit" className="primary">
            Save the hand-in
          </button>
        </form>
      </div>
      <div className="lesson-controls" data-axis={paths.some((path) => path.startsWith("sway.y")) ? "y" : "x"}>
        {paths.length <= MOST_PINNED && <Controls paths={paths} />}
        <div className="buttons">
          {paths.length < exercise.controls.length && (
            <button type="button" onClick={() => view.showDrawer("planner")}>
              Open the editor
            </button>
          )}
          <button type="button" onClick={() => beginExercise(playground, plan)}>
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
  const plan = useWork(({ lesson }) => lesson);
  return plan?.task && <Card key={plan.task.link} plan={plan} task={plan.task} />;
}
