import { type LastSteps, lastStepsOf, RECENT_STEPS } from "../../../measure/metrics.ts";
import { AT } from "../../../simulation/signals.ts";
import { usePlayback, usePlayer } from "../../kit/context.ts";
import { Live } from "../../kit/controls/Live.tsx";
import { shown } from "../../kit/controls/shown.ts";
import { Term } from "../../kit/controls/Term.tsx";
import type { Track } from "../../player/Track.ts";

const recent = (metric: keyof LastSteps) => (run: Track) => shown(lastStepsOf(run.recentSteps(RECENT_STEPS))[metric]);

const READOUTS = {
  speed: {
    name: "Speed",
    unit: "m/s",
    help: `The CoM's mean forward speed over the deck in the last ${RECENT_STEPS} steps.`,
    read: recent("meanSpeed"),
  },
  error: {
    name: "Speed error",
    unit: "m/s",
    help: `How far the last ${RECENT_STEPS} steps ended from the desired momentum, on average, over mass × CoM height.`,
    read: recent("speedError"),
  },
  width: {
    name: "Step width",
    unit: "m",
    help: `The narrowest of the last ${RECENT_STEPS} steps. Under 0.08 m the legs cross.`,
    read: recent("narrowestStep"),
  },
  path: {
    name: "Path error",
    unit: "m",
    help: "How far the CoM is to the left of the walkway's middle, or away from the spot.",
    read: (run: Track) => shown(run.frame[AT.pathError]),
  },
};

export function Readouts() {
  const { run } = usePlayer();
  const onPath = usePlayback(({ settings }) => settings.path.follow !== "none");
  return (
    <dl className="readouts">
      {[READOUTS.speed, READOUTS.error, onPath ? READOUTS.path : READOUTS.width].map(({ name, unit, help, read }) => (
        <div key={name} data-readout={name}>
          <dt>
            <Term help={help}>{name}</Term>
          </dt>
          <dd>
            <Live read={() => read(run)} /> <span className="unit">{unit}</span>
          </dd>
        </div>
      ))}
    </dl>
  );
}
