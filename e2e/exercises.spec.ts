import { readFileSync } from "node:fs";
import { zipOf } from "../src/testing/bags.ts";
import { App, expect, test } from "./app.ts";

const MARKUP = '<img src="https://example.org/a.png" onerror="document.title=1"> ![](https://example.org/b.png)';
const asFile = (name, content) => ({ name, mimeType: "application/json", buffer: Buffer.from(content) });

async function saved(app, button) {
  const saving = app.page.waitForEvent("download");
  await app.button(button).click();
  return readFileSync(await (await saving).path(), "utf8");
}

async function giveFiles(app, files) {
  const choosing = app.page.waitForEvent("filechooser");
  await app.button("Choose files…").click();
  await (await choosing).setFiles(files);
}

test("a teacher sets an exercise, a student hands it in, and the teacher grades it", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("./#preset=case-c", { webgl: false });
  await app.button("More").click();
  await app.button("Exercises and grading…").click();
  await app.button("Write one").click();
  await app.box("Title").fill("Wide <b>steps</b>");
  await app.box("Text").fill(`Keep $w > 0.3$ **always**. ${MARKUP} $\\href{https://example.org}{x}$`);
  await app.choose("Add a control", "gait.stepWidth");
  await expect(page.getByText("Doing nothing passes it")).toBeVisible();
  await expect(app.button("Copy link")).toBeDisabled();
  await app.choose("Metric of goal 1", "narrowestStep");
  await app.choose("Bound of goal 1", "atLeast");
  await app.box("Value of goal 1").fill("0,25");
  await expect(page.getByText("Doing nothing fails, as it should")).toBeVisible();
  const exercise = await saved(app, "Save as a file");
  await app.button("Copy link").click();
  await expect(page.getByText("The link is copied")).toBeVisible();

  await page.goto(await page.evaluate(() => navigator.clipboard.readText()));
  const card = page.locator(".exercise");
  await expect(card.getByRole("heading", { level: 1 })).toHaveText("Wide <b>steps</b>");
  await expect(card).toContainText(MARKUP);
  await expect(card.locator(".katex")).toHaveCount(2);
  await expect(card.locator("img, a")).toHaveCount(0);
  await expect(card.getByRole("slider")).toHaveCount(1);
  await expect(card.getByText("Not yet.")).toBeVisible();
  await app.type("Step width", "0.4");
  await expect(card.getByText("Passed.")).toBeVisible();
  await expect(page).toHaveURL(/exercise=.*run=/);
  await page.reload();
  await app.box("Your name").fill("=1+1");
  const handIn = await saved(app, "Save the hand-in");
  expect(JSON.parse(handIn)).toMatchObject({ version: 1, name: "=1+1", set: { "gait.stepWidth": 0.4 } });

  await app.button("Leave the exercise").click();
  await app.drop("hand-in.json", handIn);
  await expect(page.getByText("as you shared it")).toBeVisible();
  await app.button("Remove hand-in.json").click();
  const boast = JSON.stringify({ name: "<i>B</i>", passed: true, set: { "gait.stepWidth": 0.22 } });
  await giveFiles(app, [
    asFile("a.json", handIn),
    asFile("b.json", boast),
    asFile("c.json", "{"),
    asFile("x.json", exercise),
  ]);
  await expect(page.getByRole("table", { name: "Grades" }).locator("tbody tr")).toHaveText([
    /^=1\+1Passed/,
    /^<i>B<\/i>Failed/,
    /^c\.jsonFailed.*not JSON/,
  ]);
  expect(await saved(app, "Save as CSV")).toContain(`"'=1+1","a.json",1,`);
  await app.button("<i>B</i>").click();
  await expect(app.box("Step width")).toHaveValue("0.22");
  await expect(page.getByText("The hand-in of <i>B</i> (b.json)")).toBeVisible();
});

