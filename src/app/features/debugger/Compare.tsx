import { DEGREE } from "../../../math/scalars.ts";
import type { Scenario } from "../../../scenario/schema.ts";
import { type Metrics, stepMetrics } from "../../../simulation/metrics.ts";
import { AT } from "../../../simulation/signals.ts";
import { usePicture, usePlayground, useRunNames, useWork } from "../../kit/context.ts";
import { shown } from "../../kit/controls/shown.ts";
import type { Track } from "../../player/Track.ts";
import { lastChangeBefore } from "../../workspace/edits.ts";
import type { Comparison } from "../../workspace/Workspace.ts";
import { PENDULUM_STATES } from "./layouts.ts";
import { TimePlotCard } from "./PlotCard.tsx";

const METRICS: [string, keyof Metrics, number][] = [
  ["Speed error (m/s)", "speedError", 1],
  ["Mean speed (m/s)", "meanSpeed", 1],
  ["Narrowest step (m)", "narrowestStep", 1],
  ["Least margin (m)", "margin", 1],
  ["CoM height error (mm)", "comHeightError", 1000],
  ["Swing foot error (mm)", "swingError", 1000],
  ["Swing foot error (°)", "swingAngleError", 1 / DEGREE],
];

const [, MOMENTUM, , SIDEWAYS_MOMENTUM] = PENDULUM_STATES;

function nameOf(comparison: Comparison, { planner, model, gait }: Scenario): string {
  if (comparison.kind === "before") return `Before the change at ${comparison.time.toFixed(2)} s`;
  if (comparison.kind === "model") return model === "full" ? "The pendulum" : "Full physics";
  if (comparison.kind === "recovery") return gait.recovery === "none" ? "With recovery" : "Without recovery";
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
  const { player, commands, view } = usePlayground();
  const { walk, comparison, log } = useWork((workspace) => workspace);
  const changeTime = usePicture(() => lastChangeBefore(walk.scenario, player.now));
  usePicture(() => player.shown.map(({ frame, hasFallen }) => `${frame[AT.step]} ${hasFallen}`).join());
  const isKept = comparison?.kind === "kept";
  const isRobot = comparison?.kind === "robot";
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
      onClick={() => commands.compare(offered?.kind === comparison?.kind ? null : offered)}
    >
      {offered ? nameOf(offered, walk.scenario) : "Before a change"}
    </button>
  );
  return (
    <>
      <div className="buttons toolbar toggles">
        {log ? (
          <button type="button" aria-pressed={log.isCompared} onClick={() => commands.compareLog(!log.isCompared)}>
            The simulation
          </button>
        ) : (
          <>
            {offer({ kind: "baseline" })}
            {offer({ kind: "model" })}
            {offer({ kind: "recovery" })}
            {offer(before)}
            <button
              type="button"
              aria-pressed={isKept}
              onClick={() => (isKept ? commands.compare(null) : view.showDialog("kept"))}
            >
              A kept run{!isKept && "…"}
            </button>
            <button
              type="button"
              aria-pressed={isRobot}
              onClick={() => (isRobot ? commands.compare(null) : view.showDialog("robots"))}
            >
              Another robot{!isRobot && "…"}
            </button>
          </>
        )}
      </div>
      {player.other ? (
        <div className="drawer-body beside">
          <div className="plot-grid">
            <TimePlotCard plot={MOMENTUM} />
            <TimePlotCard plot={SIDEWAYS_MOMENTUM} />
          </div>
          <Figures tracks={player.shown} />
        </div>
      ) : (
        <p className="drawer-body hint">
          Choose a second run. It walks beside this one on the same clock, and is drawn in every plot. One that is made
          from this run meets the same pushes.
        </p>
      )}
    </>
  );
}
