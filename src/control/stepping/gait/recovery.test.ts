import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { excessOf, limitsFor, nearestTakeable } from "../../../alip/stepLimits.ts";
import { newSample } from "../../../deck/motion.ts";
import { landingOf } from "../../../measure/landing.ts";
import { DIGIT } from "../../../robots/digit/digit.ts";
import { parseScenario } from "../../../scenario/parse.ts";
import { withValue } from "../../../scenario/paths.ts";
import { presets } from "../../../scenario/presets/index.ts";
import { simulate } from "../../../simulation/simulate.ts";
import { slidRuns } from "../../../testing/sliders.ts";
import { startWalk } from "../../../testing/walking.ts";
import { FrameMaker } from "../../../worker/FrameMaker.ts";
import { perOutput } from "./targets.ts";

const using = (recovery, scenario) => withValue(scenario, "gait.recovery", recovery);
const pushed = (time, force, more = {}) => ({ ...presets["case-d"], duration: 6, pushes: [{ time, force }], ...more });
const RIVALS = ["static", "preview", "adaptive", "raibert", "capture", "hlip"];

async function expectUnchanged(scenario) {
  const { landings } = await simulate(scenario);
  for (const recovery of ["placement", "timing"]) {
    const result = await simulate(using(recovery, scenario));
    expect(result.metrics.recoveredSteps).toBe(0);
    const near = (landing) => ({
      ...landing,
      ...Object.fromEntries(
        ["x", "y", "Lx", "Ly", "stepX", "stepY"].map((key) => [key, expect.closeTo(landing[key], 9)]),
      ),
    });
    expect(result.landings).toEqual(landings.map(near));
  }
}

describe("while the planner's step will do, recovery changes nothing", () => {
  test.each(["case-a", "case-b", "case-c", "case-d"])("in %s, on both models", { tags: "long" }, async (name) => {
    await expectUnchanged(presets[name]);
    await expectUnchanged({ ...presets[name], model: "full", duration: 2.5 });
  });

  test.each(RIVALS)("with the %s planner", (planner) =>
    expectUnchanged({ ...presets["case-b"], planner, duration: 8 }),
  );
});

test.each(["drs", ...RIVALS])("it saves the %s planner from a push that fells it", async (planner) => {
  const scenario = pushed(2.1, [0, -150], { planner });
  expect((await simulate(scenario)).outcome.status).toBe("fell");
  const [placed, timed] = await Promise.all(
    ["placement", "timing"].map((recovery) => simulate(using(recovery, scenario))),
  );
  expect([placed.outcome.status, timed.outcome.status]).toEqual(["walked", "walked"]);
  expect(placed.landings.map(({ time }) => time)).toEqual(
    placed.landings.map((_, i) => expect.closeTo(0.4 * (i + 1), 9)),
  );
});

test.each([
  ["io", 400],
  ["ik", 200],
])("it saves the full model under the %s tracker from %d N", { tags: "long" }, async (tracker, force) => {
  const scenario = pushed(2.1, [0, -force], { model: "full", tracker });
  expect((await simulate(scenario)).outcome.status).toBe("fell");
  expect((await simulate(using("timing", scenario))).outcome.status).toBe("walked");
});

test("however it is pushed, the swing foot keeps within its speed limit, and a detour is smooth", {
  tags: "long",
}, () => {
  const share = fc.integer({ min: -1000, max: 1000 }).map((value) => value / 1000);
  const property = fc.property(fc.constantFrom("placement", "timing"), share, share, share, (recovery, when, x, y) => {
    const model = startWalk(using(recovery, pushed(2 + 0.4 * when, [1500 * x, 700 * y])));
    const [tick, targets] = [0.002, perOutput(newSample)];
    let last = null;
    for (let time = 1.5; time < 3.5 && !model.fall; time += tick) {
      model.advance(time);
      const { gait } = model.snapshot();
      const { swingX, swingY, swingHeight } = structuredClone(gait.swing.targetsAt(targets, time));
      const now = { index: gait.state.present.index, swingX, swingY, swingHeight };
      if (last?.index === now.index && !model.fall) {
        const change = (name, part) => now[name][part] - last[name][part];
        expect(Math.hypot(change("swingX", "value"), change("swingY", "value")) / tick).toBeLessThan(
          gait.limits.swingSpeed,
        );
        expect(Math.abs(change("swingHeight", "rate")) / tick).toBeLessThan(150);
        if (gait.state.swing.detour)
          expect(Math.hypot(change("swingX", "rate"), change("swingY", "rate")) / tick).toBeLessThan(150);
        expect(swingHeight.value).toBeGreaterThan(-1e-9);
      }
      last = now;
    }
  });
  fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 30) });
});

