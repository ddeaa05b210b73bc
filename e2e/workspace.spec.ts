import { readFileSync } from "node:fs";
import { App, expect, test } from "./app.ts";

const SEA = `t,z (m)\n${Array.from({ length: 6000 }, (_, i) => `${i / 20},${(Math.sin(i / 30) / 7).toFixed(6)}`).join("\n")}`;

async function choose(app, entry) {
  await app.button("Share, open and export").click();
  await app.button(entry).click();
}

test("a drag, a preset and typed text are each undone by the keys or the buttons", async ({ app, page }) => {
  await app.open("./", { webgl: false });
  await expect(app.button("Undo")).toBeDisabled();
  const { x, y, width } = await app.slider("Desired momentum").boundingBox();
  await page.mouse.move(x + 0.45 * width, y + 12);
  await page.mouse.down();
  for (const share of [0.5, 0.55, 0.6]) await page.mouse.move(x + share * width, y + 12).then(() => app.walk(0.2));
  await page.mouse.up();
  const dragged = await app.box("Desired momentum").inputValue();
  await app.button("Case B").click();
  await page.keyboard.press("ControlOrMeta+z");
  await expect(app.box("Desired momentum")).toHaveValue(dragged);
  await app.button("Undo").click();
  await expect(app.box("Desired momentum")).toHaveValue("6.27");
  await expect(app.button("Undo")).toBeDisabled();
  await page.keyboard.press("ControlOrMeta+Shift+z");
  await expect(app.box("Desired momentum")).toHaveValue(dragged);

  await app.box("Step time").pressSequentially("9");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(app.box("Step time")).toHaveValue("0.4");
  await expect(app.box("Desired momentum")).toHaveValue(dragged);
});

test("Back and Forward move between presets, files and lessons", async ({ app, page }) => {
  await app.open("./", { webgl: false });
  await app.type("Step time", "0.35");
  await app.drop("mine.json", '{ "gait": { "stepTime": 0.5 } }');
  await expect(app.box("Step time")).toHaveValue("0.5");
  await app.button("Learn").click();
  await expect(page).toHaveURL(/lesson=falling/);
  await page.goBack();
  await expect(app.box("Step time")).toHaveValue("0.5");
  await page.reload();
  await expect(app.box("Step time")).toHaveValue("0.5");
  await page.goBack();
  await expect(app.box("Step time")).toHaveValue("0.35");
  await page.goForward();
  await page.goForward();
  await expect(page.getByRole("heading", { name: "1. Falling" })).toBeVisible();
});

test("our own log shows its fall and its shove, outlasts a reload, and gives the run back", async ({ app, page }) => {
  await app.open("./#preset=case-a&t=2", { webgl: false });
  await expect.poll(app.time).toBe(2);
  for (let i = 0; i < 6; i++) await app.button("Shove to its right").click();
  await app.button("Play").click();
  const fell = await page.getByText("Digit fell at").innerText();
  const csv = readFileSync(await app.save("Export signals as CSV"), "utf8");
  await app.button("Case B").click();
  await app.type("Step time", "0.35");
  await app.drop("mine.csv", csv);
  await app.type("Mass", "50");
  await expect(page).toHaveURL(/log=/);
  await page.reload();
  await expect(page.getByRole("region", { name: "The log" })).toContainText(
    /Pushesat 2.0[01] s.*Step time0.40 s.*Plannernot in the file/,
  );
  await expect(app.box("Step time")).toHaveCount(0);
  await expect(page.getByText(fell)).toBeVisible();
  await page.getByLabel("Compare with the simulation").check();
  await expect(page.getByText("Compared: Simulation")).toBeVisible();
  await app.button("Close the log").click();
  await expect(app.box("Step time")).toHaveValue("0.35");
});

test("a long recording and a finished map outlast a reload, and Copy link offers the file", async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("./", { webgl: false });
  await app.button("Inspect").click();
  await app.button("Maps").click();
  await app.choose("Cells", "6");
  await expect(page.locator(".map-count")).toHaveText("72 cells");
  await expect(app.button("Map this run")).toBeVisible();
  await app.drop("sea.csv", SEA);
  await app.type("Duration", "290");
  await app.button("Walk on it").click();
  await expect(page).toHaveURL(/recording=/);
  expect(page.url().length).toBeLessThan(1000);
  await page.reload();
  await expect(page.locator("summary", { hasText: "Deck and sea" })).toContainText("recorded");
  await app.button("Inspect").click();
  await app.button("Maps").click();
  await expect(page.locator(".map-count")).toHaveText("72 cells, of an earlier run");
  await choose(app, "Copy link");
  const offer = page.getByRole("status").filter({ hasText: "too long to send" });
  const [saved] = await Promise.all([page.waitForEvent("download"), offer.getByText("Save the scenario").click()]);
  expect(JSON.parse(readFileSync(await saved.path(), "utf8")).recording.time.length).toBeGreaterThan(5000);
});

test("two tabs keep their own runs and code, and one compares with the other's", async ({ app, page, context }) => {
  const second = new App(await context.newPage());
  for (const [tab, name, stepTime] of [
    [app, "Quick", "0.3"],
    [second, "<b>Slow", "0.5"],
  ]) {
    await tab.open("./", { webgl: false });
    await tab.type("Step time", stepTime);
    await choose(tab, "Keep or reopen a run…");
    await tab.type("A name for this run", name);
    await expect(tab.button(`Open ${name}`)).toBeVisible();
    await tab.button("Close").click();
    await tab.button("Inspect").click();
    await tab.button("Code").click();
    await tab.box("Your planner's code").fill(`// ${name}`);
  }
  await page.reload();
  await choose(app, "Keep or reopen a run…");
  await app.button("Delete Quick").click();
  await app.button("Put Quick back").click();
  await expect(app.button("Open Quick")).toBeVisible();
  await app.button("Compare with <b>Slow").click();
  await expect(page.getByText("Compared: <b>Slow")).toBeVisible();
  await choose(app, "Keep or reopen a run…");
  await app.button("Open <b>Slow").click();
  await expect(app.box("Step time")).toHaveValue("0.5");
  await app.button("Inspect").click();
  await app.button("Code").click();
  await expect(app.box("Your planner's code")).toHaveText("// Quick");
});

test("where storage is blocked the page says so, and goes on", async ({ app, page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Denied", "SecurityError");
    };
    for (const name of ["indexedDB", "localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get });
  });
  await app.open("./", { webgl: false });
  await app.drop("sea.csv", SEA);
  await app.button("Walk on it").click();
  await expect(page.getByRole("alert")).toContainText("does not let the page store anything");
  await choose(app, "Keep or reopen a run…");
  await expect(page.getByRole("dialog")).toContainText("no runs can be kept here");
  await app.button("Close").click();
  await app.walk(1);
});
