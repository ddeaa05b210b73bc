import { InferenceSession, Tensor } from "onnxruntime-web/wasm";
import { DeckState } from "../src/deck/deck.ts";
import { simulate } from "../src/library.ts";
import { median } from "../src/math/scalars.ts";
import { enrolPolicy } from "../src/policyFiles/given.ts";
import { presets } from "../src/scenario/presets/index.ts";
import { createModel } from "../src/simulation/createModel.ts";
import type { FullModel } from "../src/simulation/full/model.ts";
import { hasSamples, sampleAt } from "../src/testing/cases.ts";
import { Timeline } from "../src/timeline/Timeline.ts";
import { withPage } from "./browser.ts";
import { rates } from "./realTime.ts";
import type { Figure } from "./report.ts";

const [DURATION, ROUNDS] = [4, 7];
const PUBLISHED = {
  "Playground's G1": [
    "policies/playground-g1/scene_mjx_feetonly_flat_terrain.xml",
    "policies/playground-g1/policy.json",
  ],
  "Unitree's G1": ["robots/g1/g1_29dof_rev_1_0.xml", "policies/unitree-g1/params/deploy.yaml"],
};

async function seconds(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** A policy's run, against MuJoCo playing back its controls plus as many bare calls of its network. The two take turns. */
async function cost(name: string, options: { robot?: string; policy?: string }): Promise<Figure[]> {
  const input = options.policy ? { ...presets["case-b"], policy: { speed: 0.4 } } : presets.learnt;
  const timeline = new Timeline((await simulate({ ...input, duration: 0.1 }, options)).scenario);
  const model = (await createModel(timeline)) as FullModel;
  const [{ plant }, start] = [model, model.save()];
  const world = plant.multibody;
  const ticks: { controls: Float64Array; deck: DeckState }[] = [];
  for (let tick = 0; tick < DURATION * plant.rate; tick++) {
    await model.advance((tick + 1) / plant.rate);
    ticks.push({
      controls: world.views.ctrl.slice(),
      deck: new DeckState().at(timeline.epoch(0).deck, tick / plant.rate),
    });
  }
  const [reached, { motors }] = [world.views.qpos.slice(0, 3), model.save().plant];
  const { files, description } = await enrolPolicy(options.policy);
  const session = await InferenceSession.create(files.graph);
  const [port] = session.inputMetadata as InferenceSession.TensorValueMetadata[];
  const size = Number(port.shape.at(-1));
  const feeds = { [port.name]: new Tensor(new Float32Array(size).fill(0.1), [1, size]) };

  const rounds: { driven: number; bare: number }[] = [];
  while (rounds.length < ROUNDS) {
    model.restore(start);
    const driven = await seconds(() => model.advance(DURATION));
    model.restore(start);
    plant.motors.restore(motors);
    const bare = await seconds(async () => {
      for (const [tick, { controls, deck }] of ticks.entries()) {
        if (tick % (plant.rate / description.rate) === 0) await session.run(feeds);
        world.views.ctrl.set(controls);
        plant.driveDeck(deck);
        world.engine.mj_step(world.model, world.data);
      }
    });
    if (reached.some((value, i) => value !== world.views.qpos[i])) throw new Error("The playback moved differently");
    rounds.push({ driven, bare });
  }
  model.dispose();
  return [
    {
      name: `${name}, over bare MuJoCo and bare inference`,
      value: median(rounds.map(({ driven, bare }) => driven / bare)),
      unit: "×",
      atMost: 1.25,
    },
    { name: "  its speed", value: DURATION / median(rounds.map(({ driven }) => driven)), unit: "× real time" },
  ];
}

export async function policies(): Promise<Figure[]> {
  const figures = await cost("Apprentice", {});
  for (const [name, [robot, policy]] of Object.entries(PUBLISHED))
    if (hasSamples(robot, policy))
      figures.push(...(await cost(name, { robot: sampleAt(robot), policy: sampleAt(policy) })));
  const shown = await withPage(async (page, address) => {
    await page.goto(`${address}#preset=learnt`);
    await page.getByText("Compared: drs planner").waitFor();
    return rates(page);
  });
  return [
    ...figures,
    { name: "Apprentice beside the planner, in the page", value: shown.pace, unit: "× real time", atLeast: 0.98 },
  ];
}
