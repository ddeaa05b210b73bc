import { withoutCode } from "../../../scenario/code.ts";
import type { Scenario } from "../../../scenario/schema.ts";
import { usePlayground, useView } from "../../kit/context.ts";
import { Dialog } from "../../kit/controls/Dialog.tsx";

export default function ConsentDialog() {
  const { view, commands } = usePlayground();
  const close = view.closeDialog;
  const offer = useView((state) => state.offer);
  if (!offer) return null;
  const { code } = offer.scenario;
  const accept = (scenario: Scenario) => {
    close();
    if (scenario.code) commands.trusted.add(scenario.code);
    offer.accept(scenario);
  };
  return (
    <Dialog title="This walk comes with its own planner" onClose={close}>
      <p>Read it before you run it. It would run in a sandbox, with no network and no storage.</p>
      <textarea readOnly aria-label="The planner's code" rows={16} wrap="off" value={code} />
      <div className="buttons">
        <button type="button" className="primary" onClick={() => accept(offer.scenario)}>
          Run this code
        </button>
        <button type="button" onClick={() => accept(withoutCode(offer.scenario))}>
          Open it with drs instead
        </button>
        <button type="button" onClick={close}>
          Cancel
        </button>
      </div>
    </Dialog>
  );
}
