// The margin against brute force: throw the robot into many states, and see from which it is saved.

import { uniformAt } from "../math/random.ts";
import { TAU } from "../math/scalars.ts";
import { turned } from "../math/vectors.ts";
import { parseScenario } from "../scenario/parse.ts";
import { withValue } from "../scenario/paths.ts";
import { presets } from "../scenario/presets/index.ts";
import { Derived } from "../simulation/derived.ts";
import { ReducedModel } from "../simulation/reduced/model.ts";
import { Timeline } from "../timeline/Timeline.ts";

/** Each trial's margin just after a sharp push at a random moment, and whether the robot then walked on. */
export function marginTrials(preset: string, recovery: string, count: number, seed: number) {
  return Array.from({ length: count }, (_, trial) => {
    const [when, size, way] = [0, 1, 2].map((i) => uniformAt(seed, 3 * trial + i));
    const time = 1.6 + 0.8 * when;
    const { x, y } = turned(10_000 * size, 0, TAU * way);
    const input = {
      ...withValue(presets[preset], "gait.recovery", recovery),
      pushes: [{ time, duration: 0.01, force: [x, y] }],
    };
    const timeline = new Timeline(parseScenario(input));
    const model = new ReducedModel(timeline);
    model.advance(time + 0.01);
    const { margin } = new Derived(timeline).from(model.snapshot());
    model.advance(time + 5);
    return { margin, isSaved: model.fall === null };
  });
}
