import { chmodSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { parseExercise } from "../studies/exercises/exercise.ts";
import { fingerprintOf } from "../studies/exercises/fingerprint.ts";
import { zipOf } from "../testing/bags.ts";
import { file, folder, sealegs } from "../testing/terminal.ts";

const LEGS = "exercises/2-legs-apart.json";
const handIn = (path, name, set, more = {}) => file(path, JSON.stringify({ version: 1, name, set, ...more }));
const linesOf = ({ out }) => out.split("\n").map((line) => JSON.parse(line));
const WIDE = { "gait.stepWidth": 0.42 };

test("each hand-in is simulated again, and one that is damaged or boasts fails alone", async () => {
  const graded = await sealegs(
    "grade",
    LEGS,
    handIn("sound.json", "Zoë", WIDE),
    handIn("boast.json", "B", {}, { passed: true, metrics: { narrowestStep: 1 }, scenario: {}, goals: [] }),
    file("cut.json", '{ "name": "C", "set": {'),
    join(folder, "absent.json"),
    file("large.json", JSON.stringify({ name: "D", set: WIDE, notes: "x".repeat(2e6) })),
    file("deep.json", `{ "name": "E", "set": ${"[".repeat(1e5)}`),
    file("utf16.json", Buffer.from(`\ufeff${JSON.stringify({ name: "Åsa", set: WIDE })}`, "utf16le")),
    "--json",
  );
  const lines = linesOf(graded);
  expect([graded.status, ...lines.map(({ passed }) => passed)]).toEqual([0, true, ...Array(5).fill(false), true]);
  expect(lines.filter(({ passed }) => passed).map(({ name }) => name)).toEqual(["Zoë", "Åsa"]);
  const scenario = file("scenario.json", JSON.stringify(JSON.parse(readFileSync(LEGS, "utf8")).scenario));
  const { metrics } = JSON.parse((await sealegs("run", scenario, "--set", "gait.stepWidth=0.42", "--json")).out);
  expect(lines[0].goals).toEqual([{ metric: "narrowestStep", atLeast: 0.12, value: metrics.narrowestStep, met: true }]);
});

test("a hand-in that was saved for another exercise is marked so, even if it passes", async () => {
  const [ours, other] = ["Keep the legs apart", "Go faster"].map((exercise, i) =>
    handIn(`${i}.json`, "A", WIDE, { exercise }),
  );
  expect(linesOf(await sealegs("grade", LEGS, ours, other, "--json")).map(({ savedFor }) => savedFor)).toEqual([
    undefined,
    "Go faster",
  ]);
  expect((await sealegs("grade", LEGS, ours, other)).out).toMatch(
    /passed\n.*passed: It was saved for another exercise, "Go faster"/,
  );
});

test("a folder is graded into a table and a grade book, in which a name is no formula", async () => {
  mkdirSync(join(folder, "class/late"), { recursive: true });
  handIn("class/a.json", '=HYPERLINK("x"),\n\u001b[2J', WIDE);
  handIn("class/late/b.JSON", "@b", {});
  file("class/.DS_Store", "");
  const book = join(folder, "grades.csv");
  const { out } = await sealegs("grade", LEGS, join(folder, "class"), "--out", book);
  expect(out).toMatch(/passed\n.*@b.*failed: .*\n\n1 of 2 hand-ins passed/);
  expect(out).not.toContain("\u001b");
  const { data } = Papa.parse(readFileSync(book, "utf8"), { header: true, skipEmptyLines: true });
  expect(data.map(({ name, passed }) => [name.slice(0, 3), passed])).toEqual([
    ["'=H", "1"],
    ["'@b", "0"],
  ]);
});

test("code is shown first, and once it is allowed a runaway planner fails alone", { tags: "long" }, async () => {
  const given = [
    "exercises/6-heave.json",
    handIn("loop.json", "A", { code: "export default () => { for (;;); }" }),
    handIn("escape.json", "B", { code: "export default () => process.exit(0)" }),
    "exercises/solutions/6-heave.json",
    "--json",
  ];
  const refused = await sealegs("grade", ...given);
  expect([refused.status, refused.out]).toEqual([2, ""]);
  expect(refused.err).toMatch(/for \(;;\).*--allow-code/s);
  expect(linesOf(await sealegs("grade", ...given, "--allow-code")).map(({ why }) => why)).toEqual([
    expect.stringContaining("endless loop"),
    expect.stringContaining("'process' is not defined"),
    "It walks, and meets every goal.",
  ]);
});

test("an exercise that ships is graded by the name in its link", async () => {
  const rest = [handIn("wide.json", "A", WIDE), handIn("idle.json", "B", {}), "--json"];
  const byName = await sealegs("grade", "legs-apart", ...rest);
  expect(linesOf(byName).map(({ passed }) => passed)).toEqual([true, false]);
  expect(byName).toEqual(await sealegs("grade", LEGS, ...rest));
});

test.each([
  [[LEGS], "hand-in"],
  [["legs-appart", "exercises/solutions"], "did you mean legs-apart?"],
  [["exercises/solutions/2-legs-apart.json", LEGS], "title is missing"],
  [[LEGS, "exercises/solutions", "--out", "grades.xlsx"], "must end in .csv"],
])("grade %j is refused", async (args, message) => {
  expect(await sealegs("grade", ...args)).toMatchObject({ status: 2, out: "", err: expect.stringContaining(message) });
});

const legs = JSON.parse(readFileSync(LEGS, "utf8"));

test("an answer to an easier version is not failed by this one, unless that is asked for", async () => {
  const fingerprint = fingerprintOf(parseExercise({ ...legs, goals: [{ metric: "narrowestStep", atLeast: 0 }] }));
  const given = [{}, WIDE].map((set, i) => handIn(`v${i}.json`, `S${i}`, set, { exercise: legs.title, fingerprint }));
  const book = join(folder, "versions.csv");
  const { out } = await sealegs("grade", LEGS, ...given, "--out", book);
  expect(out).toMatch(
    /at least 0.12 m.*not graded: It answered another version.*1 of 1 hand-in passed. 1 file was not graded.*--any-version/s,
  );
  expect(
    Papa.parse(readFileSync(book, "utf8"), { header: true, skipEmptyLines: true }).data.map(({ passed }) => passed),
  ).toEqual(["", "1"]);
  expect(linesOf(await sealegs("grade", LEGS, ...given, "--json", "--any-version"))).toMatchObject([
    { passed: false, otherVersion: true },
    { passed: true, otherVersion: true },
  ]);
});

test("files are graded by what they hold, in a folder or a zip, and the rest are named", async () => {
  mkdirSync(join(folder, "mixed"));
  const answer = (name) => JSON.stringify({ name, set: WIDE });
  file("mixed/b.json.txt", answer("B"));
  file("mixed/essay.pdf", "%PDF-1.7");
  const inner = await zipOf({ "mine.json": answer("D") });
  file(
    "mixed/site.zip",
    await zipOf({
      "C_123/hand in": answer("C"),
      "d.zip": inner,
      "index.json": "{}",
      "easy.json": JSON.stringify(legs),
    }),
  );
  const lines = linesOf(await sealegs("grade", LEGS, join(folder, "mixed"), "--json"));
  expect(lines.map(({ file, passed }) => [file.split(/mixed./)[1], passed])).toEqual([
    ["b.json.txt", true],
    ["essay.pdf", null],
    ["site.zip/C_123/hand in", true],
    ["site.zip/d.zip/mine.json", true],
    ["site.zip/index.json", null],
    ["site.zip/easy.json", null],
  ]);
});

test("a range is one column, and a grade book that cannot be written is left as it was", async () => {
  const ranged = file(
    "ranged.json",
    JSON.stringify({ ...legs, goals: [...legs.goals, { metric: "narrowestStep", atMost: 1 }] }),
  );
  const [book, answer] = [join(folder, "ranged.csv"), handIn("r.json", "R", WIDE)];
  await sealegs("grade", ranged, answer, "--out", book);
  const written = readFileSync(book, "utf8");
  expect(written).toContain('"passed","narrowestStep","why"');
  chmodSync(book, 0o444);
  expect((await sealegs("grade", LEGS, answer, "--out", book)).err).toContain("read-only");
  expect(readFileSync(book, "utf8")).toBe(written);
});

test("with --also each is graded by the version that it answered, and the grade book says which", async () => {
  const other = { ...legs, goals: [{ metric: "narrowestStep", atLeast: 0.5 }] };
  const answers = [legs, other].map((exercise, i) =>
    handIn(`also${i}.json`, "Ann", WIDE, { exercise: legs.title, fingerprint: fingerprintOf(parseExercise(exercise)) }),
  );
  const [harder, book] = [file("harder.json", JSON.stringify(other)), join(folder, "also.csv")];
  for (const [first, second] of [
    [LEGS, harder],
    [harder, LEGS],
  ]) {
    await sealegs("grade", first, ...answers, "--also", second, "--out", book);
    expect(Papa.parse(readFileSync(book, "utf8"), { header: true, skipEmptyLines: true }).data).toMatchObject([
      { passed: "1", gradedBy: expect.stringContaining("at least 0.12 m"), why: expect.stringContaining("one of 2") },
      { passed: "0", gradedBy: expect.stringContaining("at least 0.5 m") },
    ]);
  }
  const amongThem = linesOf(await sealegs("grade", harder, answers[0], LEGS, "--json"));
  expect(amongThem.map(({ passed }) => passed)).toEqual([null, null]);
});
