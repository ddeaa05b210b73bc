import { execFile, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { file, folder, sealegs } from "../../testing/terminal.ts";

const FROM_SOURCE = ["--import", "tsx", fileURLToPath(new URL("../main.ts", import.meta.url))];
const GRID = ["case-c", "--vary", "planner=drs,static", "--vary", "sway.y.0.amplitude=0:0.1:5", "--json"];

const cellsIn = (text) => text.split("\n").map((line) => JSON.parse(line));
const rows = Array.from({ length: 300 }, (_, i) => `${i / 10},${(0.05 * Math.sin(i / 7)).toFixed(5)}`);
const RECORDING = file("deck.csv", `time (s),y (m)\n${rows.join("\n")}\n`);

test.each([
  ["both planners", ["case-c"], ["planner=drs,static", "gait.stepTime=0.3:0.5:3"], 6],
  ["a push whose height follows the CoM", ["push"], ["robot.comHeight=0.8:1:2", "pushes.0.force.0=200:900:2"], 4],
  ["a term that the scenario lacks", ["walkway"], ["sway.z.0.amplitude=0:0.1:2", "duration=3,5"], 4],
  ["seas", ["ferry", "--set", "duration=3"], ["sea.height=1:3:2", "sea.seed=1:2:2"], 4],
  ["a recording", ["case-a", "--recording", RECORDING, "--start", "2"], ["gait.stepWidth=0.1:0.3:2"], 2],
  ["full physics", ["full-a", "--set", "duration=2.1"], ["payload.mass=0:5:2"], 2],
])("a cell is exactly the run with its values: %s", { tags: "long" }, async (_name, scenario, axes, count) => {
  const cells = cellsIn(
    (await sealegs("sweep", ...scenario, ...axes.flatMap((axis) => ["--vary", axis]), "--json")).out,
  );
  expect(new Set(cells.map(({ metrics }) => JSON.stringify(metrics))).size).toBe(count);
  for (const cell of cells) {
    const sets = Object.entries(cell.values).flatMap(([path, value]) => ["--set", `${path}=${value}`]);
    const { outcome, metrics } = JSON.parse((await sealegs("run", ...scenario, ...sets, "--json")).out);
    expect(cell).toEqual({ values: cell.values, outcome, metrics });
  }
});

test("the last axis changes fastest, and nothing but cells is printed", async () => {
  const { out, err, status } = await sealegs("sweep", ...GRID);
  expect([status, err]).toEqual([0, ""]);
  expect(cellsIn(out).map(({ values }) => Object.values(values))).toEqual(
    ["drs", "static"].flatMap((planner) => [0, 0.025, 0.05, 0.075, 0.1].map((amplitude) => [planner, amplitude])),
  );
});

test("a person gets a table of a few cells, and a map of many", async () => {
  const table = await sealegs("sweep", "case-c", "--vary", "planner=drs,static", "--push");
  expect(table.out).toMatch(/drs +walked .* \d{3}\n +static +legs crossed at 0.8 s/);
  const map = await sealegs("sweep", "case-a", "--vary", "gait.stepWidth=0.055:0.145:10", "--vary", "duration=2:7:6");
  expect(map.out.match(/│xxx·{7}\n/g)).toHaveLength(6);
  expect(map.out).toMatch(/walked +42\n +x legs crossed +18\n/);
});

test.each([
  ["", "needs a setting to vary"],
  ["--vary gait.stepTime", "it must be path=from:to:count"],
  ["--vary gait.steptime=0.3:0.5:3", "did you mean gait.stepTime?"],
  ["--vary gait=0.3:0.5:3", "gait is not a single setting"],
  ["--vary gait.stepTime=0.3:5:30", "gait.stepTime would be 5; it must be between 0.15 and 1.2 s"],
  ["--vary gait.stepTime=0.3:0.5", "three numbers"],
  ["--vary gait.stepTime=0.3:fast:3", "three numbers"],
  ["--vary gait.stepTime=0.3:0.5:2.5", "the count must be a whole number"],
  ["--vary gait.stepTime=0.3:0.5:1", "a count of 2 or more"],
  ["--vary gait.stepTime=0.3:0.3:2", "would be 0.3 twice"],
  ["--vary sea.seed=1:2:3", "sea.seed would be 1.5; it must be a whole number"],
  ["--vary planner=drs,clever", 'planner would be "clever"; it must be one of'],
  ["--vary sway.x.5.period=1:2:2", "past the end of sway.x"],
  ["--vary sway.x.0.period=1:2:2 --vary sway.x.00.period=3:4:2", "sway.x.0.period is varied twice"],
  ["--vary duration=1:2:1001 --vary robot.mass=40:50:1000", "1001 × 1000 cells; the limit is 1000000"],
  ["--vary duration=20:1:3 --push", "duration is 1; it must be at least 5 s"],
  ["--vary duration=1:2:2 --shard 0/2", "--shard is"],
  ["--vary duration=1:2:2 --shard 3/2", "--shard is"],
  ["--vary duration=1:2:2 --jobs 0", "--jobs is"],
  ["--vary duration=1:99:2 --recording RECORDING", "past its end"],
])("%s is refused before any work", async (flags, message) => {
  const out = join(folder, "refused.jsonl");
  const words = flags
    .split(" ")
    .filter(Boolean)
    .map((word) => (word === "RECORDING" ? RECORDING : word));
  const ended = await sealegs("sweep", "case-a", "--json", "--out", out, ...words);
  expect(ended).toEqual({ status: 2, out: "", err: expect.stringContaining(message) });
  expect(existsSync(out)).toBe(false);
});

test("a sweep has the name that release 2 gave it, so that its file resumes", async () => {
  const path = join(folder, "older.jsonl");
  await sealegs("sweep", "case-a", "--vary", "gait.stepTime=0.3,0.4", "--set", "duration=1", "--out", path);
  expect(readFileSync(path, "utf8")).toContain("602cca9f90c9a3a60e2544de01e3c1783c7fd25e7ee39bba76d69955fc667491");
});

test("a file that was cut off anywhere resumes to the same whole", async () => {
  const path = join(folder, "whole.jsonl");
  const { out } = await sealegs("sweep", ...GRID, "--out", path);
  const whole = readFileSync(path, "utf8");
  for (const length of [0, 20, whole.indexOf("\n") + 1, 1000, whole.length - 1, whole.length]) {
    const cut = file("cut.jsonl", whole.slice(0, length));
    expect((await sealegs("sweep", ...GRID, "--out", cut)).out).toBe(out);
    expect(readFileSync(cut, "utf8")).toBe(whole);
  }
  // A kept cell is not run again, so a mark on it stays.
  const marked = file("marked.jsonl", whole.slice(0, 1000).replace('"pathError":null', '"pathError":7'));
  expect(cellsIn((await sealegs("sweep", ...GRID, "--out", marked)).out)[0].metrics.pathError).toBe(7);
});

test("a file that holds anything else is refused, and left as it is", async () => {
  const path = join(folder, "other.jsonl");
  await sealegs("sweep", ...GRID, "--out", path);
  const damaged = file("damaged.jsonl", readFileSync(path, "utf8").replace('"static"', '"stat'));
  for (const [out, flags, message] of [
    [path, ["--set", "gait.stepTime=0.41"], "is not from this sweep"],
    [path, ["--vary", "duration=1:2:2"], "is not from this sweep"],
    [path, ["--shard", "1/2"], "is not from this sweep"],
    [path, ["--push"], "is not from this sweep"],
    [file("notes.txt", "My notes"), [], "is not from this sweep"],
    [damaged, [], "line 7, is no cell of this sweep"],
  ]) {
    const before = readFileSync(out, "utf8");
    const ended = await sealegs("sweep", ...GRID, ...flags, "--out", out);
    expect(ended).toEqual({ status: 2, out: "", err: expect.stringContaining(message) });
    expect(readFileSync(out, "utf8")).toBe(before);
  }
});

test.each(["SIGINT", "SIGKILL"])(
  "a sweep that is stopped by %s keeps its cells, and resumes",
  { tags: "long" },
  async (signal) => {
    const grid = ["sweep", "case-d", "--set", "duration=200", "--vary", "gait.momentum=0:20:600", "--json"];
    const path = join(folder, `${signal}.jsonl`);
    const child = spawn(process.execPath, [...FROM_SOURCE, ...grid, "--out", path]);
    child.stdout.once("data", () => child.kill(signal));
    expect((await once(child, "close"))[1]).toBe(signal);
    const resumed = await sealegs(...grid, "--out", path);
    expect(Number(/has (\d+) of the 600 cells/.exec(resumed.err)[1])).toBeLessThan(600);
    expect(resumed.out).toBe((await sealegs(...grid)).out);
    expect(readFileSync(path, "utf8").trim().split("\n")).toHaveLength(601);
  },
);

test("under GNU parallel the shards together equal the whole", { tags: "long" }, async ({ skip }) => {
  const env = { ...process.env, PARALLEL_HOME: folder };
  const version = spawnSync("parallel", ["--version"], { encoding: "utf8", env }).stdout;
  skip(!version?.includes("GNU parallel"), "GNU parallel is not installed");
  const command = [process.execPath, ...FROM_SOURCE, "sweep", ...GRID, "--jobs", "1", "--shard", "{}/3"];
  const { stdout } = await promisify(execFile)(
    "parallel",
    ["--keep-order", "--quote", ...command, ":::", "1", "2", "3"],
    { env },
  );
  expect(stdout).toBe(`${(await sealegs("sweep", ...GRID)).out}\n`);
});
