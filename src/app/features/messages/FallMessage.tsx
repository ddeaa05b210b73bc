import { lazy } from "react";
import { PRESETS } from "../../../scenario/presets/index.ts";
import { explanationOf } from "../../../simulation/model.ts";
import { usePlayback, usePlayground, useRobot, useView, useWork } from "../../kit/context.ts";
import { OnDemand } from "../../kit/controls/OnDemand.tsx";

const FallDiagnosis = lazy(() => import("./FallDiagnosis.tsx"));

export function FallMessage() {
  const { restart, openPreset } = usePlayground().commands;
  const fall = usePlayback((state) => state.fall);
  const { walk, log, lesson } = useWork((workspace) => workspace);
  // A lesson would have its answer given away, and a tour or a frame has no room.
  const isPlain = useView(({ presenting, embed }) => presenting || embed !== null) || log || lesson;
  const { name } = useRobot();
  const preset = !log && walk.preset;
  if (!fall) return null;
  return (
    <div className="message fall" role="alert">
      <p>
        <strong>
          {name} fell at {fall.time.toFixed(2)} s.
        </strong>{" "}
        {explanationOf(fall)}
      </p>
      <OnDemand>{!isPlain && <FallDiagnosis fall={fall} />}</OnDemand>
      <div className="buttons">
        <button type="button" className="primary" onClick={restart}>
          {log ? "Play the log again" : "Restart with these settings"}
        </button>
        {preset && (
          <button type="button" onClick={() => openPreset(preset)}>
            Back to {PRESETS[preset].title}
          </button>
        )}
      </div>
    </div>
  );
}
