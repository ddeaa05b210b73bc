import { PRESETS } from "../../scenario/presets.ts";
import { openPreset } from "../run/actions.ts";
import { useStore } from "../store.ts";

export function Presets() {
  const preset = useStore((state) => state.preset);
  return (
    <section className="presets" aria-label="Presets">
      <div className="chips">
        {Object.entries(PRESETS).map(([name, { title }]) => (
          <button key={name} type="button" aria-pressed={name === preset} onClick={() => openPreset(name)}>
            {title}
          </button>
        ))}
      </div>
      {preset && <p className="watch">{PRESETS[preset].watch}</p>}
    </section>
  );
}
