import { withoutCode } from "../../scenario/code.ts";
import type { Scenario } from "../../scenario/schema.ts";
import { Dialog } from "../controls/Dialog.tsx";
import { useStore } from "../store.ts";
import { trust } from "./consent.ts";

const close = () => useStore.setState({ offer: null });

export default function ConsentDialog() {
  const offer = useStore((state) => state.offer);
  if (!offer) return null;
  const { code } = offer.scenario;
  const accept = (scenario: Scenario) => {
    close();
    if (scenario.code) trust(scenario.code);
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
