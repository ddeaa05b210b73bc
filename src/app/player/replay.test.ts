import { describe, expect, test } from "vitest";
import { landingOf } from "../../measure/landing.ts";
import { parseScenario } from "../../scenario/parse.ts";
import { presets } from "../../scenario/presets/index.ts";
import { AT, FRAME_RATE, SIGNALS } from "../../simulation/signals.ts";
import { simulate } from "../../simulation/simulate.ts";
import { FrameMaker } from "../../worker/FrameMaker.ts";
import { withChange, withPush } from "../workspace/edits.ts";

async function play(player, from, until, batchSize) {
  const steps = [];
  let last = null;
  for (let frame = from; frame < until; ) {
    const batch = await player.frames(frame, Math.min(until, frame + batchSize));
    steps.push(...batch.steps);
    frame += batch.frames.length / SIGNALS.length;
    if (batch.frames.length) last = batch.frames.slice(-SIGNALS.length);
  }
  return { steps, last };
}

describe.each(["reduced", "full"])("on the %s model", (model) => {
  test("a run that is rewound and changed lands as its scenario does from the start", { tags: "long" }, async () => {
    const first = parseScenario({ ...presets["case-d"], model, duration: 4 });
    const player = await FrameMaker.start(first);
    const before = (await play(player, 0, 3.5 * FRAME_RATE, 7)).steps;
    const changed = withChange(first, first, 1.25, { "gait.stepTime": 0.35, "sway.x.0.amplitude": 0.02 });
    const revised = withPush(changed, { time: 1.25, duration: 0.1, force: [80, 0], height: 0.9 });
    player.revise(revised, 150);
    const after = (await play(player, 151, 4 * FRAME_RATE + 1, 100)).steps;
    player.dispose();
    const landings = [...before.filter(({ time }) => time <= 1.25), ...after].map(landingOf);
    expect(landings).toEqual((await simulate(revised)).landings);
  });

  test("a new player takes over in the middle, and measuring the map does not disturb it", {
    tags: "long",
  }, async () => {
    const scenario = parseScenario({ ...presets["case-a"], model });
    const [old, fresh] = [await FrameMaker.start(scenario), await FrameMaker.start(scenario)];
    const whole = await play(old, 0, 300, 50);
    const start = await play(fresh, 100, 200, 50);
    await fresh.stepMap(170);
    const rest = await play(fresh, 200, 300, 50);
    expect([...start.steps, ...rest.steps]).toEqual(whole.steps.slice(2));
    expect(rest.last[AT.Ly]).toBe(whole.last[AT.Ly]);
    for (const player of [old, fresh]) player.dispose();
  });
});

test("the posed body has every output on its target, also in a turn", async () => {
  const player = await FrameMaker.start(parseScenario({ ...presets["case-d"], gait: { momentum: 6, turnRate: 0.5 } }));
  const { last } = await play(player, 0, 8.1 * FRAME_RATE, 100);
  const outputs = Object.keys(AT).filter((name) => name.startsWith("output."));
  expect(outputs).toHaveLength(10);
  for (const name of outputs) expect(last[AT[name]], name).toBeCloseTo(last[AT[name.replace("output", "target")]], 3);
});
