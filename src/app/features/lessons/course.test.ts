import katex from "katex";
import { describe, expect, test } from "vitest";
import { parseScenario } from "../../../scenario/parse.ts";
import { fieldAt, withValue } from "../../../scenario/paths.ts";
import { simulate } from "../../../simulation/simulate.ts";
import { COURSE } from "./course.ts";
import { endSpeeds, HEIGHT, MASS } from "./figures.ts";
import { texOptions } from "./typeset.ts";

const answered = ({ scene }, answer) =>
  parseScenario(Object.entries(answer).reduce((scenario, [path, value]) => withValue(scenario, path, value), scene));

describe.each([...COURSE])("the lesson %s", (_, lesson) => {
  const { challenge, prediction } = lesson;
  const verdict = async (answer) => {
    const scenario = answered(lesson, answer);
    return challenge.judge(await simulate(challenge.trial({ whole: scenario, present: scenario })));
  };

  test("is passed by its solution, also as near as a slider gets", async () => {
    expect(await verdict(challenge.solution)).toMatchObject({ passed: true });
    const snapped = Object.entries(challenge.solution).map(([path, value]) => {
      if (path === "changes") return [path, value];
      expect(lesson.controls).toContain(path);
      const step = fieldAt(path).slider?.step;
      return [path, step ? Math.round(value / step) * step : value];
    });
    expect(await verdict(Object.fromEntries(snapped))).toMatchObject({ passed: true });
  });

  test("is failed by a likely mistake, and by doing nothing", async () => {
    expect(await verdict(challenge.mistake)).toMatchObject({ passed: false });
    expect(await verdict({})).toMatchObject({ passed: false });
  });

  test("has TeX that typesets, and no figure that failed to compute", () => {
    const texts = [
      ...lesson.text,
      prediction.question,
      ...prediction.options,
      prediction.why,
      challenge.task,
      challenge.hint,
    ];
    const formulas = texts.flatMap((text) => text.equation ?? text.split("$").filter((_, i) => i % 2));
    expect(formulas.length).toBeGreaterThan(0);
    for (const formula of formulas) katex.renderToString(formula, texOptions(true));
    expect(JSON.stringify(texts)).not.toMatch(/NaN|undefined|\d{8}/);
  });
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
    const late = await errors("deck", { planner: "drs", "belief.timeError": -0.2 });
    expect(late[10] / (await errors("deck", {}))[10]).toBeCloseTo(2, 6);
  });
});
