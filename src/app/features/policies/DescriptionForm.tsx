import { ArrowUp, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import {
  hasClock,
  type PolicyDescription,
  sizeOf,
  TERMS,
  type Term,
  type TermName,
} from "../../../control/policy/description.ts";
import type { Robot } from "../../../robots/robot.ts";
import { parseTypedNumber } from "../../../scenario/numbers.ts";
import { IconButton } from "../../kit/controls/IconButton.tsx";

/** A number, a name, or a list of either with spaces or ", " between. What is wrong with it is said below the form. */
function Entry({
  label,
  value,
  hint,
  isList,
  onChange,
}: {
  label: string;
  value: unknown;
  hint?: string;
  isList?: boolean;
  onChange(value: never): void;
}) {
  const [typed, setTyped] = useState<string | null>(null);
  const values = [value ?? []].flat();
  const change = (text: string) => {
    const words = text
      .replace(/[[\]"']/g, " ")
      .split(/,?[\s;]+/)
      .flatMap((word) => (parseTypedNumber(word) === null ? word.split(",") : word))
      .filter(Boolean);
    const read = words.map((word) => parseTypedNumber(word) ?? word);
    setTyped(text);
    onChange((read.length > 1 || (isList && read.length > 0) ? read : read[0]) as never);
  };
  return (
    <input
      type="text"
      autoComplete="off"
      spellCheck={false}
      aria-label={label}
      placeholder={hint}
      value={typed ?? (new Set(values).size === 1 && !isList ? `${values[0]}` : values.join(", "))}
      onChange={({ target }) => change(target.value)}
      onBlur={() => setTyped(null)}
    />
  );
}

const Row = ({ name, children }: { name: string; children: ReactNode }) => (
  <div>
    <span className="muted">{name}</span>
    {children}
  </div>
);

interface Props {
  draft: PolicyDescription;
  robot: Robot | null;
  /** How many joints it drives, and how many inputs its network takes. */
  joints: number;
  wanted: number;
  onChange(draft: PolicyDescription): void;
}

export function DescriptionForm({ draft, robot, joints, wanted, onChange }: Props) {
  const { observations: terms } = draft;
  const setTerms = (observations: Term[]) => onChange({ ...draft, observations });
  const entry = (key: keyof PolicyDescription, label: string, hint?: string) => (
    <Row name={label}>
      <Entry
        label={label}
        value={draft[key]}
        hint={hint}
        isList={key === "joints"}
        onChange={(value) => onChange({ ...draft, [key]: value })}
      />
    </Row>
  );
  const sizes = terms.map((term) =>
    /^[\d,]{1,400}$/.test(`${term.history ?? 1}`) && !(Number(term.history) > 1000)
      ? sizeOf({ ...term, history: term.history ?? 1 }, joints)
      : 0,
  );
  const before = (i: number) => sizes.slice(0, i).reduce((sum, size) => sum + size, 0);
  const keyframes = Object.keys(robot?.written?.keyframes ?? {});
  const add = (term: TermName) =>
    setTerms([...terms, { term, scale: 1, history: 1, ...(hasClock(term) && { frequency: 1.5, offsets: [0] }) }]);
  return (
    <div className="description">
      <table className="terms">
        <thead>
          <tr>
            <th>Observation</th>
            <th>Scale</th>
            <th>History</th>
            <th>Inputs</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {terms.map((term, i) => {
            const own = (key: keyof Term, label: string) => (
              <Entry
                label={`${label} of ${term.term}`}
                value={term[key]}
                isList={key === "offsets"}
                onChange={(value) => setTerms(terms.with(i, { ...term, [key]: value }))}
              />
            );
            return (
              // biome-ignore lint/suspicious/noArrayIndexKey: a term may come twice, and is known by its place.
              <tr key={i}>
                <th scope="row" title={TERMS[term.term]}>
                  {term.term}
                  {hasClock(term.term) && (
                    <span className="clock hint">
                      {own("frequency", "Frequency")} Hz, offsets {own("offsets", "Offsets")}
                    </span>
                  )}
                </th>
                <td>{own("scale", "Scale")}</td>
                <td>{own("history", "History")}</td>
                <td>{draft.historyBy === "time" ? sizes[i] : `${before(i)}–${before(i + 1) - 1}`}</td>
                <td>
                  {i > 0 && (
                    <IconButton
                      icon={ArrowUp}
                      label={`Move ${term.term} up`}
                      onClick={() => setTerms(terms.with(i, terms[i - 1]).with(i - 1, term))}
                    />
                  )}
                  <IconButton icon={X} label={`Remove ${term.term}`} onClick={() => setTerms(terms.toSpliced(i, 1))} />
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <div className="buttons">
        <select aria-label="Add a term" value="" onChange={({ target }) => add(target.value as TermName)}>
          <option value="" disabled>
            Add a term…
          </option>
          {Object.keys(TERMS).map((term) => (
            <option key={term}>{term}</option>
          ))}
        </select>
        <strong role="status">
          {before(terms.length)} of the network's {wanted} inputs
        </strong>
      </div>
      <div className="entries">
        <Row name="History by">
          <select
            aria-label="History by"
            value={draft.historyBy ?? "term"}
            onChange={({ target }) => onChange({ ...draft, historyBy: target.value as "term" })}
          >
            <option value="term">Term, as Isaac Lab lays it</option>
            <option value="time">Time, as legged_gym does</option>
          </select>
        </Row>
        {entry("rate", "Rate, Hz")}
        {entry("timestep", "Time step, s", "The model's own")}
        {entry("joints", "Joints", "The model's motors, in order")}
        {entry("rest", "Rest", keyframes.length ? `Angles, or ${keyframes.join(" or ")}` : "An angle for each joint")}
        {entry("imu", "IMU", "The root body")}
        {entry("actionScale", "Action scale")}
        {entry("stiffness", "Stiffness", "The model's own servos")}
        {entry("damping", "Damping", "The model's own servos")}
      </div>
    </div>
  );
}
