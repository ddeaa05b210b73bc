import type { ReactNode } from "react";

interface Props<Value> {
  label: string;
  /** Each value with its name. */
  options: readonly (readonly [Value, string])[];
  value: Value | null;
  onChange(value: Value): void;
  /** Goes at the end of the row. */
  children?: ReactNode;
}

/** A row of buttons, of which one is pressed. */
export function Segments<Value>({ label, options, value, onChange, children }: Props<Value>) {
  return (
    <fieldset className="segments" aria-label={label}>
      {options.map(([option, name]) => (
        <button key={name} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          {name}
        </button>
      ))}
      {children}
    </fieldset>
  );
}
