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
  await expect(page.getByRole("alert")).toContainText(diagnosis.text);
  const fixes = page.getByRole("group", { name: "Changes that walk" }).getByRole("button");
  await expect(fixes).toHaveText(diagnosis.fixes.map(({ text }) => text));
  await fixes.last().click();
  await app.walk(3);
  await expect(page.getByRole("alert")).toHaveCount(0);
  await app.button("Undo").click();
  await app.button("Go to that step").click();
  await expect(page.getByRole("timer")).toHaveText(`${(diagnosis.time - 0.01).toFixed(2)} s`);
  await app.button("Play").click();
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
