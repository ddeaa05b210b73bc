// The draft, and the run that it starts from.
import { useMemo, useState } from "react";
import { useStore } from "zustand";
import type { Exercise } from "../../../../studies/exercises/exercise.ts";
import { usePlayground } from "../../../kit/context.ts";
import { isSameRun } from "../../../workspace/edits.ts";
import { BLANK, type Draft, draftOf, keepDraft, keptDraft } from "./draft.ts";
import { fingerprintIn } from "./groups.ts";
import { useClassroom } from "./useClassroom.ts";

export function useDraft() {
  const [{ workspace, commands }, classroom] = [usePlayground(), useClassroom()];
  const [draft, setDraft] = useState(() => keptDraft() ?? BLANK);
  const [earlier, setEarlier] = useState(() => keptDraft("earlierExerciseDraft"));
  const [isStored, setStored] = useState(true);
  const onScreen = useMemo(
    () => ({ ...commands.presentScenario(), pushes: workspace.present.walk.scenario.pushes }),
    [commands, workspace],
  );
  const own = useStore(classroom, ({ exercises }) => exercises.find((known) => fingerprintIn(known) === draft.from))
    ?.exercise.scenario;
  // In a trial the screen holds the teacher's answer, and on a page that has just opened it holds nothing of theirs.
  const [usesOwn, setUsesOwn] = useState(() => {
    const { present, past } = workspace.getState();
    return Boolean(present.lesson?.task?.isTrial || present.lesson?.task?.by) || past.length === 0;
  });
  const edit = (more: Partial<Draft>) => {
    setDraft({ ...draft, ...more });
    setStored(keepDraft({ ...draft, ...more }));
  };
  const replace = (next: Draft) => {
    if (draft.title || draft.text || draft.controls.length > 0) {
      keepDraft(draft, "earlierExerciseDraft");
      setEarlier(draft);
    }
    edit({ from: undefined, ...next });
    setUsesOwn(true);
  };
  return {
    draft,
    earlier,
    isStored,
    scenario: usesOwn && own ? own : onScreen,
    /** Null where there is only one run to start from. */
    start: own && !isSameRun(own, onScreen) ? { usesOwn, setUsesOwn } : null,
    edit,
    replace,
    startFrom(exercise: Exercise) {
      if (!classroom.has(exercise)) classroom.keep(exercise, "open");
      replace(draftOf(exercise));
    },
  };
}
