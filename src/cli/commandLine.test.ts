import { truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import manifest from "../../package.json";
import { presets, simulate } from "../index.ts";
import { file, folder, sealegs } from "../testing/terminal.ts";

async function expectRefusal(args, message) {
  expect(await sealegs(...args)).toEqual({ status: 2, out: "", err: expect.stringContaining(message) });
}

test("--json prints the library's result and nothing else", async () => {
  const { status, out, err } = await sealegs("run", "case-d", "--json");
  expect([status, err]).toEqual([0, ""]);
  expect(JSON.parse(out)).toEqual(await simulate(presets["case-d"]));
});

test("the summary gives the speeds with their units", async () => {
  const { out } = await sealegs("run", "case-d", "--set", "planner=static");
  expect(out).toContain("walked for 20 s, with 50 landings");
  expect(out).toMatch(/Mean speed +0\.325\d m\/s/);
});

test("a fall is a finished run, and the summary says why it fell", async () => {
  const { status, out } = await sealegs("run", "case-c", "--set", "planner=static");
  expect(status).toBe(0);
  expect(out).toMatch(/fell at 0\.8 s.*\nThe legs crossed/);
});

test("--set takes decimal commas, words and JSON, reaches into lists, and the last one wins", async () => {
  const overrides = [
    "gait.stepTime=0.5",
    "gait.stepTime=0,35",
    "gait.frame=deck",
    "sway.x.0.amplitude=0.02",
    'sway.y=[{"amplitude":0.01}]',
    "pushes.0.force=[50,0]",
  ];
  const { out } = await sealegs("run", "case-a", "--json", ...overrides.flatMap((set) => ["--set", set]));
  expect(JSON.parse(out).scenario).toMatchObject({
    gait: { stepTime: 0.35, frame: "deck", momentum: 4.1 },
    sway: { x: [{ amplitude: 0.02, period: 0.4 }], y: [{ amplitude: 0.01 }] },
    pushes: [{ force: [50, 0] }],
  });
});

test("--set comes before the checks, so it can mend a file and move the default height of a push", async () => {
  const path = file("utf16.json", Buffer.from('\ufeff{"robot":{"comHeight":90},"pushes":[{}]}', "utf16le"));
  const { out } = await sealegs("run", path, "--json", "--set=robot.comHeight=0.8");
  expect(JSON.parse(out).scenario.pushes[0].height).toBe(0.8);
});

test("presets lists every preset, and with --json their scenarios", async () => {
  expect((await sealegs("presets")).out.match(/^\S+/gm)).toEqual(Object.keys(presets));
  const listed = JSON.parse((await sealegs("presets", "--json")).out);
  expect(Object.fromEntries(listed.map(({ name, scenario }) => [name, scenario]))).toEqual(presets);
});

test("--help and --version answer without running anything", async () => {
  expect((await sealegs("--help")).out).toContain("sealegs run <preset or file>");
  expect((await sealegs("run", "-h")).out).toContain("--set <path=value>");
  expect((await sealegs("--version")).out).toBe(manifest.version);
});

test.each([
  ["runn case-a", "did you mean run?"],
  ["case-a", "did you mean sealegs run case-a?"],
  ["--json run case-a", "The command comes before its flags"],
  ["run", "run needs a preset or file"],
  ["run case-a case-b", '"case-b" is one word too many'],
  ["run walkwya", "did you mean walkway?"],
  ["run constructor", "neither a preset nor a file"],
  ["run case-a --jsno", "did you mean --json?"],
  ["run case-a --json=yes", "--json takes no value"],
  ["run case-a --set --json", "--set needs a value"],
  ["run case-a --set duration", "it must be path=value"],
  ["run case-a --set gait.steptime=0.3", "did you mean gait.stepTime?"],
  ["run case-a --set gait.stepTime=0", "gait.stepTime is 0; it must be between 0.15 and 1.2 s"],
  ["run case-a --set duration=1,000", "write 1.000 or 1000"],
  ["run case-a --set sway.y=[{amplitude:1}]", "is not JSON"],
  ["--port 70000", "between 0 and 65535"],
])("sealegs %s is refused with advice", (line, message) => expectRefusal(line.split(" "), message));

test("a missing file, a folder and a file that is not JSON are each refused for what they are", async () => {
  await expectRefusal(["run", join(folder, "absent.json")], "absent.json cannot be read: there is no such file");
  await expectRefusal(["run", folder], "is a folder");
  await expectRefusal(["run", file("notes.txt", "walk")], "notes.txt is not JSON");
});

test("a file that is too large is refused from its size", async () => {
  const path = file("huge.json", "");
  truncateSync(path, 50e6);
  await expectRefusal(["run", path], "too large: 50 MB; the limit is 8 MB");
});

test("paper prints the three figures side by side, with its progress on standard error", { tags: "long" }, async () => {
  const { status, out, err } = await sealegs("paper", "--only", "static-c");
  expect(status).toBe(0);
  expect(out).toMatch(/static-c .*\| falls +\| falls at 0\.8 s \| falls at \d/);
  expect(err).toContain("1 of 1 done");
  const { rows } = JSON.parse((await sealegs("paper", "--only", "static-c,springs-io", "--json")).out);
  expect(rows.map(({ preset }) => preset)).toEqual(["static-c", "springs-io"]);
});

test("paper refuses a row or a number of jobs that it does not have", async () => {
  await expectRefusal(["paper", "--only", "tredmill"], "did you mean treadmill?");
  await expectRefusal(["paper", "--jobs", "0"], "between 1 and 1024");
});
