import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { withSettings } from "../../scenario/parse.ts";
import { answered, answerIn, parseExercise, parseHandIn } from "./exercise.ts";
import { mark } from "./mark.ts";

const SHIPPED = new URL("../../../exercises/", import.meta.url);
const read = (name) => JSON.parse(readFileSync(new URL(name, SHIPPED), "utf8"));
const names = readdirSync(SHIPPED).filter((name) => name.endsWith(".json"));
const LEGS = read("2-legs-apart.json");

test("six exercises ship, and each has a solution", () => {
  expect(names).toHaveLength(6);
  expect(readdirSync(new URL("solutions/", SHIPPED))).toEqual(names);
});

test.each(names)("%s is passed by its solution, and not by doing nothing", { tags: "long" }, async (name) => {
  const exercise = parseExercise(read(name));
  expect(await mark(exercise, parseHandIn(read(`solutions/${name}`)).set)).toMatchObject({ passed: true });
  expect(await mark(exercise, {})).toMatchObject({ passed: false });
});

test.each([
  ["1-walking-pace.json", { "gait.momentum": 46.1 * 0.9 * 0.4 }],
  ["3-misses-in-turn.json", { "gait.eigenvalue": -0.5 }],
  ["5-hidden-load.json", { planner: "drs" }],
  ["6-heave.json", { code: /```js\n(.*?)```/s.exec(readFileSync("docs/planner.md", "utf8"))[1] }],
])("%s is not passed by half of the idea", async (name, set) => {
  expect(await mark(parseExercise(read(name)), set)).toMatchObject({ passed: false, walked: true });
});

test("a run that meets its goals and then falls does not pass", async () => {
  const exercise = parseExercise({ ...LEGS, goals: [{ metric: "narrowestStep", atLeast: -1 }] });
  const verdict = await mark(exercise, { "gait.stepWidth": 0.1 });
  expect(verdict).toMatchObject({ passed: false, walked: false, goals: [{ met: true }] });
  expect(verdict.why).toMatch(/^It fell at/);
});

test("a goal on something that the run does not measure is not met", async () => {
  const exercise = parseExercise({ ...LEGS, goals: [{ metric: "swingError", atMost: 1 }] });
  expect((await mark(exercise, { "gait.stepWidth": 0.42 })).why).toContain("is not measured");
});

test.each([
  ['{ "gait.stepWidth": 0.42, "planner": "drs" }', '"planner" may not be changed'],
  ['{ "gait": { "stepWidth": 0.42 } }', '"gait" may not be changed'],
  ['{ "gait.stepWidth": 0.42, "__proto__": {} }', '"__proto__" may not be changed'],
  ['{ "gait.stepWidth": 42 }', "gait.stepWidth is 42"],
  ['{ "gait.stepWidth": null }', "gait.stepWidth has no value"],
])("the answer %s fails, and says why", async (set, why) => {
  const handIn = parseHandIn(JSON.parse(`{ "name": "A", "set": ${set} }`));
  const verdict = await mark(parseExercise(LEGS), handIn.set);
  expect([verdict.passed, verdict.why]).toEqual([false, expect.stringContaining(why)]);
});

test("a run's answer gives that run again", () => {
  const exercise = parseExercise({ ...LEGS, controls: ["gait.stepWidth", "sway.y.0.period", "planner"] });
  const run = withSettings(exercise.scenario, { "sway.y.0.period": 2, planner: "drs" });
  expect(answerIn(exercise, run)).toEqual({ "sway.y.0.period": 2, planner: "drs" });
  expect(answered(exercise, answerIn(exercise, run))).toEqual(run);
});

test.each([
  [{ title: " " }, "title is"],
  [{ version: 2 }, "newer Sea Legs"],
  [{ controls: [] }, "must not be empty"],
  [{ controls: ["gait.stepWidht"] }, /^controls\.0: .*stepWidth/],
  [{ goals: [{ metric: "narowestStep", atLeast: 1 }] }, /^goals\.0: .*the nearest is narrowestStep/],
  [{ goals: [{ metric: "speedError" }] }, "needs atLeast or atMost"],
  [{ goals: [{ metric: "speedError", atmost: 1 }] }, "may have only metric, atLeast and atMost"],
  [{ goals: [{ metric: "speedError", atLeast: 2, atMost: 1 }] }, "nothing can pass"],
  [{ scenario: { gait: { stepTime: 40 } } }, /^scenario: gait\.stepTime is 40/],
])("an exercise with %j is refused", (change, message) => {
  expect(() => parseExercise({ ...LEGS, ...change })).toThrow(message);
});
