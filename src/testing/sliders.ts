// Seeded random runs, as a person makes them: a preset of the first screen, with some of the page's sliders moved.

import { uniformAt } from "../math/random.ts";
import { lerp } from "../math/scalars.ts";
import type { Quantity } from "../scenario/fields.ts";
import { parseScenario } from "../scenario/parse.ts";
import { fieldAt, settingPaths, withValue } from "../scenario/paths.ts";
import { presets } from "../scenario/presets/index.ts";
import type { Scenario } from "../scenario/schema.ts";
import type { Result } from "../simulation/result.ts";
import { simulateChecked } from "../simulation/simulate.ts";

const STARTS = ["case-a", "case-b", "case-c", "case-d"];
/** The chance that each slider is moved. Were all moved at once, next to nothing would walk. */
const MOVED = { gait: 0.5, others: 0.2 };

/** The payload's is left out, since the pendulum ignores it and says so. */
const SLIDERS = settingPaths(parseScenario({})).flatMap((path) => {
  const { slider } = fieldAt(path) as Quantity;
  return slider && path !== "payload.mass" ? [{ path, ...slider }] : [];
});

/** Run number `run` of the stream `seed`. A slider that is moved goes anywhere on its track. */
function slidRun(seed: number, run: number, more: Record<string, unknown> = {}): Scenario {
  let drawn = 256 * run;
  const draw = () => uniformAt(seed, drawn++);
  let input: unknown = presets[STARTS[Math.floor(draw() * STARTS.length)]];
  for (const { path, min, max, step, logarithmic } of SLIDERS) {
    const [chance, share] = [draw(), draw()];
    if (chance > (/^gait\.(step|momentum)/.test(path) ? MOVED.gait : MOVED.others)) continue;
    const value = logarithmic ? min * (max / min) ** share : lerp(min, max, share);
    input = withValue(input, path, Number((step * Math.round(value / step)).toFixed(6)));
  }
  return parseScenario(Object.entries(more).reduce((all, [path, value]) => withValue(all, path, value), input));
}

/** The results of the first `count` of them that walk, each with the values in `more`. */
export async function* slidRuns(seed: number, count: number, more: Record<string, unknown>): AsyncGenerator<Result> {
  for (let run = 0, found = 0; found < count; run++) {
    const result = await simulateChecked(slidRun(seed, run, more));
    if (result.outcome.status !== "walked") continue;
    found++;
    yield result;
  }
}
