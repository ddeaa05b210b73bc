import { Controls } from "../controls/Controls.tsx";
import { Fold } from "../controls/Fold.tsx";
import { OVERLAYS, type Overlay, useStore } from "../store.ts";
import { DeckControls } from "./DeckControls.tsx";

function Overlays() {
  const overlays = useStore((state) => state.overlays);
  return (Object.keys(OVERLAYS) as Overlay[]).map((name) => (
    <label key={name} className="check">
      <input
        type="checkbox"
        checked={overlays[name]}
        onChange={({ target }) => useStore.setState({ overlays: { ...overlays, [name]: target.checked } })}
      />
      <i className={`swatch ${name}`} />
      {OVERLAYS[name]}
    </label>
  ));
}

/** Settings that only one planner reads. */
const OWN_SETTINGS: Record<string, string[]> = { adaptive: ["sensor.noise"], manual: ["gait.foothold"] };

export function MoreControls() {
  const only = useStore(({ settings }) => OWN_SETTINGS[settings.planner]);
  const planner = useStore(({ settings }) => settings.planner + (settings.gait.trim > 0 ? " + our trim" : ""));
  return (
    <div className="folds">
      <Fold title="Planner" status={planner}>
        <Controls paths={["planner"]} />
        {only && <Controls paths={only} />}
        <Controls
          paths={[
            "belief.amplitudeError",
            "belief.timeError",
            "belief.headingError",
            "gait.frame",
            "gait.eigenvalue",
            "gait.trim",
          ]}
        />
      </Fold>
      <DeckControls />
      <Fold title="Steering">
        <Controls paths={["gait.stepWidth", "gait.lateralSpeed", "gait.turnRate", "path.follow"]} />
        <p className="hint">
          <kbd>↑</kbd> <kbd>↓</kbd> change the speed and <kbd>←</kbd> <kbd>→</kbd> turn. With <kbd>Shift</kbd> they
          sidestep.
        </p>
      </Fold>
      <Fold title="Robot">
        <Controls paths={["robot.comHeight", "robot.mass", "payload.mass", "tracker", "springs"]} />
        <p className="hint">The payload, the tracker and the springs need full physics.</p>
      </Fold>
      <Fold title="Overlays">
        <Overlays />
      </Fold>
    </div>
  );
}
