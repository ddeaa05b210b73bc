import { DEGREE } from "../../math/scalars.ts";
import type { Scenario } from "../../scenario/schema.ts";
import { type Metrics, stepMetrics } from "../../simulation/metrics.ts";
import { AT } from "../../simulation/signals.ts";
import { shown } from "../controls/shown.ts";
import { compare } from "../run/actions.ts";
import { lastChangeBefore } from "../run/edits.ts";
import { useRunNames } from "../run/names.ts";
import { comparedRun, now, run, shownRuns } from "../run/playback.ts";
import type { Track } from "../run/Track.ts";
import { usePicture } from "../run/usePicture.ts";
import { type Comparison, useStore } from "../store.ts";
import { LAYOUTS } from "./layouts.ts";
import { TimePlotCard } from "./PlotCard.tsx";
import type { TimePlot } from "./timePlot.ts";

const METRICS: [string, keyof Metrics, number][] = [
  ["Speed error (m/s)", "speedError", 1],
  ["Mean speed (m/s)", "meanSpeed", 1],
  ["Narrowest step (m)", "narrowestStep", 1],
  ["CoM height error (mm)", "comHeightError", 1000],
  ["Swing foot error (mm)", "swingError", 1000],
  ["Swing foot error (°)", "swingAngleError", 1 / DEGREE],
];

const [, MOMENTUM, , SIDEWAYS_MOMENTUM] = LAYOUTS["Pendulum states"] as TimePlot[];

function nameOf(comparison: Comparison, { planner, model }: Scenario): string {
  if (comparison.kind === "before") return `Before the change at ${comparison.time.toFixed(2)} s`;
  if (comparison.kind === "model") return model === "full" ? "The pendulum" : "Full physics";
  return planner === "static" ? "The drs planner" : "The baseline planner";
}

function Figures({ tracks }: { tracks: Track[] }) {
  const names = useRunNames();
  const metrics = tracks.map((track) => stepMetrics(track.recentSteps(Infinity)));
  const measured = METRICS.filter(([, key], i) => i < 3 || metrics.some((each) => each[key] !== null));
  const rows: [string, string[]][] = [
    [
      "Outcome",
      tracks.map(({ fall, hasFallen }) => (fall && hasFallen ? `fell at ${fall.time.toFixed(2)} s` : "walking")),
    ],
    ...measured.map(([label, key, scale]): [string, string[]] => [
      label,
      metrics.map((each) => shown(scale * (each[key] ?? Number.NaN))),
    ]),
    ["Place on the deck, x (m)", tracks.map(({ frame }) => shown(frame[AT["place.x"]], 2))],
    ["Place on the deck, y (m)", tracks.map(({ frame }) => shown(frame[AT["place.y"]], 2))],
  ];
  return (
    <table className="figures" aria-label="Metrics side by side">
      <thead>
        <tr>
          <th scope="col">Up to the cursor</th>
          <th scope="col">{names?.[0]}</th>
          <th scope="col">
            <i className="swatch other" /> {names?.[1]}
          </th>
        </tr>
      </thead>
      <tbody>
        {rows.map(([label, [first, second = "–"]]) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            <td>{first}</td>
            <td>{second}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Compare() {
  const { scenario, comparison, log } = useStore();
  const changeTime = usePicture(() => lastChangeBefore(run.scenario, now()));
  usePicture(
    () => `${run.frame[AT.step]} ${run.hasFallen} ${comparedRun()?.frame[AT.step]} ${comparedRun()?.hasFallen}`,
  );
  if (log) return <p className="drawer-body hint">Close the log to compare two simulations.</p>;
  const before =
    comparison?.kind === "before"
      ? comparison
      : changeTime === null
        ? null
        : ({ kind: "before", time: changeTime } as const);
  const offer = (offered: Comparison | null) => (
    <button
      type="button"
      disabled={!offered}
      aria-pressed={offered !== null && offered.kind === comparison?.kind}
      onClick={() => compare(offered?.kind === comparison?.kind ? null : offered)}
    >
      {offered ? nameOf(offered, scenario) : "Before a change"}
    </button>
  );
  return (
    <>
      <div className="buttons toolbar toggles">
        {offer({ kind: "baseline" })}
        {offer({ kind: "model" })}
        {offer(before)}
      </div>
      {comparison ? (
        <div className="drawer-body beside">
          <div className="plot-grid">
            <TimePlotCard plot={MOMENTUM} />
            <TimePlotCard plot={SIDEWAYS_MOMENTUM} />
          </div>
          <Figures tracks={shownRuns()} />
        </div>
      ) : (
        <p className="drawer-body hint">
          Choose a second run. It walks beside this one on the same deck and clock, meets the same pushes, and is drawn
          in every plot.
        </p>
      )}
    </>
  );
}
