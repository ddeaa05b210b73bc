import type { Exercise } from "../../../../exercises/exercise.ts";
import { measuredIn } from "../../../../exercises/goals.ts";
import { MEASURES } from "../../../../exercises/measures.ts";
import { sourceOfFile } from "../../../../files/contents.ts";
import { type Entry, type Grade, gradeBook } from "../../../../files/handIns.ts";
import { checkFileSize } from "../../../../files/json.ts";
import { counted } from "../../../../scenario/numbers.ts";
import { download } from "../../../browser/download.ts";
import { usePlayground, useWork } from "../../../kit/context.ts";
import { ProgressBar } from "../../../kit/controls/ProgressBar.tsx";
import { simulateEntries, takeFiles, useGrading } from "./gradingStore.ts";
import { beginExercise, planOf } from "./opening.ts";

function Consent({ exercise, entries }: { exercise: Exercise; entries: Entry[] }) {
  const code = entries.flatMap(({ file, code }) => (code ? `// ${file}\n${code}` : [])).join("\n\n");
  return (
    <>
      <p>
        These come with planners of their own. Read them before you run them. They would run in a sandbox, with no
        network and no storage.
      </p>
      <textarea readOnly aria-label="The planners' code" rows={12} wrap="off" value={code} />
      <div className="buttons">
        <button type="button" className="primary" onClick={() => simulateEntries(exercise, entries)}>
          Run this code
        </button>
      </div>
    </>
  );
}

function Table({ exercise, grades }: { exercise: Exercise; grades: Grade[] }) {
  const playground = usePlayground();
  const open = async ({ set }: Grade) => beginExercise(playground, await planOf(exercise), set ?? {});
  return (
    <>
      <div className="scrolls">
        <table className="figures grades" aria-label="Grades">
          <thead>
            <tr>
              <th scope="col">Student</th>
              <th scope="col">Result</th>
              {[...exercise.goals.entries()].map(([i, { metric }]) => (
                <th key={i} scope="col">
                  {MEASURES[metric].label}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {[...grades.entries()].map(([row, one]) => (
              <tr key={row}>
                <th scope="row">
                  <button
                    type="button"
                    title={`Open ${one.file} as a run`}
                    disabled={!one.set}
                    onClick={() => open(one)}
                  >
                    {one.name || one.file}
                  </button>
                  {one.savedFor && <p className="problem">Saved for “{one.savedFor}”</p>}
                </th>
                <td className={one.passed ? "right-answer" : "wrong-answer"}>{one.passed ? "Passed" : "Failed"}</td>
                {one.walked ? (
                  [...one.goals.entries()].map(([i, goal]) => (
                    <td key={i} className={goal.met ? undefined : "wrong-answer"}>
                      {measuredIn(goal)}
                    </td>
                  ))
                ) : (
                  <td colSpan={exercise.goals.length}>{one.why}</td>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className="buttons">
        <button
          type="button"
          className="primary"
          onClick={() => download(`grades ${exercise.title}`, "csv", new Blob([gradeBook(exercise, grades)]))}
        >
          Save as CSV
        </button>
        <span role="status">
          {grades.filter(({ passed }) => passed).length} of {counted(grades.length, "hand-in")} passed. A name opens its
          run.
        </span>
      </div>
    </>
  );
}

export function Grading() {
  const playground = usePlayground();
  const { exercise, isInferred, files, waiting, grades, progress, problem } = useGrading();
  const open = useWork(({ lesson }) => lesson?.task?.exercise);
  const title = (exercise ?? open)?.title;
  const choose = () => {
    const input = Object.assign(document.createElement("input"), { type: "file", multiple: true, accept: ".json" });
    const given = (file: File) => ({
      name: file.name,
      async read() {
        checkFileSize(file.name, file.size);
        return sourceOfFile(file).read(0, file.size);
      },
    });
    input.onchange = () => takeFiles(playground, Array.from(input.files ?? [], given));
    input.click();
  };
  return (
    <>
      <div className="buttons">
        <button type="button" onClick={choose}>
          Choose files…
        </button>
        <span>
          {title
            ? `Hand-ins are graded by “${title}”${isInferred ? ", as it ships. If yours differs, give its file with them" : ""}.`
            : files.length
              ? `Now give the exercise's file, to grade ${counted(files.length, "hand-in")}.`
              : "Choose the exercise's file with the hand-ins, or drop them on the page."}
        </span>
      </div>
      {problem && (
        <p role="alert" className="problem">
          {problem}
        </p>
      )}
      {progress && <ProgressBar className="buttons" progress={progress} />}
      {exercise && waiting && <Consent exercise={exercise} entries={waiting} />}
      {exercise && grades && <Table exercise={exercise} grades={grades} />}
    </>
  );
}
