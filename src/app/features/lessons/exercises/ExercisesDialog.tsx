import "katex/dist/katex.min.css";
import "../lessons.css";
import "./exercises.css";
import { useEffect, useState } from "react";
import { usePlayground, useView } from "../../../kit/context.ts";
import { Dialog } from "../../../kit/controls/Dialog.tsx";
import { Segments } from "../../../kit/controls/Segments.tsx";
import { Grading } from "./Grading.tsx";
import { takeFiles, useGrading } from "./gradingStore.ts";
import { beginExercise, findExercise, SHIPPED } from "./opening.ts";
import { Writing } from "./Writing.tsx";

const TABS = [
  ["solve", "Solve one"],
  ["write", "Write one"],
  ["grade", "Grade"],
] as const;

function Shipped() {
  const playground = usePlayground();
  return (
    <ul className="shipped scrolls">
      {[...SHIPPED].map(([name, { title, level }]) => (
        <li key={name}>
          <button type="button" onClick={async () => beginExercise(playground, await findExercise(playground, name))}>
            {title} <span className="muted">{level}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}

export default function ExercisesDialog() {
  const playground = usePlayground();
  const dropped = useView((state) => state.classFiles);
  const [tab, setTab] = useState<(typeof TABS)[number][0]>(
    dropped || useGrading.getState().files.length ? "grade" : "solve",
  );
  useEffect(() => {
    if (!dropped) return;
    setTab("grade");
    takeFiles(playground, dropped);
  }, [playground, dropped]);
  return (
    <Dialog title="Exercises" onClose={playground.view.closeDialog}>
      <Segments label="Exercises" options={TABS} value={tab} onChange={setTab} />
      {tab === "solve" ? <Shipped /> : tab === "write" ? <Writing /> : <Grading />}
      <div className="buttons">
        <button type="button" onClick={playground.view.closeDialog}>
          Close
        </button>
      </div>
    </Dialog>
  );
}
