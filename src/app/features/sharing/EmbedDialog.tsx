import { useEffect, useState } from "react";
import { copy } from "../../browser/clipboard.ts";
import { frameFor, linkWith } from "../../browser/surroundings.ts";
import { usePlayground } from "../../kit/context.ts";
import { Dialog } from "../../kit/controls/Dialog.tsx";
import { labelWithAxis, swayingAxis } from "../../kit/controls/settingNames.ts";
import { embedParameters, PANELS, type Panel } from "../../playground/embed.ts";

const SETTINGS = [
  ...["x", "y"].flatMap((axis) => [`sway.${axis}.0.amplitude`, `sway.${axis}.0.period`]),
  ...["stepTime", "momentum", "stepWidth", "eigenvalue", "recovery"].map((key) => `gait.${key}`),
  ...["planner", "model", "belief.amplitudeError", "belief.timeError", "robot.comHeight", "sea.height"],
];

function Checks<Value extends string>(props: {
  title: string;
  all: [Value, string][];
  chosen: Value[];
  onChange(chosen: Value[]): void;
}) {
  const { title, all, chosen, onChange } = props;
  const toggle = (toggled: Value) =>
    onChange(all.flatMap(([value]) => (chosen.includes(value) !== (value === toggled) ? value : [])));
  return (
    <fieldset className="checks">
      <legend>{title}</legend>
      {all.map(([value, name]) => (
        <label key={value} className="check">
          <input type="checkbox" checked={chosen.includes(value)} onChange={() => toggle(value)} /> {name}
        </label>
      ))}
    </fieldset>
  );
}

export default function EmbedDialog() {
  const { address, view, player } = usePlayground();
  const close = view.closeDialog;
  const [panels, setPanels] = useState<Panel[]>(["scene", "timeline", "controls", "portraits"]);
  const [controls, setControls] = useState([
    `sway.${swayingAxis(player.getState().settings)}.0.amplitude`,
    "gait.stepTime",
  ]);
  const [run, setRun] = useState({});
  useEffect(() => {
    // A visitor sees a walk that is playing from its start, and a paused one as it is.
    address
      .sharedParameters()
      .then(({ t, until: _, playing, ...rest }) => setRun(playing || !t ? rest : { ...rest, t }));
  }, [address]);
  const chosen = embedParameters({ panels, controls: panels.includes("controls") ? controls : [] });
  const link = linkWith(new URLSearchParams({ ...run, ...chosen }));
  const copied = () => {
    view.notify("info", "The embed code is copied.");
    close();
  };
  const code = frameFor(link);
  return (
    <Dialog title="Embed this walk in a page" onClose={close}>
      <div className="scrolls">
        <Checks title="Panels" all={Object.entries(PANELS) as [Panel, string][]} chosen={panels} onChange={setPanels} />
        {panels.includes("controls") && (
          <Checks
            title="Controls"
            all={SETTINGS.map((path): [string, string] => [path, labelWithAxis(path)])}
            chosen={controls}
            onChange={setControls}
          />
        )}
      </div>
      <textarea readOnly aria-label="Embed code" rows={4} value={code} onFocus={({ target }) => target.select()} />
      <div className="buttons">
        <button type="button" className="primary" onClick={() => copy(code).then(copied, view.report)}>
          Copy embed code
        </button>
        <button type="button" onClick={close}>
          Close
        </button>
      </div>
    </Dialog>
  );
}
