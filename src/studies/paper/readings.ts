// The figures that the paper's results are compared by, each read from a run's result.
import { DEGREE, mean } from "../../math/scalars.ts";
import { type Metrics, SETTLING_LANDINGS } from "../../measure/metrics.ts";
import type { Result } from "../../simulation/result.ts";

export interface Reading {
  name: string;
  unit: string;
  decimals: number;
  /** Null if the run does not measure it. */
  read(result: Result): number | null;
}

/** m/s: this near to its steady speed, the robot has recovered from a push. */
const RECOVERED = 0.02;

const metric = (key: keyof Metrics, name: string, unit: string, decimals: number, scale = 1): Reading => ({
  name,
  unit,
  decimals,
  read: ({ metrics }) => (metrics[key] === null ? null : metrics[key] * scale),
});

const endSpeeds = ({ scenario: { robot }, landings }: Result) =>
  landings.map(({ Ly }) => Ly / (robot.mass * robot.comHeight));

/** Landings from the first push to the first of those that all end at the speed of the run's last. */
function stepsToRecover(result: Result): number {
  const speeds = endSpeeds(result);
  const pushed = result.landings.findIndex(({ time }) => time > result.scenario.pushes[0].time);
  const lastAstray = speeds.findLastIndex((speed) => Math.abs(speed - speeds[speeds.length - 1]) > RECOVERED);
  return lastAstray < pushed ? 0 : lastAstray - pushed + 2;
}

export const READINGS = {
  speedError: metric("speedError", "Speed error", "m/s", 4),
  drift: metric("meanSpeed", "Drift", "m/s", 3),
  momentumError: metric("momentumError", "Ly error", "kg·m²/s", 1),
  pathError: metric("pathError", "Path error", "m", 3),
  edgeMargin: metric("edgeMargin", "Edge margin", "m", 3),
  comHeightError: metric("comHeightError", "CoM height error", "cm", 2, 100),
  swingError: metric("swingError", "Swing error, mean", "cm", 2, 100),
  swingErrorPeak: metric("swingErrorPeak", "Swing error, peak", "cm", 2, 100),
  swingAngleError: metric("swingAngleError", "Swing angle error", "°", 2, 1 / DEGREE),
  endSpeed: {
    name: "End-of-step speed",
    unit: "m/s",
    decimals: 4,
    read: (result) => mean(endSpeeds(result).slice(SETTLING_LANDINGS)),
  },
  recovery: { name: "Recovery", unit: "steps", decimals: 0, read: stepsToRecover },
} satisfies Record<string, Reading>;
