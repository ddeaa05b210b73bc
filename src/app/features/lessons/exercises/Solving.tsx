import { useStore } from "zustand";
import { fingerprintOf } from "../../../../studies/exercises/fingerprint.ts";
import { usePlayground } from "../../../kit/context.ts";
import { exerciseProgress } from "../progress.ts";
import { beginExercise, planOf, SHIPPED, shipped } from "./opening.ts";

/** The exercises that ship, each with how far the student has got. */
export function Solving() {
  const playground = usePlayground();
  const progress = useStore(exerciseProgress);
  return (
    <ul className="shipped scrolls">
      {[...shipped()].map(([name, exercise]) => {
        const { passed, set = {} } = progress[fingerprintOf(exercise)] ?? {};
        return (
          <li key={name}>
            <button type="button" onClick={async () => beginExercise(playground, await planOf(exercise))}>
              {exercise.title}
              {passed ? (
                <strong className="right-answer">Solved</strong>
              ) : (
                Object.keys(set).length > 0 && <span>Begun</span>
              )}
              <span className="muted">{SHIPPED.get(name)?.level}</span>
            </button>
          </li>
        );
      })}
    </ul>
  );
}