test("students' planners are shown before they run, and a runaway one fails alone", async ({ app, page }) => {
  await app.open("./#exercise=heave", { webgl: false });
  await app.button("Open the editor").click();
  const solution = readFileSync("exercises/solutions/6-heave.json", "utf8");
  await page.getByRole("textbox", { name: "Your planner's code" }).press("ControlOrMeta+a");
  await page.keyboard.insertText(JSON.parse(solution).set.code);
  await app.button("Run my planner").click();
  await expect(page.locator(".exercise").getByText("Passed.")).toBeVisible();
  await app.button("Exercises…").click();
  await app.button("Grade").click();
  const runaway = JSON.stringify({ name: "A", set: { code: "export default () => { for (;;); }" } });
  await giveFiles(app, [asFile("a.json", runaway), asFile("b.json", solution)]);
  await expect(app.box("The planners' code")).toHaveValue(/for \(;;\)/);
  await app.button("Run this code").click();
  await expect(page.getByRole("table", { name: "Grades" }).locator("tbody tr")).toHaveText([/endless loop/, /Passed/]);
});

test("hand-ins for a shipped exercise are graded without its file, and a stray one waits for its own", async ({
  app,
  page,
}) => {
  await app.open("./", { webgl: false });
  const handIn = (exercise) => JSON.stringify({ name: "A", exercise, set: { "gait.stepWidth": 0.42 } });
  await app.drop("a.json", handIn("Keep the legs apart"));
  const rows = page.getByRole("table", { name: "Grades" }).locator("tbody tr");
  await expect(rows).toHaveText([/^APassed/]);
  await expect(page.getByText("as it ships")).toBeVisible();
  await giveFiles(app, [asFile("b.json", handIn("Go faster"))]);
  await expect(rows).toHaveText([/^APassed/, /^ANot graded/]);
  await expect(page.getByRole("region", { name: "Go faster" })).toContainText("Now give the exercise's file");
});

test("an embedded exercise shows its goals and its control, for a setting of any kind", async ({ app, page }) => {
  await app.open("./#exercise=legs-apart&embed=scene,timeline", { webgl: false });
  await app.type("Step width", "0.42");
  await expect(page.getByText("Passed.")).toBeVisible();
  await expect(app.button("Leave the exercise")).toHaveCount(0);
  await page.goto("./#preset=case-a");
  const pushed = {
    title: "Push",
    scenario: { pushes: [{ time: 1, force: [2000, 0] }] },
    controls: ["pushes.0.force.0"],
  };
  await app.drop("push.json", JSON.stringify({ ...pushed, goals: [{ metric: "speedError", atMost: 1 }] }));
  await expect(page.locator(".exercise")).toContainText("It fell");
  const force = page.locator(".lesson-controls").getByRole("textbox");
  await expect(force).toHaveValue("2000");
  await force.fill("20");
  await force.press("Enter");
  await expect(page.getByText("Passed.")).toBeVisible();
  await expect(force).toHaveValue("20");
});

