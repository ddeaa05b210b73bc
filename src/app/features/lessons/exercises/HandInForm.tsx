import { type FormEvent, useState } from "react";
import { STARTER } from "../../../../control/stepping/planners/custom/starter.ts";
import { LIMITS } from "../../../../scenario/limits.ts";
import { answerIn, type Exercise } from "../../../../studies/exercises/exercise.ts";
import { fingerprintOf } from "../../../../studies/exercises/fingerprint.ts";
import { download } from "../../../browser/download.ts";
import { readDraft } from "../../../browser/draft.ts";
import { recall, remember } from "../../../browser/storage.ts";
import { usePlayground } from "../../../kit/context.ts";

export function HandInForm({ exercise }: { exercise: Exercise }) {
  const { workspace, commands, view } = usePlayground();
  const [name, setName] = useState(() => String(recall("studentName") ?? ""));
  const [isAsking, setAsking] = useState(false);
  const save = () => {
    setAsking(false);
    remember("studentName", name);
    const set = answerIn(exercise, workspace.present.walk.scenario);
    const handIn = {
      version: 1,
      name: name.trim(),
      exercise: exercise.title,
      fingerprint: fingerprintOf(exercise),
      set,
    };
    download(`hand-in ${name}`, "json", new Blob([`${JSON.stringify(handIn, null, 2)}\n`]));
    view.notify("info", "Your hand-in is saved as a file. Give that to your teacher.");
  };
  const saveWithDraft = () => {
    const before = workspace.present;
    commands.runCode(readDraft());
    // Code that was refused has its own message.
    if (workspace.present !== before) save();
  };
  const submit = (event: FormEvent) => {
    event.preventDefault();
    const hasUnrunCode = ![workspace.present.walk.scenario.code, STARTER].includes(readDraft());
    if (exercise.controls.includes("code") && hasUnrunCode) setAsking(true);
    else save();
  };
  return (
    <>
      <form className="buttons" onSubmit={submit}>
        <input
          type="text"
          className="run-name"
          aria-label="Your name"
          placeholder="Your name"
          required
          pattern=".*\S.*"
          maxLength={LIMITS.nameLength}
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
        <button type="submit" className="primary">
          Save the hand-in
        </button>
      </form>
      {isAsking && (
        <div role="alert" className="buttons" ref={(question) => question?.scrollIntoView({ block: "nearest" })}>
          <p className="problem">Nothing is saved yet. The editor holds code that you have not run.</p>
          <button type="button" className="primary" onClick={saveWithDraft}>
            Run it, and hand that in
          </button>
          <button type="button" onClick={save}>
            Hand in the run on screen
          </button>
        </div>
      )}
    </>
  );
}
