import { useMemo } from "react";
import { UNITS } from "../../../files/tables/headers.ts";
import { firstValues } from "../../../files/tables/table.ts";
import { ALL_JOINTS } from "../../../logs/angleUnits.ts";
import { GaitLog } from "../../../logs/GaitLog.ts";
import { logMappingFor } from "../../../logs/mapping.ts";
import { WIDEST_SMOOTHING } from "../../../logs/smoothing.ts";
import { targetsOf, unitOfTarget } from "../../../logs/targets.ts";
import { robotOf } from "../../../robots/roster.ts";
import { InputError } from "../../../scenario/errors.ts";
import { usePlayground } from "../../kit/context.ts";
import { Fold } from "../../kit/controls/Fold.tsx";
import { NumberBox } from "../../kit/controls/NumberBox.tsx";
import { Segments } from "../../kit/controls/Segments.tsx";
import { Plot } from "../../kit/plots/Plot.tsx";
import { tried } from "../../kit/tried.ts";
import type { FormProps } from "./ColumnChoice.tsx";
import { ColumnChoice, TimeRow } from "./ColumnChoice.tsx";
import { Outcome } from "./Outcome.tsx";
import { openLogOf } from "./openData.ts";
import { sparkline } from "./previews.ts";

const UNITS_FOR: Record<string, object> = { m: UNITS.length, rad: UNITS.angle };
const MAIN = /^(support|x|y|Lx|Ly)$/;
const JOINTS = /^joint\./;
const FOLDED = {
  "Joint angles": JOINTS,
  "Joint speeds and gyro": /^(speed|gyro)\./,
  Torques: /^torque\./,
  "Torso and deck": /^(torso|deck)\./,
  "Foot contacts": /Contact$/,
};
const JOINT_UNITS = [
  ["rad", "Radians"],
  ["deg", "Degrees"],
] as const;
const ROWS_PREVIEWED = 600;

export function LogForm({ biped, table, said, say, onUse }: FormProps) {
  const { commands } = usePlayground();
  const robot = robotOf({ biped });
  const targets = targetsOf(robot);
  const found = useMemo(() => tried(() => logMappingFor(table, said, robot)), [table, said, robot]);
  const log = useMemo(
    () => (found instanceof InputError ? found : tried(() => new GaitLog(table, found, biped, said.smoothing))),
    [table, found, biped, said.smoothing],
  );
  const mapping = found instanceof InputError ? {} : found;
  const among = (pattern: RegExp) => targets.filter((name) => pattern.test(name));
  const rows = (pattern: RegExp) =>
    among(pattern).map((name) => (
      <ColumnChoice
        key={name}
        table={table}
        target={name}
        units={JOINTS.test(name) ? [] : Object.keys(UNITS_FOR[unitOfTarget(robot, name)] ?? {})}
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
    commands.openLog(openLogOf({ table, mapping, biped, smoothing: said.smoothing }, log));
  };
  return (
    <>
      <p className="hint">
        x and y are the CoM from the support foot. Lx and Ly are angular momenta about that foot, in kg·m²/s. With{" "}
        {robot.name}'s joint angles and its torso's orientation, they are worked out for you.
      </p>
      <div className="scrolls matches">
        <TimeRow table={table} choice={mapping.time} say={say} />
        {rows(MAIN)}
        {log instanceof GaitLog && log.isDerived && (
          <div className="match">
            <span className="target">smoothing</span>
            <div className="rate">
              <NumberBox
                label="Smoothing"
                unit="s"
                min={0}
                max={WIDEST_SMOOTHING}
                value={log.smoothing}
                onChange={(smoothing) => say({ smoothing })}
              />
            </div>
          </div>
        )}
        {Object.entries(FOLDED).map(([title, pattern]) => (
          <Fold key={title} title={title} status={`${among(pattern).filter((name) => mapping[name]).length} matched`}>
            {pattern === JOINTS && (
              <Segments
                label="Unit of the joints"
                options={JOINT_UNITS}
                value={among(JOINTS).flatMap((name) => mapping[name]?.unit ?? [])[0] ?? "rad"}
                onChange={(unit) => say({ units: { [ALL_JOINTS]: unit } })}
              />
            )}
            {rows(pattern)}
          </Fold>
        ))}
      </div>
      <Outcome result={log} action="Play the log" say={say} onUse={play} />
    </>
  );
}
