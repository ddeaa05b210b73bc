import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { simulate } from "../index.ts";
import { SKIPPER } from "../testing/robots.ts";
import { file, folder, sealegs } from "../testing/terminal.ts";

const HOLD = { target: 0.1, stiffness: 400, damping: 10 };
const PIDS = join(folder, "pids");

/** It notes its process, and then does `answer` with each reading. */
const programOf = (answer, greeting = "{ rate: 50 }") =>
  `"${process.execPath}" "${file(
    "mine.cjs",
    `require("fs").appendFileSync(${JSON.stringify(PIDS)}, process.pid + "\\n");
    const say = (value) => console.log(JSON.stringify(value));
    require("readline").createInterface({ input: process.stdin }).on("line", (line) => {
      const reading = JSON.parse(line);
      if (reading.joints) say(${greeting}); else { ${answer} }
    });`,
  )}"`;
const run = (command, ...more) =>
  sealegs("run", "case-b", "--robot", "skipper", "--set", "duration=1", "--controller", command, ...more);
const started = () => readFileSync(PIDS, "utf8").split("\n").filter(Boolean).map(Number);

function isRunning(pid) {
  try {
    process.kill(pid, 0);
    // One that has been killed may wait to be reaped.
    return process.platform !== "linux" || !/\) Z/.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}
const expectNoneLeft = () => expect.poll(() => started().filter(isRunning), { timeout: 5000 }).toEqual([]);

test("a program is run once for two exports, which open as logs; and a function gives the same run", {
  tags: "long",
}, async () => {
  file("pids", "");
  const outputs = ["a.csv", "a.mcap"].map((name) => join(folder, name));
  const command = programOf(`say(reading.time < 0.3 ? ${JSON.stringify(HOLD)} : {})`);
  const { scenario, outcome } = JSON.parse(
    (await run(command, "--set", "duration=3", "--json", ...outputs.flatMap((path) => ["--out", path]))).out,
  );
  expect([outcome.status, started().length]).toEqual(["fell", 1]);
  for (const path of outputs)
    expect(JSON.parse((await sealegs("log", path, "--json")).out).outcome.time).toBeCloseTo(outcome.time, 3);
  const same = await simulate(scenario, { robot: SKIPPER, controller: ({ time }) => (time < 0.3 ? HOLD : {}) });
  expect(same.outcome).toEqual(outcome);
  await expectNoneLeft();
});

test("it is told its joints, starts at its rest, and reads what the deck does to it", async () => {
  const told = [];
  const act = (reading, joints) => told.push({ ...reading, joints }) && { ...HOLD, target: rest };
  const rest = Array.from({ length: 16 }, (_, i) => (i < 12 ? [0, 0, -0.2, 0.4, -0.2, 0][i % 6] : 0));
  const scenario = { duration: 0.5, start: { heading: Math.PI / 2 }, policy: { speed: 0.2, velocity: "world" } };
  const sway = { x: [{ amplitude: 1, period: 20 * Math.PI, phase: -Math.PI / 2 }] };
  await simulate({ ...scenario, sway }, { robot: SKIPPER, controller: { rate: 10, rest, act } });
  const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));
  expect(told.map(({ time }) => time)).toEqual(near([0, 0.1, 0.2, 0.3, 0.4], 9));
  expect([told[0].joints[3], told[0].joint_pos]).toEqual(["left_knee", rest]);
  expect(told[0]).toMatchObject({
    base_quat: near([Math.SQRT1_2, 0, 0, Math.SQRT1_2], 6),
    base_lin_vel: near([0, -0.1, 0], 3),
    velocity_commands: [0.2, 0, 0],
  });
  expect(told[4].base_lin_acc[2]).toBeCloseTo(9.81, 0);
});

test.each([
  ['throw new Error("my own bug")', /ended with status 1, at 0 s.*my own bug/s],
  ['console.error("thinking"); for (;;);', /no answer within 1.5 s.*thinking/s],
  ['console.log("hello")', /answered "hello" at 0 s, which is not JSON/],
  ["say({ target: [1, 2] })", /target has 2 numbers, for 16 joints/],
  ["say({ torque: null })", /torque has null/],
  ["say({ torques: 1 })", /"torques" is an unknown key/],
  ['for (;;) require("fs").writeSync(1, "x".repeat(1000))', /not JSON|ended/],
])("a program that does %s ends the run, and is not left running", { tags: "long" }, async (answer, message) => {
  expect(await run(programOf(answer), "--patience", "1.5")).toMatchObject({
    status: 2,
    err: expect.stringMatching(message),
  });
  await expectNoneLeft();
});

test("one that will not end by itself is ended, and one with no rate or no file is refused", {
  tags: "long",
}, async () => {
  expect((await run(programOf("setInterval(() => {}, 1000); say({})"))).status).toBe(0);
  expect((await run(programOf("", "{}"))).err).toMatch(/rate is undefined/);
  expect((await run("no-such-program-here")).err).toMatch(/ended with status.*no-such-program-here/s);
  await expectNoneLeft();
});

test("a sweep starts it for each cell, and a scenario alone never does", { tags: "long" }, async () => {
  file("pids", "");
  const flags = ["--robot", "skipper", "--set", "duration=0.2", "--controller", programOf("say({})")];
  expect((await sealegs("sweep", "case-b", ...flags, "--vary", "payload.mass=0,1", "--json")).status).toBe(0);
  const saved = file("saved.json", JSON.stringify({ controller: "program", biped: { name: "Skipper" } }));
  expect(await sealegs("run", saved)).toMatchObject({ status: 2, err: expect.stringContaining("--controller") });
  expect(started()).toHaveLength(2);
});

test.skipIf(spawnSync("python3", ["-V"]).status !== 0)(
  "the example stands on a slow sway (skipped without python3)",
  { tags: "long" },
  async () => {
    const example = fileURLToPath(new URL("../../examples/stand.py", import.meta.url));
    expect((await run(`python3 "${example}"`, "--set", "duration=6")).out).toContain("for 6 s, with 0 landings");
  },
);
