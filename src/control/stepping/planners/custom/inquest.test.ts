import { expect, test } from "vitest";
import { presets, simulate } from "../../../../index.ts";
import { parseScenario } from "../../../../scenario/parse.ts";
import { simulateChecked } from "../../../../simulation/simulate.ts";
import { FrameMaker } from "../../../../worker/FrameMaker.ts";
import { plannerFromCode } from "./fromCode.ts";
import { STARTER } from "./starter.ts";

const walking = (code, duration = 0.5) => ({ ...presets["case-d"], duration, planner: "custom", code });
/** Its lines are the second and on. */
const planner = (...lines) => `export default function plan(s) {\n  ${lines.join("\n  ")}\n}`;

test.each([
  [planner("const a = 1;", "return s.velocty * a;"), 'line 3: the situation has no "velocty"; did you mean velocity?'],
  [STARTER.replace("  goal,  ", "  gaol: goal,  "), 'line 14: the situation has no "gaol"'],
  [planner("return 1 +", "  s.deck.drift(s.rate, 0, 1).velocty;"), 'line 3: deck.drift(…) has no "velocty"'],
  [planner("", "return s.deck.velocty(1);"), 'line 3: deck has no "velocty"; did you mean velocity?'],
  [
    planner("", "const v = s.deck.drift(s.rate, s.time).velocity;", "return v;"),
    "line 3: deck.drift(rate, from, to) is given no to",
  ],
  [planner("return s.deck.velocity();"), "line 2: deck.velocity(time) is given no time"],
  [planner("return 2 * s.deck.velocity;"), "line 2: deck.velocity is a function; call it as deck.velocity(time)"],
  [planner("return 2 * s.deck.drift(3, 0, 1);"), "line 2: deck.drift(…) is no number; it has offset, velocity"],
  [planner("return Math.pow(s.rate);"), "line 2: Math.pow(base, exponent) is given no exponent"],
  ["export default (offset, velocity, rate) => velocity / rate;", "it is given one argument, the situation"],
  [planner("return sinh(s.rate);"), "line 2: ReferenceError: 'sinh' is not defined; did you mean Math.sinh?"],
  [planner("return velocity;"), "const { velocity } = situation"],
  [planner("return Math.Pi;"), 'line 2: Math has no "Pi"; did you mean PI?'],
  ["export const step = (s) =>\n  ({ x: s.x.ofset, y: 0 });", 'line 2: x has no "ofset"'],
])("%j is told %s", (code, message) => expect(simulate(walking(code))).rejects.toThrow(message));

test.each([
  [planner("const a = Math.cosh(1);", "let i = 0;", "while (i < 1) {", "  i *= a;", "}"), 4],
  [planner("for (let i = 0; i < 3; i++) Math.cosh(i);", "for (;;) {}"), 3],
  [planner("for (let i = 0; i < 3; i--)", "  for (let k = 0; k < 50; k++) Math.cosh(k);"), 2],
  [planner("for (let i = 0; i < 3; i++)", "  for (let k = 0; k < 50; i++) Math.cosh(k);"), 3],
  [planner("// Wait a while (or so).", "do {", "} while (s.rate);"), 4],
  ["const a = Math.cosh(1);\nwhile (a) {}", 2],
])("the endless loop in %j is blamed on line %d", (code, line) =>
  expect(simulate(walking(code))).rejects.toThrow(`line ${line}: it ran too long`),
);

test("code that reads a name that is not there, and copes, still walks", async () => {
  expect((await simulate(walking(STARTER.replace("  deck,  ", "  gain = 1, deck,  ")))).outcome.status).toBe("walked");
});

test("console.log is heard with its time, once after a rewind too, and up to a fault", async () => {
  const code = planner(
    'if (s.axis === "x") console.log("at", { t: s.time > 0.2 }, [1]);',
    "return s.time < 0.3 ? 0 : NaN;",
  );
  const maker = await FrameMaker.start(parseScenario(walking(code)));
  expect((await maker.frames(0, 20)).printed.map(({ text }) => text)).toEqual(Array(4).fill("at { t: false } [1]"));
  const { printed, fault } = await maker.frames(10, 60);
  expect(printed.map(({ time }) => time)).toEqual([0.1, 0.15, 0.2, 0.25, 0.3].map((time) => expect.closeTo(time, 9)));
  expect(fault).toContain("returned NaN");
});

test("a flood of logs is bounded in lines and in letters, and changes nothing", async () => {
  const code = STARTER.replace(
    "  const left",
    '  for (let i = 0; i < 1000; i++) console.log("x".repeat(5000));\n  const left',
  );
  const maker = await FrameMaker.start(parseScenario(walking(code)));
  const { printed, steps } = await maker.frames(0, 60);
  expect([printed.length, Math.max(...printed.map(({ text }) => text.length))]).toEqual([200, 300]);
  expect(steps[0].stepX).toBe((await simulate(walking(STARTER))).landings[0].stepX);
});

test("a run's allowance is spent by work, at the same call every time", async () => {
  const code = STARTER.replace("  const left", "  console.log();\n  for (let i = 0; i < 1e4; i++);\n  const left");
  const lastCall = async () => {
    const custom = await plannerFromCode(code, false, 2e6);
    await expect(simulateChecked(parseScenario(walking(code, 20)), { planner: custom })).rejects.toThrow(
      "more work over the whole run",
    );
    return custom.printed.at(-1).time;
  };
  const time = await lastCall();
  expect([time > 0.2, await lastCall()]).toEqual([true, time]);
});
