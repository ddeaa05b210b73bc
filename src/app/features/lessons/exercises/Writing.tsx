import { X } from "lucide-react";
import { useMemo, useState } from "react";
import { InputError } from "../../../../scenario/errors.ts";
import { LIMITS } from "../../../../scenario/limits.ts";
import { settingPaths } from "../../../../scenario/paths.ts";
import { EXERCISE_LIMITS, type Exercise } from "../../../../studies/exercises/exercise.ts";
import { fingerprintOf } from "../../../../studies/exercises/fingerprint.ts";
import { whyUnmeetable } from "../../../../studies/exercises/unmeetable.ts";
import { copy } from "../../../browser/clipboard.ts";
import { download } from "../../../browser/download.ts";
import { frameFor, linkWith } from "../../../browser/surroundings.ts";
import { usePlayground, useWork } from "../../../kit/context.ts";
import { Fold } from "../../../kit/controls/Fold.tsx";
import { Segments } from "../../../kit/controls/Segments.tsx";
import { nameOf } from "../../../kit/controls/settingNames.ts";
import { tried } from "../../../kit/tried.ts";
import { BLANK, type Draft, exerciseOf } from "./draft.ts";
import { GoalRows } from "./GoalRows.tsx";
import { Markdown } from "./Markdown.tsx";
import { beginExercise, planOf } from "./opening.ts";
import { SharedBefore } from "./SharedBefore.tsx";
import { useClassroom } from "./useClassroom.ts";
import { useDraft } from "./useDraft.ts";
import { useVerdict } from "./useVerdict.ts";

const labelOf = (path: string) => (path === "code" ? "The planner's code" : nameOf(path));

const STARTS = [
  [false, "The run on screen"],
  [true, "The run that it had"],
] as const;

