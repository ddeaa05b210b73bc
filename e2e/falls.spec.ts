import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "./app.ts";

const sealegs = (line) => execFileSync(process.execPath, ["dist/lib/cli.js", ...line.split(" ")], { encoding: "utf8" });

test("a fall explains itself as the command line does, and a fix is one click that can be undone", async ({
  app,
  page,
}) => {
  const line = "run case-c --set planner=static --explain";
  const { diagnosis } = JSON.parse(sealegs(`${line} --json`));
  expect(sealegs(line)).toContain(diagnosis.text);
  await app.open("./", { webgl: false });
  await app.drop("c.json", JSON.stringify(JSON.parse(sealegs("run case-c --set planner=static --json")).scenario));
  await app.unfoldFall();
  await expect(page.getByRole("alert")).toContainText(diagnosis.text);
  const fixes = page.getByRole("group", { name: "Changes that walk" }).getByRole("button");
  await expect(fixes).toHaveText(diagnosis.fixes.map(({ text }) => text));
  await fixes.last().click();
  await app.walk(3);
  await expect(page.getByRole("alert")).toHaveCount(0);
  await app.button("Undo").click();
  await app.unfoldFall();
  await app.button("Go to that step").click();
  await expect(page.getByRole("timer")).toHaveText(`${(diagnosis.time - 0.01).toFixed(2)} s`);
  await app.button("Play").click();
  await app.unfoldFall();
  await app.button("Try it in full physics").click();
  await expect(page.getByRole("alert")).toContainText("It toppled");
});

test("the hard shove is shown with and without recovery, with its steps and its margin marked", async ({
  app,
  page,
}) => {
  await app.open("./#preset=hard-shove&t=4", { webgl: false });
  await app.button("Inspect").click();
  await app.button("Compare").click();
  await expect(page.getByRole("row", { name: "Outcome" }).getByRole("cell")).toHaveText(["walking", "fell at 2.40 s"]);
  await app.button("Steps").click();
  await page.locator(".recovered").first().click();
  await expect(page.getByRole("rowheader", { name: "As recovery retimed it" })).toBeVisible();
  for (const path of [
    await app.save("Save the diagram as SVG"),
    await app.save("Save as SVG", "Save Sideways portrait"),
  ])
    expect(readFileSync(path, "utf8")).toMatch(/<polygon points="[-\d.,]+"/);
  await app.button("Case A").click();
  await expect(page.getByText("Compared:")).toHaveCount(0);
});

test("a fall is one line under the picture, on a phone too, and unfolds and closes", async ({ app, page }) => {
  await app.open("./#preset=case-c&compare=baseline&t=3", { webgl: false });
  const line = page.getByRole("alert");
  await expect(line).toContainText("“static” fell at 0.80 s.");
  for (const size of [
    { width: 1100, height: 720 },
    { width: 375, height: 740 },
  ]) {
    await page.setViewportSize(size);
    expect((await line.boundingBox()).height).toBeLessThan(50);
    await app.unfoldFall();
    await expect(line).toContainText("Planner: drs");
    const [stage, message] = [await page.locator(".stage").boundingBox(), await line.boundingBox()];
    expect(stage.y + stage.height).toBeLessThanOrEqual(message.y + 1);
    expect(stage.height).toBeGreaterThan(230);
    await app.unfoldFall();
  }
  await expect(app.button("Shove")).toBeVisible();
  await app.button("Close this message").click();
  await expect(line).toHaveCount(0);
});

test("the names in a saved diagram are whole, and clear of each other", async ({ app, page }) => {
  await app.open("./#preset=case-c&compare=baseline&t=3", { webgl: false });
  await expect(page.getByRole("alert")).toBeVisible();
  await page.setContent(readFileSync(await app.save("Save the diagram as SVG"), "utf8"));
  const boxes = await page
    .getByText(/^(drs|static: fell)$/)
    .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
  expect(boxes).toHaveLength(6);
  const meet = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  expect(boxes.filter((a) => boxes.some((b) => meet(a, b)))).toEqual([]);
});

test("a foot that would lift is said, and one click tries the run in full physics", async ({ app, page }) => {
  await app.open("./", { webgl: false });
  await app.drop("heave.json", JSON.stringify({ sway: { z: [{ amplitude: 0.08, period: 0.4, phase: 3.14 }] } }));
  await expect(page.getByRole("status")).toContainText(/At 0\.1\d s a real foot would lift/);
  await app.button("Try full physics").click();
  await expect(app.button("Full physics")).toHaveAttribute("aria-pressed", "true");
});
