import { causeText, NO_FIX, wrongStepText } from "../../../diagnosis/findings.ts";
import type { Change } from "../../../scenario/schema.ts";
import type { Fall } from "../../../simulation/model.ts";
import { usePlayground, useWork } from "../../kit/context.ts";
import { selectStep } from "../../player/cursor.ts";
import { useDiagnosis } from "./useDiagnosis.ts";

/** A changed run is shown from this long before its trouble, s. */
const RUN_UP = 2;

export default function FallDiagnosis({ fall }: { fall: Fall }) {
  const { player, view, commands } = usePlayground();
  const scenario = useWork(({ walk }) => walk.scenario);
  const inquiry = useDiagnosis(scenario, fall.time);
  const diagnosis = inquiry?.diagnosis;
  const amend = (set: Change["set"]) => () => commands.amend(set, Math.max(0, (diagnosis?.time ?? fall.time) - RUN_UP));
  const goThere = () => {
    selectStep(player, diagnosis?.landing ?? 0);
    view.showOverlay("margin", true);
  };
  return (
    <div className="diagnosis" aria-live="off">
      {diagnosis && (
        <p>
          {wrongStepText(diagnosis)} {causeText(diagnosis)}
        </p>
      )}
      {diagnosis && diagnosis.fixes.length > 0 && (
        <fieldset className="buttons" aria-label="Changes that walk">
          <span className="muted">It walks with</span>
          {diagnosis.fixes.map(({ set, text }) => (
            <button key={text} type="button" onClick={amend(set)}>
              {text}
            </button>
          ))}
        </fieldset>
      )}
      {inquiry && !inquiry.isWhole && <p className="muted">Simulating changes that may save it…</p>}
      {inquiry?.isWhole && !diagnosis?.fixes.length && <p className="muted">{inquiry.problem ?? NO_FIX}</p>}
      <div className="buttons">
        {typeof diagnosis?.landing === "number" && (
          <button type="button" onClick={goThere}>
            Go to that step
          </button>
        )}
        {scenario.model === "reduced" && (
          <button type="button" title="The pendulum is stricter than physics" onClick={amend({ model: "full" })}>
            Try it in full physics
          </button>
        )}
      </div>
    </div>
  );
}
