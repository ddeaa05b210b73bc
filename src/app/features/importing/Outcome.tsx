import { InputError } from "../../../scenario/errors.ts";
import { usePlayground } from "../../kit/context.ts";

/** What `read` gives, or why it cannot. */
export function tried<Value>(read: () => Value): Value | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

interface Props<Value> {
  result: Value | InputError;
  action: string;
  onUse(value: Value): void;
}

/** The foot of the dialog: what was skipped or mended, or what is still wrong, and the buttons. */
export function Outcome<Value extends { notes: string[] }>({ result, action, onUse }: Props<Value>) {
  const { closeDialog } = usePlayground().view;
  const use = (value: Value) => {
    closeDialog();
    onUse(value);
  };
  const failed = result instanceof InputError;
  return (
    <>
      <p role="status" className={failed ? "problem" : "hint"}>
        {failed ? result.message : result.notes.join(" ")}
      </p>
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
