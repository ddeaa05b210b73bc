import { change, openPreset } from "../run/actions.ts";
import "katex/dist/katex.min.css";
import "./lessons.css";
import { X } from "lucide-react";
import { useEffect, useRef } from "react";
import { supportIn } from "../../simulation/frames.ts";
import { Controls } from "../controls/Controls.tsx";
import { IconButton } from "../controls/IconButton.tsx";
import { Instruments } from "../panels/Instruments.tsx";
import { onPicture, run } from "../run/playback.ts";
import { useStore } from "../store.ts";
import { COURSE } from "./course.ts";
import { FlowCard } from "./FlowPortrait.tsx";
import type { Lesson } from "./lesson.ts";
import { leaveLessons, openLesson } from "./opening.ts";
import { Equation, Prose } from "./Prose.tsx";
import { useProgress } from "./progress.ts";
import { Challenge, Prediction } from "./questions.tsx";

const NAMES = [...COURSE.keys()];

function Contents({ name }: { name: string }) {
  const progress = useProgress();
  return (
    <nav className="buttons contents" aria-label="Lessons">
      {[...COURSE].map(([other, { title }], i) => (
        <button
          key={other}
          type="button"
          title={title}
          aria-label={`Lesson ${i + 1}: ${title}${progress[other]?.passed ? ", passed" : ""}`}
          aria-current={other === name}
          onClick={() => openLesson(other)}
        >
          {progress[other]?.passed ? "✓" : i + 1}
        </button>
      ))}
      <IconButton icon={X} label="Leave the lessons" onClick={leaveLessons} />
    </nav>
  );
}

function Page({ name, lesson }: { name: string; lesson: Lesson }) {
  const article = useRef<HTMLElement>(null);
  const playing = useStore((state) => state.playing);
  const next = NAMES[NAMES.indexOf(name) + 1];
  useEffect(
    () => onPicture(() => article.current?.style.setProperty("--support", `var(--${supportIn(run.frame)})`)),
    [],
  );
  const writePlanner = () => {
    leaveLessons();
    openPreset("case-a");
    change({ planner: "static" });
    useStore.setState({ drawer: "planner" });
  };
  return (
    <article ref={article} className="card left lesson">
      <Contents name={name} />
      <div className="scrolls">
        <h1>
          {NAMES.indexOf(name) + 1}. {lesson.title}
        </h1>
        {lesson.text.map((block) =>
          typeof block === "string" ? (
            <p key={block}>
              <Prose text={block} />
            </p>
          ) : (
            <Equation key={block.equation} tex={block.equation} />
          ),
        )}
        <Prediction name={name} lesson={lesson} />
        <Challenge name={name} lesson={lesson} />
      </div>
      <div
        className="lesson-controls"
        data-axis={lesson.controls.some((path) => path.startsWith("sway.y")) ? "y" : "x"}
      >
        <Controls paths={lesson.controls} />
        <div className="buttons">
          {lesson.controls.includes("gait.foothold") && (
            <button
              type="button"
              className="primary"
              disabled={playing}
              onClick={() => useStore.setState({ playing: true })}
            >
              Take the step
            </button>
          )}
          {lesson.drawer && (
            <button type="button" onClick={() => useStore.setState({ drawer: lesson.drawer?.name })}>
              {lesson.drawer.label}
            </button>
          )}
          <button type="button" onClick={() => openLesson(name)}>
            Reset
          </button>
          <button type="button" onClick={next ? () => openLesson(next) : writePlanner}>
            {next ? "Next" : "Now write a planner"}
          </button>
        </div>
      </div>
    </article>
  );
}

export default function LessonCards() {
  const name = useStore((state) => state.lesson) ?? "";
  const lesson = COURSE.get(name);
  if (!lesson) return null;
  return (
    <>
      <Page key={name} name={name} lesson={lesson} />
      {lesson.flow ? (
        <div className="card right flow-card">
          <FlowCard />
        </div>
      ) : (
        <Instruments />
      )}
    </>
  );
}
