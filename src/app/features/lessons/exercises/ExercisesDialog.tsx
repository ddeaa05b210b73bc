import "katex/dist/katex.min.css";
import "../lessons.css";
import "./exercises.css";
import { useEffect, useState } from "react";
import { useStore } from "zustand";
import { usePlayground, useView, useWork } from "../../../kit/context.ts";
import { Dialog } from "../../../kit/controls/Dialog.tsx";
import { Segments } from "../../../kit/controls/Segments.tsx";
import { Grading } from "./Grading.tsx";
import { beginExercise, planOf } from "./opening.ts";
import { Solving } from "./Solving.tsx";
import { useClassroom } from "./useClassroom.ts";
import { Writing } from "./Writing.tsx";

const TABS = [
  ["solve", "Solve one"],
  ["write", "Write one"],
  ["grade", "Grade"],
] as const;

type Tab = (typeof TABS)[number][0];

/** Each set of files is taken once, however often the dialog is drawn. */
const taken = new WeakSet<object>();

export default function ExercisesDialog() {
  const [playground, classroom] = [usePlayground(), useClassroom()];
  const dropped = useView((state) => state.classFiles);
  const task = useWork(({ lesson }) => lesson?.task);
  const hasClass = useStore(classroom, ({ handIns }) => handIns.length > 0);
  const [chosen, setTab] = useState<Tab | null>(null);
  const tab = chosen ?? (dropped ? "grade" : task?.isTrial ? "write" : hasClass ? "grade" : "solve");
  useEffect(() => {
    if (!dropped || taken.has(dropped)) return;
    taken.add(dropped);
    setTab("grade");
    playground.view.attempt(async () => {
      const alone = await classroom.take(dropped, playground.workspace.present.lesson?.task?.exercise);
      if (alone) beginExercise(playground, await planOf(alone));
    });
  }, [playground, classroom, dropped]);
  return (
    <Dialog title="Exercises" onClose={playground.view.closeDialog}>
      <Segments label="Exercises" options={TABS} value={tab} onChange={setTab} />
      {tab === "solve" ? <Solving /> : tab === "write" ? <Writing /> : <Grading />}
      <div className="buttons">
        <button type="button" onClick={playground.view.closeDialog}>
          Close
        </button>
      </div>
    </Dialog>
  );
}
