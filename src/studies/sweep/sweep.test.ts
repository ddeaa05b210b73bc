import { expect, test } from "vitest";
import { presets, simulate } from "../../index.ts";
import { newAnswerer } from "../../jobs/jobs.ts";
import { runOnLanes, simulateList } from "../../jobs/lanes.ts";
import { InputError } from "../../scenario/errors.ts";
import { parseScenario } from "../../scenario/parse.ts";
import { createModel } from "../../simulation/createModel.ts";
import { Timeline } from "../../timeline/Timeline.ts";
import { parseAxis } from "./axis.ts";
import { runCell } from "./cell.ts";
import { scenarioWith, valuesOf } from "./grid.ts";
import { cellsOfShard, coarseFirst } from "./order.ts";

const sweepOf = (scenario, ...axes) => ({ scenario: parseScenario(scenario), axes: axes.map(parseAxis), push: false });

/** Answers through a copy, as a worker does, and only the first `most` runs of each request. */
function lane(most = Infinity) {
  const answer = newAnswerer();
  return {
    requests: [],
    stopped: false,
    ask(request) {
      this.requests.push(request);
      return answer(structuredClone({ ...request, indices: request.indices.slice(0, most) }));
    },
    stop() {
      this.stopped = true;
    },
  };
}

test("a range takes the values that a person would type", () => {
  expect(parseAxis("gait.stepTime=0.25:0.6:36").values).toEqual(Array.from({ length: 36 }, (_, i) => (25 + i) / 100));
  expect(parseAxis("gait.turnRate=0,3:-0,3:7").values).toEqual([0.3, 0.2, 0.1, 0, -0.1, -0.2, -0.3]);
});

test("shards laid end to end are the whole grid, even when there are more shards than cells", () => {
  for (const count of [1, 3, 7, 12]) {
    const shards = Array.from({ length: count }, (_, i) => cellsOfShard(10, { index: i + 1, count }));
    expect(shards.flat()).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
    expect(Math.max(...shards.map(({ length }) => length))).toBe(Math.ceil(10 / count));
  }
});

test("a map's first cells span it for both planners, and each cell comes once", () => {
  const axes = ["planner=drs,static", "duration=1:5:5", "sea.seed=1:5:5"].map(parseAxis);
  const order = coarseFirst(axes);
  const first = order.slice(0, 8).map((cell) => Object.values(valuesOf(axes, cell)).join(" "));
  expect(first.sort()).toEqual(
    ["drs", "static"].flatMap((name) => ["1 1", "1 5", "5 1", "5 5"].map((at) => `${name} ${at}`)),
  );
  expect(order.toSorted((a, b) => a - b)).toEqual([...Array(50).keys()]);
});

test("the robot survives its largest push, and falls from one newton more", async () => {
  const sweep = { ...sweepOf(presets["case-c"], "planner=drs,static"), push: true };
  const { largestPush } = (await runCell(sweep, 0)).metrics;
  const pushed = async (force) =>
    (await simulate({ ...presets["case-c"], pushes: [{ time: 2.1, duration: 0.1, force: [force, 0] }] })).outcome
      .status;
  expect([await pushed(largestPush), await pushed(largestPush + 1)]).toEqual(["walked", "fell"]);
  expect((await runCell(sweep, 1)).metrics.largestPush).toBeNull();
  expect((await runCell({ ...sweep, push: false }, 0)).metrics).not.toHaveProperty("largestPush");
});

test("the path error, measured without posing the body, is the one that the page shows", async () => {
  const scenario = parseScenario({ ...presets.walkway, planner: "adaptive", duration: 4 });
  const model = await createModel(new Timeline(scenario));
  const errors = Array.from({ length: 241 }, (_, i) => {
    model.advance((240 + i) / 120);
    return Math.abs(model.snapshot().pendulum.place.y);
  });
  expect((await simulate(scenario)).metrics.pathError).toBe(Math.max(...errors));
});

test("each cell is run once, and a recording goes to each worker once and is shared by its cells", async () => {
  const recording = { time: [0, 1, 2, 3], y: [0, 0.01, 0, 0.02] };
  const sweep = sweepOf({ recording, duration: 2 }, "gait.momentum=0:10:40");
  expect(scenarioWith(sweep, { "gait.momentum": 3 }).recording).toBe(sweep.scenario.recording);
  const lanes = [lane(), lane(2)];
  const seen = [];
  const indices = [...Array(40).keys()];
  await runOnLanes(lanes, { job: { sweep }, indices, onResults: (results) => seen.push(...results) });
  expect(seen.sort(([a], [b]) => a - b)).toEqual(
    await Promise.all(indices.map(async (i) => [i, await runCell(sweep, i)])),
  );
  for (const { requests, stopped } of lanes) {
    expect(requests.length).toBeGreaterThan(1);
    expect([requests.filter(({ job }) => job).length, stopped]).toEqual([1, true]);
  }
});

test("bad input in one run stops every worker, with its own message", async () => {
  const lanes = [lane(), lane()];
  const running = simulateList((work) => runOnLanes(lanes, work), [{}, {}, { gait: { stepTime: 0 } }, {}], {});
  await expect(running).rejects.toEqual(new InputError("gait.stepTime is 0; it must be between 0.15 and 1.2 s"));
  await expect(running).rejects.toBeInstanceOf(InputError);
  expect(lanes.map(({ stopped }) => stopped)).toEqual([true, true]);
});

test("cancelling does not wait for a run that never ends", async () => {
  const stuck = { ...lane(), ask: () => new Promise(() => {}) };
  const running = simulateList((work) => runOnLanes([stuck], work), [{}], { signal: AbortSignal.timeout(10) });
  await expect(running).rejects.toMatchObject({ name: "TimeoutError" });
  expect(stuck.stopped).toBe(true);
});
