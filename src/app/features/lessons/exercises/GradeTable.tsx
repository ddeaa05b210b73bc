// The hand-ins that one exercise grades, under the bounds that it holds them to.

import { Trash2 } from "lucide-react";
import { useStore } from "zustand";
import { describeExercise, gradeBook, gradeOf, namesakes, resultOf, tallyOf } from "../../../../files/class/grades.ts";
import { fingerprintOf } from "../../../../studies/exercises/fingerprint.ts";
import { byMetric, goalsText, measuredIn } from "../../../../studies/exercises/goals.ts";
import { notGraded } from "../../../../studies/exercises/mark.ts";
import { MEASURES } from "../../../../studies/exercises/measures.ts";
import { whyUnmeetable } from "../../../../studies/exercises/unmeetable.ts";
import { download } from "../../../browser/download.ts";
import { usePlayground } from "../../../kit/context.ts";
import { IconButton } from "../../../kit/controls/IconButton.tsx";
import { capitalised } from "../../../kit/controls/settingNames.ts";
import { fingerprintIn, type Group, type Known, type Row, versionsOf } from "./groups.ts";
import { beginExercise, planOf } from "./opening.ts";
import { useClassroom } from "./useClassroom.ts";

const dated = (time: number) => new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

export const originOf = ({ origin, file, keptAt }: Known): string =>
  ({
    ships: "as it ships",
    tried: `as you tried it on ${dated(keptAt)}`,
    shared: `as you shared it on ${dated(keptAt)}`,
    file: `as in ${file}`,
    open: `as it was open on ${dated(keptAt)}`,
  })[origin];

const LOOKS = { passed: "right-answer", failed: "wrong-answer", "not graded": "muted" };

function HandInRow({
  row,
  known,
  namesakes,
  isUnsure,
}: {
  row: Row;
  known: Known | null;
  namesakes: number;
  isUnsure: boolean;
}) {
  const [playground, classroom] = [usePlayground(), useClassroom()];
  const { entry, grade, received } = row;
  const { name, file, set, savedFor, isOtherVersion, fingerprint } = entry;
  const metrics = byMetric(known?.exercise.goals ?? []).map(({ metric }) => metric);
  const open = async () =>
    known && beginExercise(playground, await planOf(known.exercise, { by: `${name} (${file})` }), set ?? {});
  const notes = [
    savedFor ? `Saved for “${savedFor}”` : isOtherVersion && "Answered another version",
    isUnsure && set && !fingerprint && "Does not say which version it answered",
    namesakes > 1 && `One of ${namesakes} under this name: ${file}`,
  ];
  const waiting = classroom.needsConsent(row) ? "Its code waits for your agreement." : "It has yet to be simulated.";
  return (
    <tr>
      <th scope="row">
        {known && set && !entry.verdict ? (
          <button type="button" title={`Open ${file} as a run`} onClick={() => playground.view.attempt(open)}>
            {name}
          </button>
        ) : (
          <span title={file}>{name || file}</span>
        )}
        {notes.map(
          (note) =>
            note && (
              <p key={note} className="note">
                {note}
              </p>
            ),
        )}
      </th>
      <td className={LOOKS[resultOf(grade ?? notGraded(""))]}>{capitalised(resultOf(grade ?? notGraded("")))}</td>
      {grade?.walked ? (
        metrics.map((metric) => {
          const checks = grade.goals.filter((goal) => goal.metric === metric);
          return (
            <td key={metric} className={checks.every(({ met }) => met) ? undefined : "wrong-answer"}>
              {measuredIn(checks[0])}
            </td>
          );
        })
      ) : (
        <td colSpan={Math.max(1, metrics.length)}>{grade?.why ?? waiting}</td>
      )}
      <td>
        <IconButton icon={Trash2} label={`Remove ${file}`} onClick={() => classroom.remove([received])} />
      </td>
    </tr>
  );
}

