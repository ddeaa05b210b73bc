import { memo } from "react";
import type { XY } from "../../../math/vectors.ts";
import type { StepRecord } from "../../../measure/landing.ts";
import { otherSide } from "../../../robots/sides.ts";
import { AT, FRAME_RATE, type SignalName } from "../../../simulation/signals.ts";
import { INSTANT } from "../../../timeline/Timeline.ts";
import { usePicture, usePlayback, usePlayer } from "../../kit/context.ts";
import { shown } from "../../kit/controls/shown.ts";
import { Term } from "../../kit/controls/Term.tsx";
import { REASONS } from "../../kit/reasons.ts";
import { selectStep } from "../../player/cursor.ts";

/** A momentum that is this far from its prediction, kg·m²/s, is marked. */
const SURPRISE = 2;

const bringIntoView = (row: HTMLElement | null) => row?.scrollIntoView({ block: "nearest" });

interface RowProps {
  step: StepRecord;
  atCursor: boolean;
  /** False for a log that holds no plans, and once its lift-off, where the plan is read, has left the history. */
  hasPlan: boolean;
}

const Row = memo(({ step, atCursor, hasPlan }: RowProps) => {
  const player = usePlayer();
  const { run } = player;
  const liftOff = run.history.indexAt(step.time - step.duration + 0.999 / FRAME_RATE);
  const planned = (name: SignalName) => (hasPlan ? run.history.value(liftOff, AT[name]) : Number.NaN);
  const foot = otherSide(step.support);
  const momentum = (name: "Lx" | "Ly") => (
    <>
      <td className="muted">{shown(planned(`predicted.${name}`), 2)}</td>
      <td className={Math.abs(planned(`predicted.${name}`) - step[name]) > SURPRISE ? "surprise" : ""}>
        {shown(step[name], 2)}
      </td>
    </>
  );
  return (
    <tr
      aria-current={atCursor}
      ref={atCursor ? bringIntoView : undefined}
      onClick={() => selectStep(player, step.index)}
    >
      <th scope="row">
        <button type="button" aria-label={`Explain landing ${step.index + 1}`}>
          {step.index + 1}
        </button>
      </th>
      <td>{shown(step.time, 2)}</td>
      <td>
        <i className={`swatch ${foot}`} /> {foot}
        {step.recovered !== "kept" && <span className="recovered">{step.recovered}</span>}
      </td>
      <td className="muted">{shown(planned("planned.x"))}</td>
      <td>{shown(step.foothold.x)}</td>
      <td className="muted">{shown(planned("planned.y"))}</td>
      <td>{shown(step.foothold.y)}</td>
      {momentum("Ly")}
      {momentum("Lx")}
    </tr>
  );
});

const FOOTHOLD = "Where on the deck the foot was to land, as planned when it lifted, and where it did.";
const MOMENTUM =
  "The momentum at this landing, as predicted when the foot lifted, and as it was. A surprise is marked.";
const COLUMNS = [
  ["Foot x (m)", "planned", FOOTHOLD],
  ["Foot y (m)", "planned", FOOTHOLD],
  ["Ly (kg·m²/s)", "predicted", MOMENTUM],
  ["Lx (kg·m²/s)", "predicted", MOMENTUM],
];

function Explanation({ step }: { step: StepRecord | undefined }) {
  if (!step) return <p className="hint">Select a landing to see why the foot went there.</p>;
  const { reasons } = step;
  if (Number.isNaN(step.wish.x))
    return (
      <p className="hint">
        Only a planner says why a foot went where it did. Stability can fit a law to these landings.
      </p>
    );
  const cells = ({ x, y }: XY) => (
    <>
      <td>{shown(x)}</td>
      <td>{shown(y)}</td>
    </>
  );
  return (
    <table className="figures" aria-label="Why the foot went there">
      <thead>
        <tr>
          <th scope="col">Why landing {step.index + 1} went there</th>
          <th scope="col">ahead (m)</th>
          <th scope="col">left (m)</th>
        </tr>
      </thead>
      <tbody>
        {reasons &&
          REASONS.map(({ part, name, colour }) => (
            <tr key={part}>
              <th scope="row">
                <i className="swatch" style={{ borderColor: `var(--${colour})` }} /> {name}
              </th>
              {cells(reasons[part])}
            </tr>
          ))}
        <tr className="total">
          <th scope="row">The planner's step</th>
          {cells(step.wish)}
        </tr>
        <tr>
          <th scope="row">
            {step.recovered === "kept" ? "The step that was taken" : `As recovery ${step.recovered} it`}
          </th>
          {cells({ x: step.stepX, y: step.stepY })}
        </tr>
      </tbody>
    </table>
  );
}

export function Steps() {
  const { run } = usePlayer();
  usePicture(() => run.steps.at(-1));
  const atCursor = usePicture(() => Math.min(run.frame[AT.step], run.steps.at(-1)?.index ?? 0));
  const isPlanned = !run.replay?.log.isDerived || run.replay.log.given.has("planned.x");
  const selected = usePlayback((state) => state.selectedStep);
  return (
    <div className="drawer-body beside">
      <div className="scrolls">
        <table className="figures steps" aria-label="Landings">
          <thead>
            <tr>
              {["Landing", "Time (s)", "Foot"].map((name) => (
                <th key={name} scope="col" rowSpan={2}>
                  {name}
                </th>
              ))}
              {COLUMNS.map(([name, , help]) => (
                <th key={name} scope="colgroup" colSpan={2}>
                  <Term help={help}>{name}</Term>
                </th>
              ))}
            </tr>
            <tr>
              {COLUMNS.flatMap(([name, expected]) =>
                [expected, "actual"].map((kind) => (
                  <th key={name + kind} scope="col" className="muted">
                    {kind}
                  </th>
                )),
              )}
            </tr>
          </thead>
          <tbody>
            {run.steps.map((step) => (
              <Row
                key={step.index}
                step={step}
                atCursor={step.index === atCursor}
                hasPlan={isPlanned && step.time - step.duration >= run.history.startTime - INSTANT}
              />
            ))}
          </tbody>
        </table>
      </div>
      <Explanation step={selected === null ? undefined : run.landing(selected)} />
    </div>
  );
}
