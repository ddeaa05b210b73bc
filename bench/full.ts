import { GCProfiler } from "node:v8";
import { DeckState } from "../src/deck/deck.ts";
import { type Engine, loadEngine } from "../src/engine/engine.ts";
import { TICK_RATE } from "../src/engine/generated/layout.ts";
import { median } from "../src/math/scalars.ts";
import { parseScenario } from "../src/scenario/parse.ts";
import { withValue } from "../src/scenario/paths.ts";
import { presets } from "../src/scenario/presets/index.ts";
import type { Settings } from "../src/scenario/schema.ts";
import { steppingModel } from "../src/simulation/full/assemble.ts";
import { Timeline } from "../src/timeline/Timeline.ts";
import type { Figure } from "./report.ts";

const DURATION = 4;
const TICKS = DURATION * TICK_RATE;
const ROUNDS = 5;
const RESTARTS = 200;

const timelineFor = (tracker: Settings["tracker"], recovery = "none") =>
  new Timeline(parseScenario({ ...withValue(presets["full-d"], "gait.recovery", recovery), tracker }));

function seconds(work: () => void): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

/** Case D under control, against MuJoCo alone playing back that run's torques. The two take turns. */
function speed(engine: Engine, tracker: Settings["tracker"], recovery?: string): Figure[] {
  const timeline = timelineFor(tracker, recovery);
  const model = steppingModel(engine, timeline);
  const { plant } = model;
  const world = plant.multibody;
  const start = model.save();
  const ticks = Array.from({ length: TICKS }, (_, tick) => {
    const slab = world.views.geom_pos.slice();
    model.advance((tick + 1) / TICK_RATE);
    return {
      slab,
      torques: world.views.ctrl.slice(),
      deck: new DeckState().at(timeline.epoch(0).deck, tick / TICK_RATE),
    };
  });
  const reached = world.views.qpos.slice(0, 3);

  const rounds = Array.from({ length: ROUNDS }, () => {
    model.restore(start);
    const controlled = seconds(() => model.advance(DURATION));
    model.restore(start);
    const bare = seconds(() => {
      for (const { slab, torques, deck } of ticks) {
        world.views.geom_pos.set(slab);
        world.views.ctrl.set(torques);
        plant.driveDeck(deck);
        engine.mj_step(world.model, world.data);
      }
    });
    if (reached.some((value, i) => value !== world.views.qpos[i])) throw new Error("The playback moved differently");
    return { controlled, bare };
  });
  model.restore(start);
  const collecting = shareCollecting(() => model.advance(5 * DURATION));
  model.dispose();
  const name = `Full model with ${tracker}${recovery ? ` and ${recovery}` : ""}`;
  return [
    {
      name: `${name}, over MuJoCo alone`,
      value: median(rounds.map(({ controlled, bare }) => controlled / bare)),
      unit: "×",
      atMost: recovery ? 2.5 : 1.5,
    },
    { name, value: DURATION / median(rounds.map(({ controlled }) => controlled)), unit: "× real time" },
    { name: `${name}, time spent collecting garbage`, value: 100 * collecting, unit: "%", atMost: 2 },
  ];
}

function shareCollecting(work: () => void): number {
  const profiler = new GCProfiler();
  profiler.start();
  const whole = seconds(work);
  const microseconds = profiler.stop().statistics.reduce((sum, { cost }) => sum + cost, 0);
  return microseconds / 1e6 / whole;
}

function heapGrowth(engine: Engine): Figure {
  const sizes = Array.from({ length: RESTARTS + 1 }, () => {
    const model = steppingModel(engine, timelineFor("io"));
    model.advance(0.02);
    const { byteLength } = model.plant.multibody.views.qpos.buffer;
    model.dispose();
    return byteLength;
  });
  return {
    name: `WebAssembly heap's growth over ${RESTARTS} restarts`,
    value: sizes[RESTARTS] - sizes[0],
    unit: "bytes",
    atMost: 0,
  };
}

export async function full(): Promise<Figure[]> {
  const engine = await loadEngine();
  return [...speed(engine, "io"), ...speed(engine, "ik"), ...speed(engine, "io", "timing"), heapGrowth(engine)];
}
