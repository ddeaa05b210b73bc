import { useEffect, useState } from "react";
import { fieldAt } from "../../scenario/paths.ts";
import { Dialog } from "../controls/Dialog.tsx";
import { report } from "../run/actions.ts";
import { linkWith, parametersOfRun } from "../sharing/address.ts";
import { copy } from "../sharing/clipboard.ts";
import { useStore } from "../store.ts";
import { embedParameters, PANELS, type Panel } from "./embed.ts";

const SETTINGS = [
  ...["x", "y"].flatMap((axis) => [`sway.${axis}.0.amplitude`, `sway.${axis}.0.period`]),
  ...["stepTime", "momentum", "stepWidth", "eigenvalue"].map((key) => `gait.${key}`),
  ...["planner", "model", "belief.amplitudeError", "belief.timeError", "robot.comHeight", "sea.height"],
];

const nameOf = (path: string) => fieldAt(path).label + (path.startsWith("sway") ? `, ${path.split(".")[1]}` : "");
const close = () => useStore.setState({ dialog: null });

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
  const [panels, setPanels] = useState<Panel[]>(["scene", "timeline", "controls", "portraits"]);
  const [controls, setControls] = useState(["sway.x.0.amplitude", "gait.stepTime"]);
  const [run, setRun] = useState("");
  useEffect(() => {
    parametersOfRun().then((parameters) => setRun(String(parameters)));
  }, []);
  const chosen = embedParameters({ panels, controls: panels.includes("controls") ? controls : [] });
  const link = linkWith(new URLSearchParams({ ...Object.fromEntries(new URLSearchParams(run)), ...chosen }));
  const code = `<iframe src="${link.replaceAll("&", "&amp;")}" title="Sea Legs" width="960" height="540" style="border: 0; max-width: 100%"></iframe>`;
  return (
    <Dialog title="Embed this walk in a page" onClose={close}>
      <div className="scrolls">
        <Checks title="Panels" all={Object.entries(PANELS) as [Panel, string][]} chosen={panels} onChange={setPanels} />
        {panels.includes("controls") && (
          <Checks
            title="Controls"
            all={SETTINGS.map((path): [string, string] => [path, nameOf(path)])}
            chosen={controls}
            onChange={setControls}
          />
        )}
      </div>
      <textarea readOnly aria-label="Embed code" rows={4} value={code} onFocus={({ target }) => target.select()} />
      <div className="buttons">
        <button
          type="button"
          className="primary"
          onClick={() => copy(code, "The embed code is copied.").then(close, report)}
        >
          Copy embed code
        </button>
        <button type="button" onClick={close}>
          Close
        </button>
      </div>
    </Dialog>
  );
}
