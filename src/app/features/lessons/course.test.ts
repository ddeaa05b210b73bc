import katex from "katex";
import { describe, expect, test } from "vitest";
import { STARTER } from "../../../control/stepping/planners/custom/starter.ts";
import { uniformAt } from "../../../math/random.ts";
import { parseScenario } from "../../../scenario/parse.ts";
import { withValue } from "../../../scenario/paths.ts";
import { simulate } from "../../../simulation/simulate.ts";
import { judge } from "../../../studies/exercises/goals.ts";
import { COURSE } from "./course.ts";
import { HEIGHT, MASS } from "./figures.ts";
import { macros, symbolsIn } from "./symbols.ts";
import { drawFrom, readAnswer, slipIn, slipsOf } from "./tries.ts";
import { texOptions } from "./typeset.ts";

const answered = ({ scene }, answer) =>
  parseScenario(Object.entries(answer).reduce((scenario, [path, value]) => withValue(scenario, path, value), scene));
const endSpeeds = ({ landings }) => landings.map(({ Ly }) => Ly / (MASS * HEIGHT));

const mended = (late) =>
  STARTER.replace("seesDeck = false", "seesDeck = true").replace(
    "- goal)",
    `+ deck.drift(rate, landingTime + ${late}, landingTime + stepTime + ${late}).velocity - goal)`,
  );

/** With code that is right for the try, unless other code is given. An answer that cannot be simulated does not pass. */
async function passes(posed, answer, code = mended(/is ([\d.]+) s late/.exec(posed.task)?.[1])) {
  const { scenario, goals } = posed.trial(answer, code);
  return simulate(scenario).then(
    (result) => judge(result, goals).passed,
    (error) => (error.name === "InputError" ? false : Promise.reject(error)),
  );
}

const pose = (lesson, seed) =>
  lesson.challenge(drawFrom(seed), (scenarios) => Promise.all(scenarios.map((one) => simulate(one))));
const inline = (text) => text.split("$").filter((_, i) => i % 2);

describe.each([...COURSE])("the lesson %s", async (_, lesson) => {
  const seeds = [...Array(lesson.scene.model === "full" ? 5 : 60).keys()];
  let drawn = null;
  const tries = () => {
    drawn ??= Promise.all(seeds.map((seed) => pose(lesson, seed)));
    return drawn;
  };

  test("is passed by its solution to three digits, on values that differ from try to try", {
    tags: "long",
  }, async () => {
    for (const posed of await tries())
      expect(await passes(posed, Number(posed.solution.toPrecision(3))), posed.task).toBe(true);
    expect(new Set((await tries()).map(({ task }) => task)).size).toBeGreaterThan(0.6 * seeds.length);
  });

  test("is failed by every known slip in every draw, and each is named", { tags: "long" }, async () => {
    for (const posed of await tries()) {
      for (const [answer] of slipsOf(posed)) {
        expect(await passes(posed, answer), `${answer} in ${posed.task}`).toBe(false);
        expect(slipIn(posed, answer)).toBe(slipsOf(posed).find(([slip]) => slip === answer)[1]);
      }
    }
  });

  test("is passed just within its tolerance, and failed just beyond it, as the simulation has it", {
    tags: "long",
  }, async () => {
    for (const posed of (await tries()).slice(0, lesson.scene.model === "full" ? 2 : 30)) {
      const near = (share) => passes(posed, posed.solution + share * posed.tolerance);
      const verdicts = [await near(-1.55), await near(-0.5), await near(0.5), await near(1.55)];
      expect(verdicts, posed.task).toEqual([false, true, true, false]);
    }
  });

  test("is passed by under one random try in ten, even from within the range of its solutions", {
    tags: "long",
  }, async () => {
    const all = await tries();
    const [least, most] = [Math.min, Math.max].map((pick) => pick(...all.map(({ solution }) => solution)));
    const count = Math.max(40, 4 * all.length);
    let passed = 0;
    for (let i = 0; i < count; i++)
      passed += Number(await passes(all[i % all.length], least + (most - least) * uniformAt(7, i)));
    if (process.env.SHOW) console.log(lesson.title, passed, count);
    expect(passed / count).toBeLessThan(0.1);
  });

  test("has TeX that typesets, and no figure that failed to compute", async () => {
    const [{ task, hints, mistakes }] = await tries();
    const { question, options, why } = lesson.prediction;
    const lines = lesson.text.flatMap((block) => block.lines ?? []);
    const prose = [
      ...lesson.text.filter((block) => block.length),
      ...lines.map(([says]) => says),
      question,
      ...options,
      why,
      task,
      ...hints,
      ...mistakes.map(([, says]) => says),
    ];
    const formulas = [
      ...prose.flatMap(inline),
      ...lesson.text.flatMap((block) => block.equation ?? []),
      ...lines.map(([, equation]) => equation),
    ];
    for (const formula of formulas) katex.renderToString(formula, texOptions(true));
    const now = Object.fromEntries(Object.keys(macros()).map((macro) => [macro.slice(1), 0.5]));
    expect(JSON.stringify([prose, lines.map(([, , numbers]) => numbers?.(now) ?? "")])).not.toMatch(
      /NaN|undefined|\d{8}/,
    );
  });
});