export function Writing() {
  const [playground, classroom] = [usePlayground(), useClassroom()];
  const { commands } = playground;
  const { draft, earlier, isStored, scenario, start, replace, startFrom, edit: change } = useDraft();
  const task = useWork(({ lesson }) => lesson?.task);
  const [said, say] = useState("");
  const edit = (more: Partial<Draft>) => {
    change(more);
    say("");
  };
  const field = (key: "title" | "text" | "duration") => ({
    value: draft[key],
    onChange: ({ target }: { target: { value: string } }) => edit({ [key]: target.value }),
  });
  const { duration, goals, controls } = draft;
  // Typing the words does not simulate it again.
  const bare = useMemo(
    () => tried(() => exerciseOf({ title: "-", text: "", controls: ["planner"], duration, goals }, scenario)),
    [duration, goals, scenario],
  );
  const isAgreed = scenario.code === "" || commands.trusted.has(scenario.code);
  const { verdict, isStale } = useVerdict(bare instanceof InputError || !isAgreed ? null : bare, {});
  const exercise = useMemo(() => tried(() => exerciseOf(draft, scenario)), [draft, scenario]);
  const lack = !draft.title.trim()
    ? "Give it a title."
    : controls.length === 0
      ? "Choose what the student may change."
      : null;
  const problem =
    lack ??
    (exercise instanceof InputError ? exercise.message : whyUnmeetable(exercise)) ??
    (isStale || !verdict
      ? "Checking that doing nothing fails…"
      : verdict.passed === null
        ? verdict.why
        : verdict.passed
          ? "Doing nothing passes it. Tighten a goal, or change the run."
          : null);
  /** Whatever leaves this form is kept, so that its hand-ins find it. */
  const share = (how: (exercise: Exercise) => unknown, done: string, origin: "tried" | "shared" = "shared") => ({
    type: "button" as const,
    disabled: problem !== null,
    async onClick() {
      const ready = exercise as Exercise;
      const keeping = classroom.keep(ready, origin);
      change({ from: fingerprintOf(ready) });
      try {
        await Promise.all([how(ready), keeping]);
        say(classroom.getState().problem ?? done);
        // The trial behind the dialog must not go on showing, or sharing, the version before.
        const plan = await planOf(ready, { isTrial: true });
        if (origin === "shared" && task?.isTrial && isAgreed && task.link !== plan.task?.link)
          commands.openLesson(plan);
      } catch (error) {
        say((error as Error).message);
      }
    },
  });
  const linkTo = async (exercise: Exercise, more = {}) =>
    linkWith(new URLSearchParams({ ...more, exercise: (await planOf(exercise)).task?.link ?? "" }));
  const offered = ["code", ...settingPaths(scenario)].filter((path) => !controls.includes(path));
  return (
    <>
      <div className="scrolls writing">
        <div className="buttons">
          {task && fingerprintOf(task.exercise) !== draft.from && (
            <button type="button" onClick={() => startFrom(task.exercise)}>
              Edit a copy of “{task.exercise.title}”
            </button>
          )}
          {draft.title && (
            <button type="button" onClick={() => replace(BLANK)}>
              Start a new one
            </button>
          )}
          {earlier && (
            <button type="button" onClick={() => replace(earlier)}>
              Bring back “{earlier.title || "your earlier draft"}”
            </button>
          )}
        </div>
        {start ? (
          <div className="buttons">
            Students start from
            <Segments label="Students start from" options={STARTS} value={start.usesOwn} onChange={start.setUsesOwn} />
          </div>
        ) : (
          <p className="hint">
            Students start from the run that is on screen. Close this to change it{isStored && "; your draft is kept"}.
          </p>
        )}
        {!isStored && (
          <p className="problem">This browser's storage is full or blocked, so a reload would lose this draft.</p>
        )}
        <label>
          Title
          <input type="text" maxLength={LIMITS.nameLength} {...field("title")} />
        </label>
        <label>
          Text, in Markdown with $TeX$
          <textarea rows={5} maxLength={EXERCISE_LIMITS.text} {...field("text")} />
        </label>
        <Fold title="Preview the text">
          <Markdown text={draft.text} />
        </Fold>
        <fieldset className="buttons">
          <legend>The student may change</legend>
          {controls.map((path) => (
            <button
              key={path}
              type="button"
              aria-label={`Remove ${labelOf(path)}`}
              onClick={() => edit({ controls: controls.filter((other) => other !== path) })}
            >
              {labelOf(path)} <X size={12} aria-hidden />
            </button>
          ))}
          <select
            aria-label="Add a control"
            value=""
            onChange={({ target }) => edit({ controls: [...controls, target.value] })}
          >
            <option value="">Add a control…</option>
            {offered
              .toSorted((a, b) => labelOf(a).localeCompare(labelOf(b)))
              .map((path) => (
                <option key={path} value={path}>
                  {labelOf(path)}
                </option>
              ))}
          </select>
        </fieldset>
        <GoalRows rows={goals} untouched={isStale ? null : verdict} onChange={(rows) => edit({ goals: rows })} />
        <label className="short">
          Length of the run, s
          <input type="text" {...field("duration")} />
        </label>
        <SharedBefore onEdit={startFrom} />
      </div>
      <p role="status" className={problem && !isStale && !lack && !said ? "problem" : "hint"}>
        {said || problem || `Doing nothing fails, as it should. ${verdict?.why}`}
      </p>
      <div className="buttons">
        <button
          className="primary"
          {...share(async (one) => beginExercise(playground, await planOf(one, { isTrial: true })), "", "tried")}
        >
          Try it
        </button>
        <button
          {...share(
            async (one) => copy(await linkTo(one)),
            "The link is copied. This browser keeps the exercise, to grade by.",
          )}
        >
          Copy link
        </button>
        <button
          {...share(
            async (one) => copy(frameFor(await linkTo(one, { embed: "scene,timeline,portraits" }))),
            "The embed code is copied.",
          )}
        >
          Copy embed code
        </button>
        <button
          {...share(
            (one) => download(one.title, "json", new Blob([`${JSON.stringify(one, null, 2)}\n`])),
            "It is saved. Keep it, to grade in another browser or on the command line.",
          )}
        >
          Save as a file
        </button>
      </div>
    </>
  );
}
