import { median } from "../src/math/scalars.ts";
import { stepMetrics } from "../src/measure/metrics.ts";
import { parseScenario } from "../src/scenario/parse.ts";
import { presets } from "../src/scenario/presets/index.ts";
import { ReducedModel } from "../src/simulation/reduced/model.ts";
import { parseAxis } from "../src/studies/sweep/axis.ts";
import { runCell } from "../src/studies/sweep/cell.ts";
import { cellCount, type Sweep, scenarioWith, valuesOf } from "../src/studies/sweep/grid.ts";
import { Timeline } from "../src/timeline/Timeline.ts";
import { runCommand } from "./command.ts";
import { type Figure, timed } from "./report.ts";

/** Each is a preset and its two axes. */
const MAPS: Record<string, [string, ...string[]]> = {
  "all walking": ["case-a", "sway.x.0.amplitude=0:0.1:100", "gait.stepTime=0.25:0.6:100"],
  "legs crossing": ["case-c", "sway.y.0.amplitude=0:0.2:100", "sway.y.0.period=0.3:3:100"],
  overreaching: ["case-d", "gait.momentum=0:100:100", "gait.stepTime=0.2:0.8:100"],
};

const ROUNDS = 3;
const RK4_STEP = 0.001;
/** RK4 is timed on one cell in this many. A prime, so that the sample falls on every row and column. */
const SAMPLE_SPACING = 53;

const sweepCommand = (preset: string, axes: string[], ...flags: string[]) =>
  runCommand("sweep", preset, ...axes.flatMap((axis) => ["--vary", axis]), "--json", ...flags);

/** The whole map's time, s, in closed form and by RK4. Both are in this thread, warmed up, and they take turns. */
async function timeBothWays(sweep: Sweep) {
  const cells = [...Array(cellCount(sweep.axes)).keys()];
  const sample = cells.filter((cell) => cell % SAMPLE_SPACING === 0);
  const rounds = [];
  for (let round = 0; round <= ROUNDS; round++) {
    const start = performance.now();
    for (const cell of cells) await runCell(sweep, cell);
    const middle = performance.now();
    for (const cell of sample) {
      const scenario = scenarioWith(sweep, valuesOf(sweep.axes, cell));
      const model = new ReducedModel(new Timeline(scenario), undefined, RK4_STEP);
      model.advance(scenario.duration);
      stepMetrics(model.steps);
    }
    const integrated = ((performance.now() - middle) * cells.length) / sample.length;
    if (round > 0) rounds.push({ closedForm: (middle - start) / 1000, gain: integrated / (middle - start) });
  }
  return {
    closedForm: median(rounds.map(({ closedForm }) => closedForm)),
    gain: median(rounds.map(({ gain }) => gain)),
  };
}

function fullSweepTime(jobs: number): number {
  const start = performance.now();
  sweepCommand("full-a", ["gait.momentum=0:10:4", "gait.stepTime=0.35:0.45:4"], "--jobs", String(jobs));
  return performance.now() - start;
}

export async function sweep(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const [name, [preset, ...axes]] of Object.entries(MAPS)) {
    const wall = await timed(() => sweepCommand(preset, axes), 3);
    const { closedForm, gain } = await timeBothWays({
      scenario: parseScenario(presets[preset]),
      axes: axes.map(parseAxis),
      push: false,
    });
    figures.push(
      { name: `100 × 100 map, ${name}: the whole command`, value: wall, unit: "s", atMost: 2 },
      { name: "  its cells alone, on one core", value: closedForm, unit: "s", atMost: 2 },
      {
        name: `  against RK4 at 1 ms, timed on 1 cell in ${SAMPLE_SPACING}`,
        value: gain,
        unit: "× as fast",
        atLeast: 100,
      },
    );
  }
  const gain = fullSweepTime(1) / fullSweepTime(2);
  return [
    ...figures,
    { name: "Full-model sweep, two cores against one", value: gain, unit: "× as fast", atLeast: 1.7 },
  ];
}
