import type { Fall } from "../../../measure/falls.ts";
import type { Scenario } from "../../../scenario/schema.ts";
import { causeText, NO_FIX, wrongStepText } from "../../../studies/diagnosis/findings.ts";
import { usePlayground } from "../../kit/context.ts";
import { selectStep } from "../../player/cursor.ts";
import { useDiagnosis } from "./useDiagnosis.ts";

interface Props {
  scenario: Scenario;
  fall: Fall;
  /** Only the main run can be changed, so the compared one is first opened in its place. */
  isMain: boolean;
}

export default function FallDiagnosis({ scenario, fall, isMain }: Props) {
  const { player, view, commands } = usePlayground();
  const inquiry = useDiagnosis(scenario, fall.time);
  const diagnosis = inquiry?.diagnosis;
  const trouble = diagnosis?.time ?? fall.time;
  const goThere = () => {
    selectStep(player, diagnosis?.landing ?? 0);
    view.showOverlay("margin", true);
  };
  return (
    <div className="diagnosis">
      {diagnosis && (
        <p>
          {wrongStepText(diagnosis)} {causeText(diagnosis)}
        </p>
      )}
      {diagnosis && diagnosis.fixes.length > 0 && (
        <fieldset className="buttons" aria-label="Changes that walk">
          <span className="muted">It walks with</span>
          {diagnosis.fixes.map(({ set, text }) =>
            isMain ? (
              <button key={text} type="button" onClick={() => commands.fixFall(set, trouble)}>
                {text}
              </button>
            ) : (
              <span key={text} className="fix">
                {text}
              </span>
            ),
          )}
        </fieldset>
      )}
      {inquiry && !inquiry.isWhole && <p className="muted">Simulating changes that may save it…</p>}
      {inquiry?.isWhole && !diagnosis?.fixes.length && <p className="muted">{inquiry.problem ?? NO_FIX}</p>}
      <div className="buttons">
        {!isMain && (
          <button type="button" onClick={() => commands.openCompared(trouble)}>
            Open that run by itself
          </button>
        )}
        {isMain && typeof diagnosis?.landing === "number" && (
          <button type="button" onClick={goThere}>
            Go to that step
          </button>
        )}
        {isMain && scenario.model === "reduced" && (
          <button
            type="button"
            title="The pendulum is stricter than physics"
            onClick={() => commands.tryInFullPhysics(trouble)}
          >
            Try it in full physics
          </button>
        )}
      </div>
    </div>
  );
}
