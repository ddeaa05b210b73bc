import { Trash2 } from "lucide-react";
import { EXERCISE_LIMITS } from "../../../../studies/exercises/exercise.ts";
import { measuredIn, type Verdict } from "../../../../studies/exercises/goals.ts";
import { MEASURES, type MeasureName } from "../../../../studies/exercises/measures.ts";
import { IconButton } from "../../../kit/controls/IconButton.tsx";

/** A goal as it is being typed. */
export interface GoalRow {
  metric: MeasureName;
  bound: "atLeast" | "atMost";
  value: string;
}

export const FIRST_GOAL: GoalRow = { metric: "speedError", bound: "atMost", value: "0.01" };

/** `untouched` is the verdict on doing nothing. */
export function GoalRows({
  rows,
  untouched,
  onChange,
}: {
  rows: GoalRow[];
  untouched: Verdict | null;
  onChange(rows: GoalRow[]): void;
}) {
  const edit = (i: number, key: keyof GoalRow) => ({
    value: rows[i][key],
    onChange: ({ target }: { target: { value: string } }) =>
      onChange(rows.with(i, { ...rows[i], [key]: target.value })),
  });
  return (
    <fieldset>
      <legend>Goals, beside staying up</legend>
      {[...rows.entries()].map(([i, { metric }]) => (
        <div key={i} className="goal-row">
          <select aria-label={`Metric of goal ${i + 1}`} {...edit(i, "metric")}>
            {Object.entries(MEASURES).map(([name, { label, unit }]) => (
              <option key={name} value={name}>
                {unit ? `${label} (${unit})` : label}
              </option>
            ))}
          </select>
          <select aria-label={`Bound of goal ${i + 1}`} {...edit(i, "bound")}>
            <option value="atLeast">at least</option>
            <option value="atMost">at most</option>
          </select>
          <input type="text" aria-label={`Value of goal ${i + 1}`} {...edit(i, "value")} />
          <IconButton icon={Trash2} label={`Remove goal ${i + 1}`} onClick={() => onChange(rows.toSpliced(i, 1))} />
          <span className="hint">
            {untouched?.goals[i]?.metric === metric && `With nothing changed: ${measuredIn(untouched.goals[i])}`}
          </span>
        </div>
      ))}
      <button
        type="button"
        disabled={rows.length >= EXERCISE_LIMITS.goals}
        onClick={() => onChange([...rows, FIRST_GOAL])}
      >
        Add a goal
      </button>
    </fieldset>
  );
}
