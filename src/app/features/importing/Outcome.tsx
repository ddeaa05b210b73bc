import { useMemo } from "react";
import type { Answer, Corrections } from "../../../files/tables/corrections.ts";
import { Question } from "../../../files/tables/corrections.ts";
import { InputError } from "../../../scenario/errors.ts";
import { usePlayground } from "../../kit/context.ts";
import { Plot } from "../../kit/plots/Plot.tsx";
import type { Look } from "./previews.ts";

interface Asking {
  say(more: Corrections): void;
  previewOf?(answer: Corrections): Look | InputError | null;
}

function Choice({
  answer: { label, corrections },
  say,
  seen,
}: { answer: Answer; seen: Look | InputError | null } & Asking) {
  const look = seen instanceof InputError ? null : seen;
  const about = Object.keys({ ...corrections.units, ...corrections.columns }).concat(corrections.flips ?? []);
  const liveliest = look?.channels.toSorted((a, b) => b.swing - a.swing);
  const channel = liveliest?.find(({ axis }) => about.includes(axis)) ?? liveliest?.[0];
  return (
    <button type="button" onClick={() => say(corrections)}>
      <strong>{label}</strong>
      {look && channel && (
        <>
          <Plot className="plot sparkline" figure={channel.figure} label={`Preview of ${channel.axis}`} />
          <span className="hint">
            {channel.axis}: {channel.range}, in a file of {Number(look.length.toPrecision(3))} s
          </span>
        </>
      )}
      {seen instanceof InputError && <span className="hint">{seen.message.split("\n")[0]}</span>}
    </button>
  );
}

function Answers({ question, say, previewOf }: { question: Question } & Asking) {
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new question is made whenever a preview would change.
  const looks = useMemo(() => question.answers.map(({ corrections }) => previewOf?.(corrections) ?? null), [question]);
  return (
    <fieldset className="answers" aria-label="Readings">
      {question.answers.map((answer, i) => (
        <Choice key={answer.label} answer={answer} seen={looks[i]} say={say} />
      ))}
    </fieldset>
  );
}

const NEEDS = {
  rate: "Choose the time above, or give a rate.",
  columns: "Choose the columns above.",
  parts: "Choose under Read from.",
};

interface Props<Value> extends Asking {
  result: Value | InputError;
  action: string;
  onUse(value: Value): void;
}

/** The foot of the dialog: what was skipped or mended, or the one thing that is still open, and the buttons. */
export function Outcome<Value extends { notes: string[]; warnings?: string[] }>({
  result,
  action,
  onUse,
  ...asking
}: Props<Value>) {
  const { closeDialog } = usePlayground().view;
  const use = (value: Value) => {
    closeDialog();
    onUse(value);
  };
  const failed = result instanceof InputError;
  const question = result instanceof Question ? result : null;
  const advice = question?.answers.length ? "Which is it?" : question?.needs && NEEDS[question.needs];
  return (
    <>
      <p role="status" className={question ? "question" : failed ? "problem" : "hint"}>
        {failed ? result.message : result.notes.join(" ")}
        {advice && `${question?.message.includes("\n") ? "\n" : ". "}${advice}`}
      </p>
      {!failed &&
        result.warnings?.map((warning) => (
          <p key={warning} className="note">
            {warning}
          </p>
        ))}
      {question && question.answers.length > 0 && <Answers question={question} {...asking} />}
      <div className="buttons">
        <button type="button" className="primary" disabled={failed} onClick={() => !failed && use(result)}>
          {action}
        </button>
        <button type="button" onClick={closeDialog}>
          Cancel
        </button>
      </div>
    </>
  );
}