test("a teacher who changes their mind, shares twice and reloads still grades each student by what they answered", async ({
  app,
  page,
  context,
  browser,
  baseURL,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const copied = () => page.evaluate(() => navigator.clipboard.readText());
  const openDialog = async () => {
    await app.button("More").click();
    await app.button("Exercises and grading…").click();
  };
  await app.open("./#preset=case-c", { webgl: false });
  await openDialog();
  await app.button("Write one").click();
  await app.box("Title").fill("Größere Schritte");
  await app.box("Text").fill("1. First\n\n$$w$$\n\n1. Second");
  await app.choose("Add a control", "gait.stepWidth");
  await app.choose("Metric of goal 1", "swingError");
  await expect(page.getByText("is measured only in full physics")).toBeVisible();
  await expect(app.button("Try it")).toBeDisabled();
  await app.choose("Metric of goal 1", "narrowestStep");
  await app.choose("Bound of goal 1", "atLeast");
  await app.box("Value of goal 1").fill("0.35");
  await app.button("Try it").click();
  await expect(page.locator(".exercise ol").last()).toHaveAttribute("start", "2");
  await app.type("Step width", "0.44");
  await expect(page.getByText("Passed.")).toBeVisible();
  await app.button("Share, open and export").click();
  await app.button("Copy link").click();
  await expect(page.getByText("without the answer")).toBeVisible();
  const strict = await copied();

  await app.button("Exercises…").click();
  await app.box("Value of goal 1").fill("0.25");
  await app.button("Close").click();
  await page.reload();
  await app.button("Exercises…").click();
  await expect(app.box("Value of goal 1")).toHaveValue("0.25");
  await page.getByRole("dialog").getByRole("button", { name: "Copy link" }).click();
  await expect(page.getByText("keeps the exercise")).toBeVisible();
  const eased = await copied();
  expect(JSON.parse(await saved(app, "Save as a file"))).toMatchObject({
    scenario: { gait: { stepWidth: 0.2 } },
    goals: [{ atLeast: 0.25 }],
  });

  const student = new App(await browser.newPage({ baseURL }));
  const handIn = async (link, name) => {
    await student.open(link, { webgl: false });
    await student.type("Step width", "0.35");
    await student.box("Your name").fill(name);
    const saving = student.page.waitForEvent("download");
    const content = await saved(student, "Save the hand-in");
    expect((await saving).suggestedFilename()).toBe(`sealegs-hand-in-${name.toLowerCase()}.json`);
    await student.page.goto("about:blank");
    return content;
  };
  const [zoe, li, late] = [await handIn(eased, "Zoë"), await handIn(strict, "李明"), await handIn(eased, "zoë")];
  await student.page.close();

  await app.drop("course.zip", await zipOf({ "imsmanifest.xml": "<manifest/>", "1/a.json.txt": zoe, "2/b": li }));
  const groups = page.locator(".class-group");
  await expect(groups).toHaveText([
    /at least 0.25 m.*ZoëPassed/,
    /at least 0.35 m.*李明Failed/,
    /imsmanifest.xmlNot graded/,
  ]);
  await page.goto("about:blank");
  await page.goto("./");
  await expect(page.getByRole("timer")).toBeVisible();
  await app.drop("late.json", late);
  await expect(groups.first()).toContainText(/One of 2 under this name.*Passed.*One of 2.*2 of 2 hand-ins passed/);
});

test("an exercise is marked as solved and reopens on its answer, and leaves a teacher's draft alone", async ({
  app,
  page,
}) => {
  await app.open("./#exercise=legs-apart", { webgl: false });
  await app.type("Step width", "0.42");
  await expect(page.getByText("Passed.")).toBeVisible();
  await app.button("Exercises…").click();
  await app.button("Write one").click();
  await app.box("Title").fill("Mine");
  await app.button("Edit a copy of “Keep the legs apart”").click();
  await app.button("Bring back “Mine”").click();
  await expect(app.box("Title")).toHaveValue("Mine");
  await app.button("Solve one").click();
  await page.getByRole("button", { name: "Walk at 0.4 m/s" }).click();
  await app.button("Exercises…").click();
  await page.getByRole("button", { name: /Keep the legs apart\s*Solved/ }).click();
  await expect(app.box("Step width")).toHaveValue("0.42");
  await app.button("Reset").click();
  await expect(app.box("Step width")).toHaveValue("0.2");
});

test("code that was typed and not run is asked about, and what it prints shows beside it", async ({ app, page }) => {
  await app.open("./#exercise=heave", { webgl: false });
  await app.button("Open the editor").click();
  await expect(page.locator(".cm-line").first()).toBeInViewport();
  await page.getByRole("textbox", { name: "Your planner's code" }).press("ControlOrMeta+a");
  await page.keyboard.insertText('export default (s) => {\n  console.log("axis", s.axis);\n  return s.ofset;\n};');
  await app.box("Your name").fill("A");
  await app.button("Save the hand-in").click();
  await expect(page.getByText("Nothing is saved yet")).toBeVisible();
  expect(JSON.parse(await saved(app, "Run it, and hand that in")).set.code).toContain("s.ofset");
  await expect(app.box("What your code printed")).toHaveValue("0.000 s  axis x");
  await expect(page.locator(".about .problem").first()).toContainText(
    'line 3: the situation has no "ofset"; did you mean offset?',
  );
});
