import type { Choice } from "../../../files/csv/clock.ts";
import type { Table } from "../../../files/csv/table.ts";
import { rangeOf } from "../../kit/plots/axes.ts";
import { Plot } from "../../kit/plots/Plot.tsx";
import type { Figure } from "../../kit/plots/pen.ts";

const ROWS_PREVIEWED = 600;

const sparkline =
  (values: Float64Array): Figure =>
  (pen, { width, height }) => {
    const shown = Array.from(values.subarray(0, ROWS_PREVIEWED));
    const { min, max } = rangeOf(shown);
    const points = shown.flatMap((value, i) => [
      (i * width) / shown.length,
      2 + (height - 4) * ((max - value) / (max - min || 1)),
    ]);
    pen.line(points, { colour: pen.colours.accent });
  };

interface Props {
  table: Table;
  label: string;
  /** The units that it may be in. With none, there is nothing to choose. */
  units: readonly string[];
  choice: Choice | null | undefined;
  /** What is guessed of a newly chosen column. */
  guess(column: number): Choice;
  onChange(choice: Choice | undefined): void;
}

/** One row of the matching table: a column, its unit, and a preview of its start. */
export function ColumnChoice({ table, label, units, choice, guess, onChange }: Props) {
  return (
    <tr>
      <th scope="row">{label}</th>
      <td>
        <select
          aria-label={`Column for ${label}`}
          value={choice?.column ?? ""}
          onChange={({ target }) => onChange(target.value === "" ? undefined : guess(Number(target.value)))}
        >
          <option value="">None</option>
          {[...table.columns.keys()].map((column) => (
            <option key={column} value={column}>
              {table.columns[column].header}
            </option>
          ))}
        </select>
      </td>
      <td>
        {choice && units.length > 0 && (
          <select
            aria-label={`Unit of ${label}`}
            value={choice.unit}
            onChange={({ target }) => onChange({ ...choice, unit: target.value })}
          >
            {!units.includes(choice.unit) && <option value={choice.unit}>{choice.unit || "?"}</option>}
            {units.map((unit) => (
              <option key={unit}>{unit}</option>
            ))}
          </select>
        )}
      </td>
      <td>
        {choice && (
          <Plot
            className="plot sparkline"
            figure={sparkline(table.columns[choice.column].values)}
            label={`The start of ${label}`}
          />
        )}
      </td>
    </tr>
  );
}
