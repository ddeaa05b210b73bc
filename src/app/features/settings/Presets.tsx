import type { Choice } from "../../../scenario/fields.ts";
import { fieldAt } from "../../../scenario/paths.ts";
import { PRESETS } from "../../../scenario/presets/index.ts";
import { usePlayground, useRobot, useWork } from "../../kit/context.ts";
import { Segments } from "../../kit/controls/Segments.tsx";

const ALL = Object.entries(PRESETS);
const GROUPS = [...new Set(ALL.flatMap(([, { group }]) => group ?? []))];
const MODELS = Object.entries((fieldAt("model") as Choice).options);

export function Presets() {
  const { commands } = usePlayground();
  const preset = useWork(({ walk }) => walk.preset);
  const model = useWork(({ walk }) => walk.scenario.model);
  const robot = useRobot();
  const inGroup = (wanted?: string) => ALL.filter(([, { group }]) => group === wanted);
  return (
    <section className="presets" aria-label="Presets">
      <div className="chips">
        {inGroup().map(([name, { title }]) => (
          <button key={name} type="button" aria-pressed={name === preset} onClick={() => commands.openPreset(name)}>
            {title}
          </button>
        ))}
        <select
          aria-label="More presets"
          value={preset && PRESETS[preset].group ? preset : ""}
          onChange={({ target }) => commands.openPreset(target.value)}
        >
          <option value="" disabled>
            More presets…
          </option>
          {GROUPS.map((group) => (
            <optgroup key={group} label={group}>
              {inGroup(group).map(([name, { title }]) => (
                <option key={name} value={name}>
                  {title}
                </option>
              ))}
            </optgroup>
          ))}
        </select>
      </div>
      {preset && <p className="watch">{PRESETS[preset].watch.replaceAll("Digit", () => robot.name)}</p>}
      <Segments
        label="Model"
        options={MODELS}
        value={model}
        onChange={(chosen) => chosen !== model && commands.change({ model: chosen })}
      />
    </section>
  );
}
