import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { file, folder, sealegs } from "../testing/terminal.ts";

const jsonOf = async (...args) => JSON.parse((await sealegs(...args, "--json")).out);
const near = (record) =>
  Object.fromEntries(
    Object.entries(record).map(([key, value]) => [key, typeof value === "number" ? expect.closeTo(value, 4) : value]),
  );

test("an export opens with its run's landings and outcome, for any model, robot and fall", {
  tags: "long",
}, async () => {
  const endings = new Set();
  const runs = fc.record({
    model: fc.constantFrom("reduced", "full"),
    robot: fc.constantFrom([], ["--robot", "skipper"]),
    stepTime: fc.integer({ min: 300, max: 450 }).map((ms) => ms / 1000),
    force: fc.constantFrom([0, 0], [0, 400], [900, 0]),
    heading: fc.constantFrom(0, 0.7),
  });
  await fc.assert(
    fc.asyncProperty(runs, async ({ model, robot, stepTime, force, heading }) => {
      const scenario = { model, duration: 2.5, gait: { stepTime }, start: { heading }, pushes: [{ time: 0.9, force }] };
      const outputs = ["csv", "mcap"].map((ending) => join(folder, `trip.${ending}`));
      const flags = outputs.flatMap((path) => ["--out", path]);
      const { outcome, landings } = await jsonOf(
        "run",
        file("trip.json", JSON.stringify(scenario)),
        ...robot,
        ...flags,
      );
      endings.add(`${model} ${outcome.status}`);
      for (const path of outputs)
        expect(await jsonOf("log", path, ...robot)).toMatchObject({
          outcome: near(outcome),
          landings: landings.map(near),
          warnings: [],
        });
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 10), endOnFailure: true },
  );
  expect(endings.size).toBeGreaterThan(2);
});

test("the last minutes of a run keep its clock, whatever the case of the header", async () => {
  const whole = join(folder, "whole.csv");
  const { landings } = await jsonOf(
    "run",
    "case-a",
    "--set",
    "duration=4",
    "--set",
    "gait.stepTime=0.37",
    "--out",
    whole,
  );
  const [header, ...rows] = readFileSync(whole, "utf8").split("\n");
  const late = await jsonOf(
    "log",
    file("late.csv", [header.replaceAll("landing.", "Landing "), ...rows.slice(250)].join("\n")),
  );
  expect(late.landings).toEqual(landings.filter(({ time }) => time > 250 / 120).map(near));
});

test("PlotJuggler's form holds the landings too", async () => {
  const path = join(folder, "juggled.csv");
  const { landings } = await jsonOf("run", "case-c", "--set", "planner=static", "--out", path, "--plotjuggler");
  expect((await jsonOf("log", path)).landings).toEqual(landings.map(near));
});

test("an MCAP file names its planners, and one that is cut off is not said to have walked", async () => {
  const path = join(folder, "told.mcap");
  const scenario = { duration: 12, planner: "preview", changes: [{ time: 1, set: { planner: "drs" } }] };
  await sealegs("run", file("told.json", JSON.stringify(scenario)), "--out", path);
  expect((await sealegs("log", path)).out).toMatch(/walked for 12.00 s.*Planner +preview, then drs/s);
  const bytes = readFileSync(path);
  const { out } = await sealegs("log", file("cut.mcap", bytes.subarray(0, 0.7 * bytes.length)));
  expect(out).toContain("is cut off");
  expect(out).not.toContain("walked for");
});

test("a log with no time asks for its rate, and says what it does not tell", async () => {
  const rows = Array.from({ length: 400 }, (_, i) => `${((i % 40) - 20) / 400},8`);
  const path = file("bare.csv", ["com_rel_x,momentum", ...rows].join("\n"));
  expect(await sealegs("log", path)).toMatchObject({ status: 2, err: expect.stringContaining("--rate") });
  const { landings, metrics, warnings } = await jsonOf("log", path, "--rate", "100", "--column", "Ly=momentum");
  expect(landings[0]).toMatchObject({ time: 0.4, Ly: 8, Lx: null });
  expect([landings.length, metrics.narrowestStep]).toEqual([9, null]);
  expect(warnings.join()).toContain("does not tell whether the robot fell");
});

test("an export finds its own robot, and is refused for another with the flag that mends it", async () => {
  const path = join(folder, "skipper.csv");
  await sealegs("run", "case-a", "--robot", "skipper", "--set", "duration=0.5", "--out", path);
  expect((await sealegs("log", path)).out).toMatch(/Robot +Skipper/);
  expect(await sealegs("log", path, "--robot", "digit")).toMatchObject({
    status: 2,
    err: expect.stringContaining("--robot"),
  });
});

test("a fall is found from the body's motion alone, even if the log ends on the way down", {
  tags: "long",
}, async () => {
  const whole = join(folder, "felled.csv");
  const scenario = { model: "full", duration: 4, pushes: [{ time: 1.3, force: [1500, 0] }] };
  const { outcome } = await jsonOf("run", file("felled.json", JSON.stringify(scenario)), "--out", whole);
  const table = readFileSync(whole, "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const bodyUntil = (time) =>
    table
      .filter((row, i) => i === 0 || Number(row[0]) <= time)
      .map((row) => row.filter((_, i) => /^(time|torso\.|joint\.)/.test(table[0][i])))
      .join("\n");
  const outcomeAt = async (time) => (await jsonOf("log", file("body.csv", bodyUntil(time)))).outcome;
  expect(await outcomeAt(1.3)).toEqual({ status: "walked" });
  for (const time of [Infinity, outcome.time - 0.03])
    expect(await outcomeAt(time)).toEqual({
      status: "fell",
      reason: "toppled",
      time: expect.closeTo(outcome.time, 0.9),
    });
});
