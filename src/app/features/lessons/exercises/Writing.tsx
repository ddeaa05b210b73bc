import { X } from "lucide-react";
import { useMemo, useState } from "react";
import { EXERCISE_LIMITS, type Exercise } from "../../../../exercises/exercise.ts";
import { InputError } from "../../../../scenario/errors.ts";
import { LIMITS } from "../../../../scenario/limits.ts";
import { settingPaths } from "../../../../scenario/paths.ts";
import { copy } from "../../../browser/clipboard.ts";
import { download } from "../../../browser/download.ts";
import { remember } from "../../../browser/storage.ts";
import { frameFor, linkWith } from "../../../browser/surroundings.ts";
import { usePlayground } from "../../../kit/context.ts";
import { Fold } from "../../../kit/controls/Fold.tsx";
import { nameOf } from "../../../kit/controls/settingNames.ts";
import { tried } from "../../../kit/tried.ts";
import { DRAFT_KEY, type Draft, draftOf, exerciseOf, keptDraft } from "./draft.ts";
import { GoalRows } from "./GoalRows.tsx";
import { Markdown } from "./Markdown.tsx";
import { beginExercise, planOf } from "./opening.ts";
import { useVerdict } from "./useVerdict.ts";

const labelOf = (path: string) => (path === "code" ? "The planner's code" : nameOf(path));

/** From the present run, or from the exercise that is open. */
export function Writing() {
  const playground = usePlayground();
  const { workspace, commands } = playground;
  const [{ scenario, first }] = useState(() => {
    const { lesson, walk } = workspace.present;
    const open = lesson?.task?.exercise;
    return open
      ? { scenario: open.scenario, first: draftOf(open) }
      : { scenario: { ...commands.presentScenario(), pushes: walk.scenario.pushes }, first: keptDraft() };
  });
  const [draft, setDraft] = useState(first);
  const [said, say] = useState("");
  const edit = (more: Partial<Draft>) => {
    setDraft({ ...draft, ...more });
    remember(DRAFT_KEY, { ...draft, ...more });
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
    (exercise instanceof InputError ? exercise.message : null) ??
    (isStale || !verdict
      ? "Checking that doing nothing fails…"
      : verdict.passed
        ? "Doing nothing passes it. Tighten a goal, or change the run."
        : null);
  const share = (how: (exercise: Exercise) => unknown, done: string) => ({
    type: "button" as const,
    disabled: problem !== null,
    onClick: () =>
      Promise.resolve(how(exercise as Exercise)).then(
        () => say(done),
        (error) => say(error.message),
      ),
  });
  const linkTo = async (exercise: Exercise, more = {}) =>
    linkWith(new URLSearchParams({ ...more, exercise: (await planOf(exercise)).task?.link ?? "" }));
  const offered = ["code", ...settingPaths(scenario)].filter((path) => !controls.includes(path));
  return (
    <>
      <div className="scrolls writing">
        <p className="hint">
          Students start from the run that is on screen. Close this to change it; your draft is kept.
        </p>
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
      </div>
      <p role="status" className={verdict?.passed && !isStale && !lack ? "problem" : "hint"}>
        {said || problem || `Doing nothing fails, as it should. ${verdict?.why}`}
      </p>
      <div className="buttons">
        <button className="primary" {...share(async (one) => beginExercise(playground, await planOf(one)), "")}>
          Try it
        </button>
        <button {...share(async (one) => copy(await linkTo(one)), "The link is copied.")}>Copy link</button>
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
            "It is saved. Keep it for grading.",
          )}
        >
          Save as a file
        </button>
      </div>
    </>
  );
}
