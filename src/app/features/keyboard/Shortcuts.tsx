import { usePlayground } from "../../kit/context.ts";
import { Dialog } from "../../kit/controls/Dialog.tsx";
import { SHORTCUTS } from "./keyboard.ts";

export default function Shortcuts() {
  const close = usePlayground().view.closeDialog;
  return (
    <Dialog title="Keyboard shortcuts" onClose={close}>
      <dl className="shortcuts">
        {SHORTCUTS.map(([keys, help]) => (
          <div key={help}>
            <dt>
              {keys.map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dt>
            <dd>{help}</dd>
          </div>
        ))}
      </dl>
      <p className="hint">
        Tab reaches every control. On a slider the arrows change its value, ten times as much with Shift. On the
        timeline they step by a frame, or with Shift by a landing. Ctrl and the wheel zoom a time plot.
      </p>
      <button type="button" onClick={close}>
        Close
      </button>
    </Dialog>
  );
}
