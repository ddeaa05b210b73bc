import { expect, test } from "vitest";
import { presets, simulate } from "../../../../index.ts";
import { scoreOf } from "../../../../studies/sweep/scorecard.ts";
import { STARTER } from "./starter.ts";

const MENDED = STARTER.replace(
  "velocity * Math.cosh(left);",
  "velocity * Math.cosh(left) + deck.drift(rate, time, landingTime).velocity;",
)
  .replace("- goal)", "+ deck.drift(rate, landingTime, landingTime + stepTime).velocity - goal)")
  .replace("seesDeck = false", "seesDeck = true");

const withCode = (code, more = {}) => simulate({ ...presets["case-d"], duration: 3, planner: "custom", code, ...more });

async function expectSameWalk(result, planner, model) {
  const { landings } = await simulate({ ...presets["case-d"], duration: 3, planner, model });
  expect(result.landings).toHaveLength(landings.length);
  for (const [i, { stepX, stepY }] of landings.entries()) {
    expect(result.landings[i].stepX).toBeCloseTo(stepX, model === "full" ? 3 : 10);
    expect(result.landings[i].stepY).toBeCloseTo(stepY, model === "full" ? 3 : 10);
  }
}

test.each(["reduced", "full"])(
  "on the %s model the starter is the baseline, and with the deck's term it is drs",
  { tags: "long" },
  async (model) => {
    await expectSameWalk(await withCode(STARTER, { model }), "static", model);
    await expectSameWalk(await withCode(MENDED, { model }), "drs", model);
  },
);

test.each(["none", "timing"])(
  "with recovery %s, the starter scores as static does",
  { tags: "long" },
  async (recovery) => {
    const [own, baseline] = [
      await scoreOf({ model: "reduced", planner: "custom", code: STARTER, recovery }),
      await scoreOf({ model: "reduced", planner: "static", code: "", recovery }),
    ];
    expect([own.walked, own.largestPush]).toEqual([baseline.walked, baseline.largestPush]);
    for (const [i, { speedError }] of own.runs.entries())
      expect(speedError ?? -1).toBeCloseTo(baseline.runs[i].speedError ?? -1, 6);
  },
);

test("the library takes the same function itself", async () => {
  const planner = new Function(`return ${MENDED.slice(MENDED.indexOf("function plan"))}`)();
  await expectSameWalk(await simulate({ ...presets["case-d"], duration: 3, planner }), "drs", "reduced");
});

test("two planners that run at once do not get each other's code", async () => {
  const [starter, mended] = await Promise.all([withCode(STARTER), withCode(MENDED)]);
  expect(starter.metrics.speedError).toBeGreaterThan(0.2);
  expect(mended.metrics.speedError).toBeLessThan(1e-9);
});

const planner = (body) => `export default function plan(situation) {\n  ${body}\n}`;

test.each([
  [planner("return (1 +;"), /line 2: SyntaxError/],
  [planner("\n  return missing + 1;"), /line 3: ReferenceError: 'missing' is not defined \(planning x at 0.000 s\)/],
  [planner("throw 'no';"), /it threw "no"/],
  [planner("return Math.sqrt(-1);"), /returned NaN while planning x/],
  [planner(""), /returned undefined/],
  [planner("return { x: 1 };"), /returned an object/],
  [planner("while (true) {}"), /endless loop/],
  [planner("for (;;) try { while (true) {} } catch {}"), /endless loop/],
  ["while (true) {}", /endless loop/],
  [planner("const a = []; for (;;) { a.push(1); a.sort(); }"), /too much work/],
  [planner("return new Array(2 ** 32 - 1).indexOf(1);"), /too much work|endless loop/],
  [planner("return /(a*)*b/.test('a'.repeat(60));"), /too much work|endless loop/],
  [planner("const a = new Uint8Array(1e7); for (;;) a.copyWithin(1, 0);"), /too much work/],
  [planner("return plan(situation);"), /stack overflow|recursion/],
  [planner("const all = []; for (;;) all.push(new Array(1e6).fill(1));"), /out of memory/],
  ["const all = Array.from({ length: 400 }, () => new Uint8Array(1e6).fill(1));", /out of memory; it may use 32 MB/],
  [
    planner("const all = []; for (let i = 0; i < 40; i++) all.push(new Float64Array(125e3)); return 0;"),
    /out of memory/,
  ],
  [planner("const all = []; for (let i = 0; ; i++) all.push(String(i).padEnd(1e6, 'x'));"), /out of memory/],
  [planner("let list = null; for (;;) list = { list, text: 'x'.repeat(500) };"), /out of memory/],
  [planner("try { new ArrayBuffer(1e9); } catch {} return 0;"), /out of memory/],
  [planner("return JSON.parse('['.repeat(1e6));"), /stack overflow|recursion/],
  [
    planner("let deep = []; for (let i = 0; i < 5e4; i++) deep = [deep]; return String(deep);"),
    /stack overflow|recursion/,
  ],
  [planner("return Math.random();"), /unrepeatable/],
  ["function plan() { return 0; }", /no default export/],
  ['import "node:fs"; export default () => 0;', /could not load module/],
  ["", /planner is "custom", but code is empty/],
])("%j gets the message %s, and the next planner still runs", async (code, message) => {
  await expect(withCode(code)).rejects.toMatchObject({ name: "InputError", message: expect.stringMatching(message) });
  expect((await withCode(STARTER)).outcome.status).toBe("walked");
});

test("a planner may do all the plain work that the sandbox allows, whatever it calls", async () => {
  const busy = planner(
    "let sum = 0; for (let i = 0; i < 2e5; i++) sum += Math.cosh(i % 3) * situation.rate; return 0 * sum;",
  );
  expect((await withCode(busy, { duration: 0.1 })).outcome.status).toBe("walked");
});

test("a planner may keep 30 MB, run after run", async () => {
  const hoard = `const all = Array.from({ length: 30 }, () => new Uint8Array(1e6).fill(1));\n${STARTER}`;
  for (let run = 0; run < 3; run++) expect((await withCode(hoard)).outcome.status).toBe("walked");
});

test("the code has no way out: no network, storage, process or clock", async () => {
  const names = [
    "fetch",
    "XMLHttpRequest",
    "WebSocket",
    "localStorage",
    "indexedDB",
    "importScripts",
    "postMessage",
    "process",
    "require",
    "Date",
  ];
  const probe = `throw new Error("found [" + ${JSON.stringify([...names, "Math"])}.filter((name) => name in situation.deck.drift.constructor("return this")()) + "]");`;
  await expect(withCode(planner(probe))).rejects.toThrow("found [Math]");
});

test("a wild but finite foothold is a fall, and no error", async () => {
  expect((await withCode(planner("return 1e300;"))).outcome.status).toBe("fell");
});