test.each([
  ["reduced", "drs"],
  ["reduced", "adaptive"],
  ["full", "drs"],
])(
  "on the %s model with %s, a watched run that is rewound into a retimed step lands the same",
  { tags: "long" },
  async (model, planner) => {
    const scenario = parseScenario(using("timing", pushed(1.3, [200, -300], { model, planner, duration: 3 })));
    const maker = await FrameMaker.start(scenario);
    const before = (await maker.frames(0, 300)).steps.filter(({ time }) => time <= 1.45);
    const steps = [...before, ...(await maker.frames(175, 361)).steps];
    maker.dispose();
    expect(steps.some(({ recovered }) => recovered === "retimed")).toBe(true);
    expect(steps.map(landingOf)).toEqual((await simulate(scenario)).landings);
  },
);

test("it knows of the deck only what its planner knows", async () => {
  const time = Array.from({ length: 60 }, (_, i) => i / 10);
  const jolted = (size) => ({ name: "jolt", start: 0, time, y: time.map((t) => (t > 4.55 ? size : 0)) });
  const steps = async (planner, size) => {
    const { landings } = await simulate(
      using("timing", pushed(2.1, [0, -300], { planner, duration: 3, recording: jolted(size) })),
    );
    return landings.map(({ stepY }) => stepY);
  };
  const [calm, blind, told] = [await steps("static", 0), await steps("static", 0.5), await steps("drs", 0.5)];
  expect(blind).toEqual(calm.map((stepY) => expect.closeTo(stepY, 6)));
  expect(told).not.toEqual(calm.map((stepY) => expect.closeTo(stepY, 6)));
});

test("the nearest step that the legs can take is nearer than any other that they can", () => {
  const [limits, length] = [
    limitsFor(DIGIT, "full", 0.9, 0.4),
    (most) => fc.integer({ min: -most, max: most }).map((mm) => mm / 1000),
  ];
  const point = (most) => fc.record({ x: length(most), y: length(most) });
  const property = fc.property(point(1500), point(150), point(600), (wish, offset, other) => {
    const nearest = nearestTakeable({ ...wish }, offset, limits);
    const distance = ({ x, y }) => Math.hypot(x - wish.x, y - wish.y);
    expect(excessOf(nearest, offset, limits)).toBeLessThan(1e-12);
    if (excessOf(other, offset, limits) === 0) expect(distance(nearest)).toBeLessThanOrEqual(distance(other) + 1e-12);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

describe("recovery does not fell a run that walks without it", () => {
  test.each([
    ["long, wide steps on a still deck", { gait: { stepTime: 0.6, stepWidth: 0.38 } }],
    [
      "a planner whose wish wanders in mid-swing",
      { planner: "hlip", start: { lateralSpeed: -0.3 }, gait: { stepWidth: 0.3 } },
    ],
    [
      "a blind planner on a deck that slides fast",
      { planner: "static", duration: 10, gait: { stepTime: 0.335, momentum: 12.5 }, sea: { height: 4.75 } },
    ],
  ])("with %s", async (_, scenario) => {
    for (const recovery of ["none", "placement", "timing"])
      expect([recovery, (await simulate(using(recovery, scenario))).outcome]).toEqual([recovery, { status: "walked" }]);
  });

  test.each(["drs", "static", "raibert", "hlip"])("in random runs under %s", { tags: "long" }, async (planner) => {
    for await (const { scenario } of slidRuns(1, 25, { planner, duration: 6 }))
      expect((await simulate(using("placement", scenario))).outcome.status).toBe("walked");
  });
});
