import type { ReactNode } from "react";
import type { Corrections } from "../../../files/tables/corrections.ts";
import { UNITS } from "../../../files/tables/headers.ts";
import { RATES } from "../../../files/tables/limits.ts";
import type { Choice, Table } from "../../../files/tables/table.ts";
import type { TimeChoice } from "../../../files/tables/timeColumns.ts";
import { ROWS } from "../../../files/tables/timeColumns.ts";
import type { Biped } from "../../../scenario/bipedSchema.ts";
import { NumberBox } from "../../kit/controls/NumberBox.tsx";

/** What the two forms are given. */
export interface FormProps {
  /** The robot whose log it is taken for. */
  biped: Biped | null;
  table: Table;
  said: Corrections;
  say(more: Corrections): void;
  onUse(): void;
}

interface Props extends Pick<FormProps, "table" | "say"> {
  target: string;
  label?: string;
  /** The units that it may be in. With none, there is nothing to choose. */
  units: readonly string[];
  choice: Choice | undefined;
  /** What else it may come from than a column: the name that is said, and how that is shown. */
  other?: { column: number; name: string; title: string };
  /** What goes at the end of the row. */
  children?: ReactNode;
}

/** One row of the matching table: a column and its unit. */
export function ColumnChoice({ table, target, label = target, units, choice, other, say, children }: Props) {
  const isColumn = choice && choice.column >= 0;
  return (
    <div className="match">
      <span className="target">{label}</span>
      <select
        aria-label={`Column for ${label}`}
        value={isColumn ? choice.column + 1 : choice?.column === other?.column && other ? other.name : "none"}
        // A unit that was said of the last column says nothing of this one.
        onChange={(event) => say({ columns: { [target]: event.target.value }, units: { [target]: "" } })}
      >
        <option value="none">None</option>
        {other && <option value={other.name}>{other.title}</option>}
        {table.columns.map(({ header }, i) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: headers may repeat, and columns never move.
          <option key={i} value={i + 1}>
            {header}
          </option>
        ))}
      </select>
      {isColumn && units.length > 0 && (
        <select
          aria-label={`Unit of ${label}`}
          value={choice.unit}
          onChange={(event) => say({ units: { [target]: event.target.value } })}
        >
          {!units.includes(choice.unit) && <option value={choice.unit}>{choice.unit || "?"}</option>}
          {units.map((unit) => (
            <option key={unit}>{unit}</option>
          ))}
        </select>
      )}
      {children}
    </div>
  );
}

const USUAL_RATE = 100;

/** A column of time, or a rate in its place. */
export function TimeRow({ choice, say, ...rest }: Pick<Props, "table" | "say"> & { choice: TimeChoice | undefined }) {
  const isCounted = choice?.rate !== undefined;
  const sayTime = ({ columns, units }: Corrections) => {
    const isRate = columns?.time === "rate";
    say(
      columns
        ? { columns: isRate ? { time: "none" } : columns, units, rate: isRate ? USUAL_RATE : undefined }
        : { units },
    );
  };
  return (
    <ColumnChoice
      {...rest}
      target="time"
      units={Object.keys(UNITS.time)}
      choice={isCounted ? { column: ROWS, unit: "" } : choice}
      other={{ column: ROWS, name: "rate", title: "A steady rate" }}
      say={sayTime}
    >
      {choice?.rate && (
        <div className="rate">
          <NumberBox
            label="Sample rate"
            unit="Hz"
            min={RATES.least}
            max={RATES.most}
            value={choice.rate}
            onChange={(rate) => say({ rate })}
          />
        </div>
      )}
    </ColumnChoice>
  );
}
