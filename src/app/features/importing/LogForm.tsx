import { useMemo, useState } from "react";
import { timeIn } from "../../../files/csv/clock.ts";
import { UNITS } from "../../../files/csv/headers.ts";
import type { Table } from "../../../files/csv/table.ts";
import { GaitLog } from "../../../logs/GaitLog.ts";
import { guessMapping, unitFor } from "../../../logs/mapping.ts";
import { SIGNALS } from "../../../simulation/signals.ts";
import { usePlayground } from "../../kit/context.ts";
import { Fold } from "../../kit/controls/Fold.tsx";
import { ColumnChoice } from "./ColumnChoice.tsx";
import { Outcome, tried } from "./Outcome.tsx";
import { openLogOf } from "./openCsv.ts";

const UNITS_FOR: Record<string, object> = { s: UNITS.time, m: UNITS.length, rad: UNITS.angle };
const MAIN = /^(time|support|x|y|Lx|Ly)$/;
const FOLDED = { "Joint angles": /^joint\./, Torques: /^torque\./, "Torso and deck": /^(torso|deck)\./ };

export function LogForm({ file, table }: { file: File; table: Table }) {
  const { commands } = usePlayground();
  const [mapping, setMapping] = useState(() => guessMapping(table));
  const log = useMemo(() => tried(() => new GaitLog(table, mapping)), [table, mapping]);
  const among = (pattern: RegExp) => SIGNALS.filter(({ name }) => pattern.test(name));
  const rows = (pattern: RegExp) => (
    <table className="matching">
      <tbody>
        {among(pattern).map(({ name, unit }) => (
          <ColumnChoice
            key={name}
            table={table}
            label={name}
            units={Object.keys(UNITS_FOR[unit] ?? {})}
            choice={mapping[name]}
            guess={(column) =>
              name === "time" ? timeIn(table, column) : { column, unit: unitFor(table.columns[column], unit) }
            }
            onChange={(choice) => setMapping({ ...mapping, [name]: choice })}
          />
        ))}
      </tbody>
    </table>
  );
  return (
    <>
      <p className="hint">
        x and y are the CoM from the support foot. Lx and Ly are angular momenta about that foot, in kg·m²/s.
      </p>
      <div className="scrolls">
        {rows(MAIN)}
        {Object.entries(FOLDED).map(([title, pattern]) => (
          <Fold
            key={title}
            title={title}
            status={`${among(pattern).filter(({ name }) => mapping[name]).length} matched`}
          >
            {rows(pattern)}
          </Fold>
        ))}
      </div>
      <Outcome
        result={log}
        action="Play the log"
        onUse={(log) => commands.openLog(openLogOf({ file, mapping }, log))}
      />
    </>
  );
}