function Heading({ group: { known, title, rows }, choices }: { group: Group; choices: Known[] }) {
  const classroom = useClassroom();
  const all = rows.map(({ received }) => received);
  const heldTo = all.every((one) => one.heldTo === all[0].heldTo) ? all[0].heldTo : undefined;
  const hasChoice =
    rows.some(({ entry }) => entry.set) &&
    (!known || choices.length > 1 || rows.some(({ entry }) => entry.isOtherVersion || entry.savedFor));
  const flaw = known && whyUnmeetable(known.exercise);
  return (
    <header>
      <h3>
        {title || (hasChoice ? "Hand-ins that name no exercise" : "Other files")}{" "}
        {known && (
          <span className="muted">
            {originOf(known)}
            {choices.length > 1 && ` (version ${fingerprintIn(known)})`}
          </span>
        )}
      </h3>
      {known && (
        <p className="hint">
          It must stay up for {known.exercise.scenario.duration} s. {goalsText(known.exercise.goals)}.
        </p>
      )}
      {flaw && <p className="problem">{flaw}</p>}
      {!known && hasChoice && <p>Now give the exercise's file, or choose one here.</p>}
      {hasChoice && (
        <select
          aria-label={`What grades ${title || "these"}`}
          value={heldTo ?? ""}
          onChange={({ target }) => classroom.holdTo(all, target.value || undefined)}
        >
          <option value="">Grade each by the version that it answered</option>
          {choices.map((one) => (
            <option key={fingerprintIn(one) + one.origin} value={fingerprintIn(one)}>
              Hold all to {known ? "" : `“${one.exercise.title}”, `}
              {goalsText(one.exercise.goals)}, {originOf(one)}
            </option>
          ))}
        </select>
      )}
    </header>
  );
}

/** `siblings` are the rows of every version of its exercise. */
export function GradeTable({ group, siblings }: { group: Group; siblings: Row[] }) {
  const classroom = useClassroom();
  const exercises = useStore(classroom, (state) => state.exercises);
  const { known, title, rows } = group;
  const goals = known?.exercise.goals ?? [];
  const choices = known ? versionsOf(title, exercises) : exercises;
  const isUnsure = new Set(choices.map(fingerprintIn)).size > 1 && known !== null;
  const grades = rows.map(
    ({ entry, grade }) => grade ?? gradeOf(entry, notGraded("It has yet to be simulated."), false),
  );
  const counts = namesakes(
    grades,
    siblings.map(({ entry }) => entry),
  );
  const save = ({ exercise }: Known) => {
    const version = fingerprintOf(exercise);
    const listed = isUnsure ? grades.map((grade) => ({ ...grade, gradedBy: describeExercise(exercise) })) : grades;
    download(`grades ${title}${isUnsure ? ` ${version}` : ""}`, "csv", new Blob([gradeBook(exercise, listed, counts)]));
  };
  return (
    <section className="class-group" aria-label={title || "Not graded"}>
      <Heading group={group} choices={choices} />
      <table className="figures grades" aria-label="Grades">
        <thead>
          <tr>
            <th scope="col">{known || title ? "Student" : "File"}</th>
            <th scope="col">Result</th>
            {byMetric(goals).map(({ metric }) => (
              <th key={metric} scope="col">
                {MEASURES[metric].label}
              </th>
            ))}
            {!known && <th scope="col">Why</th>}
            <th scope="col">
              <span className="unseen">Remove</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row, i) => (
            <HandInRow key={row.entry.id} {...{ row, known, isUnsure }} namesakes={counts[i]} />
          ))}
        </tbody>
      </table>
      <div className="buttons">
        {known && (
          <button type="button" className="primary" onClick={() => save(known)}>
            Save as CSV
          </button>
        )}
        <button type="button" onClick={() => classroom.remove(rows.map(({ received }) => received))}>
          Remove these
        </button>
        {known && <span role="status">{tallyOf(grades)}</span>}
      </div>
    </section>
  );
}
