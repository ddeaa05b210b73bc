import { DEGREE } from "../../../math/scalars.ts";
import { lossesOf } from "../../../measure/footing.ts";
import { type Metrics, stepMetrics } from "../../../measure/metrics.ts";
import { frictionOn } from "../../../robots/robot.ts";
import { AT } from "../../../simulation/signals.ts";
import { usePicture, usePlayground, useRunNames, useWork } from "../../kit/context.ts";
import { shown } from "../../kit/controls/shown.ts";
import type { Run } from "../../player/Run.ts";
import { CompareChoice } from "./CompareChoice.tsx";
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

function outcomeOf({ fall, hasFallen, isBroken, lastTime }: Run): string {
  if (fall && hasFallen) return `fell at ${fall.time.toFixed(2)} s`;
  return isBroken ? `stopped at ${lastTime.toFixed(2)} s` : "walking";
}

/** Here a slip on the way to a fall counts too, or the other run would seem to have caused its own. */
function footingOf({ footing, time }: Run): string {
  const loss = lossesOf(footing, null).findLast((loss) => loss.time <= time);
  return loss ? `may ${loss.how} at ${loss.time.toFixed(2)} s` : "holds";
}

function Figures({ tracks }: { tracks: Run[] }) {
  const names = useRunNames();
  const metrics = tracks.map((track) => stepMetrics(track.recentSteps(Infinity)));
  const measured = METRICS.filter(([, key], i) => i < 3 || metrics.some((each) => each[key] !== null));
  const rows: [string, string[]][] = [
    ["Outcome", tracks.map(outcomeOf)],
    ...measured.map(([label, key, scale]): [string, string[]] => [
      label,
      metrics.map((each) => shown(scale * (each[key] ?? Number.NaN))),
    ]),
    ["Place on the deck, x (m)", tracks.map(({ frame }) => shown(frame[AT["place.x"]], 2))],
    ["Place on the deck, y (m)", tracks.map(({ frame }) => shown(frame[AT["place.y"]], 2))],
  ];
  if (tracks.some(({ lostFooting }) => lostFooting)) rows.splice(1, 0, ["A real foot", tracks.map(footingOf)]);
  const frictions = tracks.map(({ scenario, robot, replay }) => (replay ? null : frictionOn(scenario.deck, robot)));
  if (!frictions.includes(null) && new Set(frictions).size > 1) rows.splice(1, 0, ["Friction", frictions.map(String)]);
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
  const { player } = usePlayground();
  // The workspace brings the second run, and its frames and falls follow.
  useWork((workspace) => workspace);
  usePicture(() =>
    player.shown
      .map(
        ({ frame, fall, hasFallen, steps, isBroken }) =>
          `${isBroken} ${frame[AT.step]} ${hasFallen && fall?.time} ${steps.at(-1)?.x}`,
      )
      .join(),
  );
  return (
    <>
      <CompareChoice />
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