test("every symbol is named in a sentence before an equation uses it", () => {
  const named = new Set();
  const early = [];
  const say = (text) =>
    inline(text)
      .flatMap(symbolsIn)
      .map(([macro]) => named.add(macro));
  const show = (equation) => early.push(...symbolsIn(equation).filter(([macro]) => !named.has(macro)));
  for (const block of [...COURSE.values()].flatMap(({ text }) => text)) {
    for (const [says, equation] of block.lines ?? [[block.equation ? "" : block, block.equation ?? ""]]) {
      say(says);
      show(equation);
    }
  }
  expect(early).toEqual([]);
  expect(named.size).toBe(Object.keys(macros()).length);
});

test("the editor's challenge is not passed by the starter, nor by a copy of the paper's planner", async () => {
  for (let seed = 0; seed < 20; seed++) {
    const posed = await pose(COURSE.get("planner"), seed);
    for (const code of [STARTER, mended(0), mended(0.1)]) expect(await passes(posed, posed.solution, code)).toBe(false);
  }
});

describe("the predictions' answers are what the simulation does", () => {
  const run = (name, answer) => simulate(answered(COURSE.get(name), answer));
  const errors = async (name, answer) => {
    const result = await run(name, answer);
    return endSpeeds(result).map((speed) => speed - result.scenario.gait.momentum / (MASS * HEIGHT));
  };
  const shove = [{ time: 4.05, force: [100, 0] }];

  test("a pendulum that is a little too slow falls back", async () => {
    expect((await errors("falling", { "start.forwardSpeed": 0.31 }))[0]).toBeLessThan(-0.1);
  });

  test("a nearer foothold speeds the walk up", async () => {
    const [near, far] = await Promise.all(
      [0.15, 0.2].map((foothold) => errors("catching", { "gait.foothold": foothold })),
    );
    expect(near[1]).toBeGreaterThan(far[1]);
  });

  test("the step after a shoved one ends on the desired momentum", async () => {
    const [shoved, next] = (await errors("momentum", { pushes: shove })).slice(10);
    expect(shoved).toBeGreaterThan(0.1);
    expect(next).toBeCloseTo(0, 9);
  });

  test("the baseline's error stays the same", async () => {
    const all = await errors("deck", {});
    expect(all[3]).toBeGreaterThan(0.1);
    expect(all[40]).toBeCloseTo(all[3], 9);
  });

  test("at an eigenvalue of −0.8, set while it walks, the error shrinks and alternates", async () => {
    const all = await errors("stability", { pushes: shove, changes: [{ time: 3, set: { "gait.eigenvalue": -0.8 } }] });
    expect(all[12] / all[11]).toBeCloseTo(-0.8, 6);
  });

  test("the real body's error is more than ten times smaller than the baseline's, and not zero", async () => {
    const [drs, baseline] = await Promise.all(
      ["drs", "static"].map((planner) => run("digit", { planner, duration: 5 })),
    );
    expect(drs.metrics.speedError).toBeGreaterThan(0.002);
    expect(drs.metrics.speedError).toBeLessThan(baseline.metrics.speedError / 10);
  });

  test("a forecast that is half a period late doubles the error", async () => {
    const late = await errors("wrong", { "belief.timeError": -0.2 });
    expect(late[10] / (await errors("wrong", { planner: "static" }))[10]).toBeCloseTo(2, 6);
    expect((await errors("wrong", { planner: "adaptive" })).at(-1)).toBeCloseTo(0, 2);
  });

  test("quicker steps, or timing, survive the push that the usual and slower ones do not", async () => {
    const answers = [{}, { "gait.stepTime": 0.5 }, { "gait.stepTime": 0.25 }, { "gait.recovery": "timing" }];
    const results = await Promise.all(answers.map((answer) => run("limits", { ...answer, duration: 6 })));
    expect(results.map(({ outcome }) => outcome.status)).toEqual(["fell", "fell", "walked", "walked"]);
  });

  test("a planner that leaves the deck out of the present step still lands right", async () => {
    expect((await run("planner", { planner: "custom", code: mended(0.1) })).metrics.speedError).toBeLessThan(1e-9);
  });
});

test.each([
  ["3 cm", "m", 0.03],
  ["0,25m", "m", 0.25],
  ["−1.5e-1 m/s", "m/s", -0.15],
  ["30 cm/s", "m/s", 0.3],
  ["0.3 m s⁻¹", "m/s", 0.3],
  ["250 ms", "s", 0.25],
  ["12.5 kg·m²/s", "kg·m²/s", 12.5],
  ["12.5 kg m^2/s", "kg·m²/s", 12.5],
  [" -.5 ", "", -0.5],
  ["3 s", "m", "Give it in m. “s” is no unit of that kind."],
  ["0.5 m", "", "It has no unit."],
  ["about 3", "m", "Type a number, in m."],
])("the answer %j, where %j is asked for, is %j", (typed, unit, read) =>
  expect(readAnswer(typed, { unit })).toBe(read),
);
