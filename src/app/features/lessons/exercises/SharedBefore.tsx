import { Trash2 } from "lucide-react";
import { useStore } from "zustand";
import type { Exercise } from "../../../../studies/exercises/exercise.ts";
import { goalsText } from "../../../../studies/exercises/goals.ts";
import { Fold } from "../../../kit/controls/Fold.tsx";
import { IconButton } from "../../../kit/controls/IconButton.tsx";
import { originOf } from "./GradeTable.tsx";
import { fingerprintIn } from "./groups.ts";
import { useClassroom } from "./useClassroom.ts";

/** The versions that this browser keeps for grading. */
export function SharedBefore({ onEdit }: { onEdit(exercise: Exercise): void }) {
  const classroom = useClassroom();
  const kept = useStore(classroom, (state) => state.exercises).filter(({ origin }) => origin !== "ships");
  if (kept.length === 0) return null;
  return (
    <Fold title="Kept for grading" status={String(kept.length)}>
      <ul className="kept-runs">
        {kept
          .toSorted((a, b) => b.keptAt - a.keptAt)
          .map((known) => {
            const { title, goals } = known.exercise;
            return (
              <li key={fingerprintIn(known)}>
                <p>
                  <strong>{title}</strong> <span className="hint">{originOf(known)}</span>
                  <br />
                  <span className="hint">{goalsText(goals)}</span>
                </p>
                <button type="button" aria-label={`Edit ${title}`} onClick={() => onEdit(known.exercise)}>
                  Edit
                </button>
                <IconButton icon={Trash2} label={`Forget ${title}`} onClick={() => classroom.forget(known)} />
              </li>
            );
          })}
      </ul>
    </Fold>
  );
}
