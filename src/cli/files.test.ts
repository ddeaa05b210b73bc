import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { STARTER } from "../control/stepping/planners/custom/starter.ts";
import { packScenario } from "../files/link.ts";
import { parseScenario } from "../scenario/parse.ts";
import { file, folder, sealegs } from "../testing/terminal.ts";

const rows = Array.from({ length: 400 }, (_, i) => `${i / 10},${Math.sin(i / 8)},${20 * Math.cos(i / 9)}`);
const sea = file("sea.csv", `t,roll,bow\n${rows.join("\n")}`);

test("a recording's columns and units can be corrected, and the result carries the part that it used", async () => {
  const flags = ["--start", "10", "--column", "z=bow", "--unit", "z=mm", "--json"];
  const { status, out, err } = await sealegs("run", "case-a", "--recording", sea, ...flags);
  expect(status).toBe(0);
  expect(err).toContain('"bow" in mm, -0.020 to 0.020 m');
  const { scenario, landings } = JSON.parse(out);
  expect(scenario.sway.x).toEqual([]);
  expect(scenario.recording).toMatchObject({ name: "sea.csv", start: 10 });
  expect(JSON.parse((await sealegs("run", file("result.json", out), "--json")).out).landings).toEqual(landings);
});

test.each([
  [["--recording", sea, "--start", "30"], "past its end"],
  [["--recording", sea, "--column", "z=stern"], 'no column "stern"'],
  [["--recording", sea, "--unit", "roll=mm"], "one of rad, deg"],
  [["--recording", sea, "--out", sea], "also the input"],
  [["--start", "3"], "goes with --recording"],
  [["--out", "walk.xlsx"], "must end in .csv, .mcap or .json"],
  [["--out", join(folder, "none", "walk.csv")], "its folder does not exist"],
])("%j is refused: %s", async (flags, message) => {
  expect(await sealegs("run", "case-a", ...flags)).toMatchObject({ status: 2, err: expect.stringContaining(message) });
});

test("--out writes each format, up to the fall", async () => {
  const outputs = ["csv", "MCAP", "json"].flatMap((extension) => ["--out", join(folder, `walk.${extension}`)]);
  expect((await sealegs("run", "case-c", "--set", "planner=static", ...outputs)).status).toBe(0);
  expect(readdirSync(folder).filter((name) => name.startsWith("walk"))).toHaveLength(3);
  expect(readFileSync(join(folder, "walk.csv"), "utf8").trimEnd().split("\n").at(-1)).toMatch(/^0\.8,/);
});

test("a link from the page runs too", async () => {
  const link = `http://localhost/#run=${await packScenario(parseScenario({ duration: 1, gait: { stepTime: 0.25 } }))}`;
  expect(JSON.parse((await sealegs("run", link, "--json")).out).landings).toHaveLength(4);
});

test("a planner's file runs at once, but code in a scenario is shown and needs agreement", async () => {
  const ran = await sealegs("run", "case-a", "--planner", file("mine.js", `\ufeff${STARTER}`), "--json");
  expect(JSON.parse(ran.out).metrics.speedError).toBeCloseTo(0.22, 3);
  const carrier = file("carrier.json", ran.out);
  expect(await sealegs("run", carrier)).toMatchObject({
    status: 2,
    err: expect.stringContaining("seesDeck = false;"),
  });
  expect((await sealegs("run", carrier, "--allow-code", "--json")).out).toBe(ran.out);
  const broken = await sealegs("run", "case-a", "--planner", file("broken.js", "\nexport default ("));
  expect(broken).toMatchObject({ status: 2, err: expect.stringContaining("line 2") });
});

test("a planner's error reaches the terminal without its escape codes", async () => {
  const { err } = await sealegs("run", "case-a", "--planner", file("loud.js", 'throw new Error("\\x1b[2Jgone");'));
  expect(err).toMatch(/loud\.js: Your planner.*\ufffd\[2Jgone/);
});

test("--out refuses a missing folder and a read-only file before it reads the scenario", async () => {
  const locked = file("locked.csv", "mine");
  chmodSync(locked, 0o444);
  expect((await sealegs("run", "absent.json", "--out", locked)).err).toContain("it is read-only");
  expect((await sealegs("run", "absent.json", "--out", join(folder, "no", "a.csv"))).err).toContain(
    "folder does not exist",
  );
  expect(readFileSync(locked, "utf8")).toBe("mine");
});

test.skipIf(process.platform === "win32")(
  "--out writes through a symbolic link, and keeps the file's mode",
  async () => {
    const [real, link] = [file("real.csv", "old"), join(folder, "link.csv")];
    chmodSync(real, 0o600);
    symlinkSync("real.csv", link);
    await sealegs("run", "case-a", "--set", "duration=0.1", "--out", link);
    expect([lstatSync(link).isSymbolicLink(), statSync(real).mode & 0o777]).toEqual([true, 0o600]);
    expect(readFileSync(real, "utf8")).toMatch(/^time/);
  },
);

test("a file just over the limit is told its size in bytes", async () => {
  const { err } = await sealegs("run", file("large.json", " ".repeat(8_000_001)));
  expect(err).toContain("8,000,001 bytes; the limit is 8,000,000 bytes");
});
