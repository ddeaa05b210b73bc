import { useEffect, useId, useState } from "react";
import { quote } from "../../../scenario/errors.ts";
import { parseTypedNumber } from "../../../scenario/numbers.ts";

interface Props {
  label: string;
  unit: string;
  min: number;
  max: number;
  value: number;
  onChange(value: number): void;
  /** Told whether the box holds something that was refused, and so no longer shows `value`. */
  onRefusal?(isRefused: boolean): void;
}

/** Takes a decimal point or a decimal comma. What is refused stays in the box, with the reason beneath. */
export function NumberBox({ label, unit, min, max, value, onChange, onRefusal }: Props) {
  const id = useId();
  // A draft belongs to the value that it was typed over, so a slider clears it.
  const [draft, setDraft] = useState<{ over: number; text: string; error?: string } | null>(null);
  if (draft && draft.over !== value) setDraft(null);
  const isRefused = draft?.error !== undefined;
  useEffect(() => onRefusal?.(isRefused), [onRefusal, isRefused]);
  const commit = () => {
    if (!draft) return;
    const number = parseTypedNumber(draft.text);
    if (number !== null && number >= min && number <= max) {
      setDraft(null);
      onChange(number);
      return;
    }
    const range = `${number === null ? "a number " : ""}between ${min} and ${max} ${unit}`;
    setDraft({ ...draft, error: `${label} is ${quote(number ?? draft.text)}; it must be ${range}` });
  };
  return (
    <>
      <span className="number">
        <input
          type="text"
          // A phone's decimal keypad has no minus sign.
          inputMode={min < 0 ? "text" : "decimal"}
          autoComplete="off"
          aria-label={unit ? `${label} in ${unit}` : `${label} value`}
          aria-invalid={isRefused}
          aria-describedby={draft?.error && id}
          value={draft?.text ?? String(Number(value.toPrecision(6)))}
          onChange={({ target }) => setDraft({ over: value, text: target.value })}
          onFocus={({ target }) => target.select()}
          onBlur={commit}
          onKeyDown={({ key }) => (key === "Enter" ? commit() : key === "Escape" && setDraft(null))}
        />
        <span className="unit">{unit}</span>
      </span>
      {draft?.error && (
        <p id={id} role="alert" className="problem">
          {draft.error}
        </p>
      )}
    </>
  );
}
