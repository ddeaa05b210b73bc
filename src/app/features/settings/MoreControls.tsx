import { usePlayback, usePlayground, useView, useWork } from "../../kit/context.ts";
import { Controls } from "../../kit/controls/Controls.tsx";
import { Fold } from "../../kit/controls/Fold.tsx";
import type { Overlay } from "../../playground/View.ts";
import { isShown, OVERLAYS } from "../../playground/View.ts";
import { DeckControls } from "./DeckControls.tsx";

export function Overlays() {
  const { view } = usePlayground();
  const settings = usePlayback((state) => state.settings);
  const overlays = useView((state) => state.overlays);
  return (Object.keys(OVERLAYS) as Overlay[]).map((name) => (
    <label key={name} className="check">
      <input
        type="checkbox"
        checked={isShown(overlays[name], settings)}
        onChange={({ target }) => view.showOverlay(name, target.checked)}
      />
      <i className={`swatch ${name}`} />
      {OVERLAYS[name]}
    </label>
  ));
}

/** Settings that only one planner reads. */
const OWN_SETTINGS: Record<string, string[]> = { adaptive: ["sensor.noise"], manual: ["gait.foothold"] };

export function MoreControls({ onOpenFile }: { onOpenFile(): void }) {
  const { view, commands } = usePlayground();
  const isBesideRobot = useWork(({ comparison }) => comparison?.kind === "robot");
  const biped = usePlayback(({ scenario }) => scenario.biped);
  const only = usePlayback(({ settings }) => OWN_SETTINGS[settings.planner]);
  const planner = usePlayback(({ settings }) =>
    [settings.planner, settings.gait.recovery !== "none" && "recovery", settings.gait.trim > 0 && "our trim"]
      .filter(Boolean)
      .join(" + "),
  );
  return (
    <div className="folds">
      <Fold title="Planner" status={planner}>
        <Controls paths={["planner"]} />
        <Controls paths={["gait.recovery"]} />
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
      <DeckControls onOpenFile={onOpenFile} />
      <Fold title="Steering">
        <Controls paths={["gait.stepWidth", "gait.lateralSpeed", "gait.turnRate", "path.follow"]} />
        <p className="hint">
          <kbd>↑</kbd> <kbd>↓</kbd> change the speed and <kbd>←</kbd> <kbd>→</kbd> turn. With <kbd>Shift</kbd> they
          sidestep.
        </p>
      </Fold>
      <Fold title="Robot" status={biped?.name}>
        <button type="button" onClick={() => view.showDialog("robots")}>
          Another robot…
        </button>
        {isBesideRobot && (
          <div className="buttons">
            <button type="button" onClick={() => view.showDrawer("compare")}>
              Compare their figures
            </button>
            <button type="button" onClick={() => commands.compare(null)}>
              Walk alone
            </button>
          </div>
        )}
        <Controls paths={["robot.comHeight", "robot.mass", "payload.mass", ...(biped ? [] : ["tracker", "springs"])]} />
        <p className="hint">The payload{biped ? " needs" : ", the tracker and the springs need"} full physics.</p>
      </Fold>
      <Fold title="Overlays">
        <Overlays />
      </Fold>
    </div>
  );
}
