// Leva inputs for the schema's fields. Leva's own number input reads "0,35" as 0, and its slider takes no keys.
import { createPlugin, useInputContext } from "leva/plugin";
import type { CSSProperties, KeyboardEvent } from "react";
import { clamp } from "../../../math/scalars.ts";
import type { Choice, Field, Quantity } from "../../../scenario/fields.ts";
import { NumberBox } from "./NumberBox.tsx";
import { Term } from "./Term.tsx";

function useField<Kind extends Field, Value>() {
  const { settings, value, onUpdate } = useInputContext<{
    settings: { field: Kind };
    value: Value;
    onUpdate(value: Value): void;
  }>();
  return { field: settings.field, value, onUpdate };
}

const ARROWS: Record<string, number> = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 };

function QuantityRow() {
  const { field, value, onUpdate } = useField<Quantity, number>();
  const { min, max, step, logarithmic } = field.slider ?? { ...field, step: (field.max - field.min) / 100 };
  const [toTrack, fromTrack] = logarithmic ? [Math.log, Math.exp] : [Number, Number];
  const share = (toTrack(clamp(value, min, max)) - toTrack(min)) / (toTrack(max) - toTrack(min));
  const slideTo = (wanted: number) => onUpdate(Number((Math.round(clamp(wanted, min, max) / step) * step).toFixed(9)));
  const nudge = (event: KeyboardEvent) => {
    if (!(event.key in ARROWS)) return;
    event.preventDefault();
    slideTo(value + ARROWS[event.key] * step * (event.shiftKey ? 10 : 1));
  };
  return (
    <div className="row">
      <Term help={field.help}>{field.label}</Term>
      <NumberBox {...field} value={value} onChange={onUpdate} />
      <input
        type="range"
        aria-label={field.label}
        aria-valuetext={`${value} ${field.unit}`}
        min={toTrack(min)}
        max={toTrack(max)}
        step="any"
        value={toTrack(value)}
        style={{ "--share": share } as CSSProperties}
        onChange={({ target }) => slideTo(fromTrack(target.valueAsNumber))}
        onKeyDown={nudge}
      />
    </div>
  );
}

function ChoiceRow() {
  const { field, value, onUpdate } = useField<Choice, string>();
  return (
    <div className="row choice">
      <Term help={field.help}>{field.label}</Term>
      <select aria-label={field.label} value={value} onChange={({ target }) => onUpdate(target.value)}>
        {Object.entries(field.options).map(([option, name]) => (
          <option key={option} value={option}>
            {name}
          </option>
        ))}
      </select>
    </div>
  );
}

const plugin = (component: () => React.JSX.Element) =>
  createPlugin({
    normalize: ({ initial, field }: { initial: unknown; field: Field }) => ({ value: initial, settings: { field } }),
    component,
  });

export const INPUTS = { quantity: plugin(QuantityRow), choice: plugin(ChoiceRow) };
