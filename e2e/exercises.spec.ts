import { readFileSync } from "node:fs";
import { expect, test } from "./app.ts";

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
  await expect(page.getByText("Now give the exercise's file")).toBeVisible();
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

test("hand-ins for a shipped exercise are graded without its file, and a stray one is marked", async ({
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
  await expect(rows).toHaveText([/Saved for “Go faster”/]);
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
