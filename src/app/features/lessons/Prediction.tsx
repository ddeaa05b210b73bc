import { useStore } from "zustand";
import type { Lesson } from "./lesson.ts";
import { Prose } from "./Prose.tsx";
import { lessonProgress } from "./progress.ts";

export function Prediction({ name, lesson: { prediction } }: { name: string; lesson: Lesson }) {
  const chosen = useStore(lessonProgress, (all) => all[name]?.predicted);
  return (
    <section className="question">
      <h2>Predict</h2>
      <p>
        <Prose text={prediction.question} />
      </p>
      {prediction.options.map((option, i) => (
        <button
          key={option}
          type="button"
          aria-pressed={chosen === i}
          onClick={() => lessonProgress.record(name, { predicted: i })}
        >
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
