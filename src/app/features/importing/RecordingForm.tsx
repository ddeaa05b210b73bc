import { useMemo, useState } from "react";
import { NO_MOTION } from "../../../deck/ambient.ts";
import { DECK_AXES } from "../../../deck/deck.ts";
import { readClockOf, timeIn } from "../../../files/csv/clock.ts";
import { UNITS } from "../../../files/csv/headers.ts";
import type { Table } from "../../../files/csv/table.ts";
import { type Excerpt, excerptOf, onRecording } from "../../../recordings/excerpt.ts";
import { choiceFor, guessDeckMapping, unitsOf } from "../../../recordings/mapping.ts";
import { InputError } from "../../../scenario/errors.ts";
import { LIMITS } from "../../../scenario/limits.ts";
import { parseScenario } from "../../../scenario/parse.ts";
import { usePlayground } from "../../kit/context.ts";
import { NumberBox } from "../../kit/controls/NumberBox.tsx";
import { drawAxes, rangeOf, widened } from "../../kit/plots/axes.ts";
import { Plot } from "../../kit/plots/Plot.tsx";
import type { Figure } from "../../kit/plots/pen.ts";
import { ColumnChoice } from "./ColumnChoice.tsx";
import { Outcome, tried } from "./Outcome.tsx";

/** s. */
const USUAL_DURATION = 60;
const MOST_POINTS = 1500;

const LABELS = { x: "x, forward", y: "y, to the left", z: "z, up", roll: "roll", pitch: "pitch" };
const COLOURS = { x: "ink", y: "accent", z: "predicted", roll: "push", pitch: "muted" } as const;

const preview =
  ({ recording }: Excerpt): Figure =>
  (pen, box) => {
    const axes = DECK_AXES.filter((axis) => recording[axis].length > 0);
    const stride = Math.ceil(recording.time.length / MOST_POINTS);
    const thinned = (values: number[]) => values.filter((_, i) => i % stride === 0);
    const times = thinned(recording.time).map((time) => recording.start + time);
    const up = { ...widened(rangeOf(axes.flatMap((axis) => thinned(recording[axis]))), 1.1, 0.01), title: "m, rad" };
    const { area, x, y } = drawAxes(pen, box, { ...rangeOf(times), title: "time in the file (s)" }, up);
    for (const [i, axis] of axes.entries()) {
      const colour = pen.colours[COLOURS[axis]];
      pen.line(
        thinned(recording[axis]).flatMap((value, k) => [x(times[k]), y(value)]),
        { colour },
      );
      pen.text(axis, area.left + 30 * i, area.top + area.height + 26, { colour, bold: true });
    }
  };

export function RecordingForm({ table }: { table: Table }) {
  const { commands } = usePlayground();
  const [mapping, setMapping] = useState(() => guessDeckMapping(table));
  const clock = useMemo(() => tried(() => readClockOf(table, mapping.time ?? null)), [table, mapping.time]);
  const [start, setStart] = useState(0);
  const [chosenDuration, setDuration] = useState<number | null>(null);
  const length = clock instanceof InputError ? 0 : clock.times[clock.times.length - 1];
  const duration = chosenDuration ?? Math.max(0.01, Math.min(USUAL_DURATION, Math.floor(100 * (length - start)) / 100));
  const excerpt = useMemo(
    () => (clock instanceof InputError ? clock : tried(() => excerptOf(table, clock, mapping, { start, duration }))),
    [table, clock, mapping, start, duration],
  );
  const use = ({ recording }: Excerpt) => {
    const still = parseScenario({ ...commands.presentScenario(), ...NO_MOTION, pushes: [], duration });
    commands.openScenario(`opening ${table.name}`, onRecording(still, recording));
  };
  return (
    <>
      <div className="scrolls">
        <table className="matching">
          <tbody>
            {(["time", ...DECK_AXES] as const).map((target) => (
              <ColumnChoice
                key={target}
                table={table}
                label={target === "time" ? target : LABELS[target]}
                units={Object.keys(target === "time" ? UNITS.time : unitsOf(target))}
                choice={mapping[target]}
                guess={(column) => (target === "time" ? timeIn(table, column) : choiceFor(table, column, target))}
                onChange={(choice) => setMapping({ ...mapping, [target]: choice })}
              />
            ))}
          </tbody>
        </table>
      </div>
      <div className="buttons">
        From <NumberBox label="Start" unit="s" min={0} max={1e9} value={start} onChange={setStart} /> for
        <NumberBox label="Duration" unit="s" min={0.01} max={LIMITS.duration} value={duration} onChange={setDuration} />
        <span className="muted">of {length.toFixed(1)} s</span>
      </div>
      {!(excerpt instanceof InputError) && (
        <Plot className="plot preview" figure={preview(excerpt)} label="The deck's motion as it will be used" />
      )}
      <Outcome result={excerpt} action="Walk on it" onUse={use} />
    </>
  );
}
