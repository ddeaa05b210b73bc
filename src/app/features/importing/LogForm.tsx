import { useMemo } from "react";
import { UNITS } from "../../../files/tables/headers.ts";
import { firstValues } from "../../../files/tables/table.ts";
import { GaitLog } from "../../../logs/GaitLog.ts";
import { logMappingFor, unitOfTarget } from "../../../logs/mapping.ts";
import type { Target } from "../../../logs/targets.ts";
import { CONTACTS } from "../../../logs/targets.ts";
import { InputError } from "../../../scenario/errors.ts";
import { signalsOf } from "../../../simulation/signals.ts";
import { usePlayback, usePlayground, useRobot } from "../../kit/context.ts";
import { Fold } from "../../kit/controls/Fold.tsx";
import { Plot } from "../../kit/plots/Plot.tsx";
import { tried } from "../../kit/tried.ts";
import type { FormProps } from "./ColumnChoice.tsx";
import { ColumnChoice, TimeRow } from "./ColumnChoice.tsx";
import { Outcome } from "./Outcome.tsx";
import { openLogOf } from "./openData.ts";
import { sparkline } from "./previews.ts";

const UNITS_FOR: Record<string, object> = { m: UNITS.length, rad: UNITS.angle };
const MAIN = /^(support|x|y|Lx|Ly)$/;
const FOLDED = {
  "Joint angles": /^joint\./,
  Torques: /^torque\./,
  "Torso and deck": /^(torso|deck)\./,
  "Foot contacts": /Contact$/,
};
const ROWS_PREVIEWED = 600;

export function LogForm({ table, said, say, onUse }: FormProps) {
  const { commands } = usePlayground();
  const robot = useRobot();
  const biped = usePlayback(({ scenario }) => scenario.biped);
  const targets: Target[] = [...signalsOf(robot).all.map(({ name }) => name), ...CONTACTS];
  const found = useMemo(() => tried(() => logMappingFor(table, said, robot)), [table, said, robot]);
  const log = useMemo(
    () => (found instanceof InputError ? found : tried(() => new GaitLog(table, found, biped))),
    [table, found, biped],
  );
  const mapping = found instanceof InputError ? {} : found;
  const among = (pattern: RegExp) => targets.filter((name) => pattern.test(name));
  const rows = (pattern: RegExp) =>
    among(pattern).map((name) => (
      <ColumnChoice
        key={name}
        table={table}
        target={name}
        units={Object.keys(UNITS_FOR[unitOfTarget(robot, name)] ?? {})}
        choice={mapping[name]}
        say={say}
      >
        {mapping[name] && (
          <div className="channel">
            <Plot
              className="plot sparkline"
              figure={sparkline(firstValues(table.columns[mapping[name].column].values, ROWS_PREVIEWED))}
              label={`The start of ${name}`}
            />
          </div>
        )}
      </ColumnChoice>
    ));
  const play = (log: GaitLog) => {
    onUse();
    commands.openLog(openLogOf({ table, mapping, biped }, log));
  };
  return (
    <>
      <p className="hint">
        x and y are the CoM from the support foot. Lx and Ly are angular momenta about that foot, in kg·m²/s. With{" "}
        {robot.name}'s joint angles and its torso's pose, they are worked out for you.
      </p>
      <div className="scrolls matches">
        <TimeRow table={table} choice={mapping.time} say={say} />
        {rows(MAIN)}
        {Object.entries(FOLDED).map(([title, pattern]) => (
          <Fold key={title} title={title} status={`${among(pattern).filter((name) => mapping[name]).length} matched`}>
            {rows(pattern)}
          </Fold>
        ))}
      </div>
      <Outcome result={log} action="Play the log" say={say} onUse={play} />
    </>
  );
}
