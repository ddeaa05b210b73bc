import "katex/dist/katex.min.css";
import "./lessons.css";
import { Check, X } from "lucide-react";
import type { ComponentType, ReactNode, SyntheticEvent } from "react";
import { useEffect, useRef } from "react";
import { useStore } from "zustand";
import { supportIn } from "../../../simulation/frames.ts";
import { usePlayback, usePlayground, useWork } from "../../kit/context.ts";
import { Controls } from "../../kit/controls/Controls.tsx";
import { IconButton } from "../../kit/controls/IconButton.tsx";
import { landingErrors } from "../../kit/plots/landingErrors.ts";
import { Plot } from "../../kit/plots/Plot.tsx";
import type { Mark } from "../../playground/View.ts";
import { Challenge } from "./Challenge.tsx";
import { COURSE } from "./course.ts";
import { Derivation } from "./Derivation.tsx";
import { FlowCard } from "./FlowPortrait.tsx";
import type { Lesson } from "./lesson.ts";
import { beginLesson } from "./opening.ts";
import { Prediction } from "./Prediction.tsx";
import { Equation, Prose } from "./Prose.tsx";
import { lessonProgress } from "./progress.ts";

const NAMES = [...COURSE.keys()];

function Contents({ name }: { name: string }) {
  const playground = usePlayground();
  const progress = useStore(lessonProgress);
  return (
    <nav className="buttons contents" aria-label="Lessons">
      {[...COURSE].map(([other, { title }], i) => (
        <button
          key={other}
          type="button"
          title={title}
          aria-label={`Lesson ${i + 1}: ${title}${progress[other]?.passed ? ", passed" : ""}`}
          aria-current={other === name}
          onClick={() => beginLesson(playground, other)}
        >
          {i + 1}
          {progress[other]?.passed && <Check className="passed-mark" size={12} strokeWidth={4} aria-hidden />}
        </button>
      ))}
      <IconButton icon={X} label="Leave the lessons" onClick={playground.commands.leaveLessons} />
    </nav>
  );
}

function Page({ name, lesson }: { name: string; lesson: Lesson }) {
  const article = useRef<HTMLElement>(null);
  const playground = usePlayground();
  const { player, view } = playground;
  const playing = usePlayback((state) => state.playing);
  const next = NAMES[NAMES.indexOf(name) + 1];
  useEffect(
    () =>
      player.pictures.watch(() =>
        article.current?.style.setProperty("--support", `var(--${supportIn(player.run.frame)})`),
      ),
    [player],
  );
  useEffect(() => {
    view.lookFrom(lesson.view ?? "orbit", lesson.breadth);
    view.pointAt(lesson.mark ?? null);
    return () => {
      view.lookFrom("orbit");
      view.pointAt(null);
    };
  }, [view, lesson]);
  const point = ({ target }: SyntheticEvent) => {
    const mark = (target as HTMLElement).closest<HTMLElement>("[data-mark]")?.dataset.mark;
    if (mark) view.pointAt(mark as Mark);
  };
  return (
    <article
      ref={article}
      className="card left lesson"
      onPointerOver={point}
      onFocus={point}
      onPointerLeave={({ pointerType }) => pointerType === "mouse" && view.pointAt(lesson.mark ?? null)}
    >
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
          ) : "derive" in block ? (
            <Derivation key={block.derive} {...block} />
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
            <button type="button" className="primary" disabled={playing} onClick={player.play}>
              Take the step
            </button>
          )}
          {lesson.drawer && (
            <button type="button" onClick={() => view.showDrawer(lesson.drawer?.name ?? null)}>
              {lesson.drawer.label}
            </button>
          )}
          <button type="button" onClick={() => beginLesson(playground, name)}>
            Reset
          </button>
          {next && (
            <button type="button" onClick={() => beginLesson(playground, next)}>
              Next
            </button>
          )}
          <button type="button" onClick={() => view.showDialog("exercises")}>
            Exercises…
          </button>
        </div>
      </div>
    </article>
  );
}

function ErrorsCard() {
  return (
    <section className="portrait errors">
      <header>
        <h2>Speed error</h2>
        <span className="muted">at each landing</span>
      </header>
      <Plot figure={landingErrors} label="The speed error at each landing, with its sign" />
    </section>
  );
}

/** A lesson may add to the usual instruments, or replace them. */
export default function LessonCards({ Instruments }: { Instruments: ComponentType<{ children?: ReactNode }> }) {
  const name = useWork(({ lesson }) => lesson?.name ?? "");
  const lesson = COURSE.get(name);
  if (!lesson) return null;
  return (
    <>
      <Page key={name} name={name} lesson={lesson} />
      {lesson.figure === "flow" ? (
        <div className="card right flow-card">
          <FlowCard />
        </div>
      ) : (
        <Instruments>{lesson.figure === "errors" && <ErrorsCard />}</Instruments>
      )}
    </>
  );
}
