// What a goal can be set on: a result's metrics, and a few figures of its last landing.

import { capturePoint, deckLead } from "../../alip/capture.ts";
import { fallRate } from "../../alip/pendulum.ts";
import type { Footing } from "../../measure/footing.ts";
import type { Landing } from "../../measure/landing.ts";
import type { Metrics } from "../../measure/metrics.ts";
import { pivotHeightOf } from "../../simulation/model.ts";
import type { Result } from "../../simulation/result.ts";
import { Timeline } from "../../timeline/Timeline.ts";

export interface Measure {
  label: string;
  unit: string;
  /** Null where the run does not measure it. */
  read(result: Result): number | null;
}

/** The times of a lost footing are left out: a run that keeps it has none, and so could meet no goal on them. */
type Metric = Exclude<keyof Metrics, keyof Footing>;

const METRICS: Record<Metric, [label: string, unit: string]> = {
  speedError: ["Speed error", "m/s"],
  meanSpeed: ["Mean speed", "m/s"],
  narrowestStep: ["Narrowest step", "m"],
  pathError: ["Distance from the path", "m"],
  momentumError: ["Momentum error, with its sign", "kg·m²/s"],
  edgeMargin: ["Room to the treadmill's edge", "m"],
  comHeightError: ["CoM height error", "m"],
  swingError: ["Swing foot error", "m"],
  swingErrorPeak: ["Largest swing foot error", "m"],
  swingAngleError: ["Swing foot angle error", "rad"],
  margin: ["Least margin", "m"],
  pushMargin: ["Least margin, as a push", "N"],
  recoveredSteps: ["Steps that recovery changed", ""],
};

function forwardAt({ scenario }: Result, { time, x, Ly }: Landing) {
  const timeline = new Timeline(scenario);
  const { settings, deck } = timeline.epoch(timeline.indexAt(time));
  const height = settings.robot.comHeight - pivotHeightOf(scenario);
  const [velocity, rate] = [Ly / (settings.robot.mass * height), fallRate(height)];
  return { velocity, capture: capturePoint({ offset: x, velocity }, rate, deckLead(deck.x, rate, time)) };
}

const ofLanding = (
  label: string,
  unit: string,
  at: number,
  read: (result: Result, landing: Landing) => number,
): Measure => ({
  label,
  unit,
  read: (result) => (result.landings.length ? read(result, result.landings.at(at) as Landing) : null),
});

const ofMetrics = Object.entries(METRICS).map(([name, [label, unit]]) => [
  name,
  { label, unit, read: ({ metrics }: Result) => metrics[name as Metric] },
]);

export const MEASURES = {
  ...(Object.fromEntries(ofMetrics) as Record<Metric, Measure>),
  firstFoothold: ofLanding("First foothold, ahead of the CoM", "m", 0, (_, { stepX, x }) => stepX - x),
  lastSpeed: ofLanding("Speed at the last landing", "m/s", -1, (result, last) => forwardAt(result, last).velocity),
  lastCapture: ofLanding(
    "Capture point at the last landing",
    "m",
    -1,
    (result, last) => forwardAt(result, last).capture,
  ),
};

export type MeasureName = keyof typeof MEASURES;
