// What needs a real browser of the things that are tried in the middle of use. The rest is in `src/app/playground`.
import { test as bare } from "@playwright/test";
import { App, expect, test } from "./app.ts";

const SHARE = "Share, open and export";

test("an edit puts out its preset without moving the sliders, and names what is saved", async ({ app, page }) => {
  await app.open("./#preset=case-c", { webgl: false });
  const before = await app.slider("Step time").boundingBox();
  await app.type("Step time", "0.38");
  await expect(app.button("Case C")).toHaveAttribute("aria-pressed", "false");
  await expect(page.getByText("A fast side sway")).toHaveCount(0);
  expect(await app.slider("Step time").boundingBox()).toEqual(before);
  const names = [];
  page.on("download", (download) => names.push(download.suggestedFilename()));
  for (const entry of ["Export signals as CSV", "Export for PlotJuggler"]) await app.save(entry);
  expect(names).toEqual(["sealegs-case-c-edited.csv", "sealegs-case-c-edited-plotjuggler.csv"]);
});

test("a double click keeps a run once, and asks the browser not to clear it", async ({ app, page }) => {
  await page.addInitScript(() => {
    navigator.storage.persist = async () => {
      window.asked = true;
      return false;
    };
  });
  await app.open("./", { webgl: false });
  await app.button(SHARE).click();
  await app.button("Keep or reopen a run…").click();
  await app.box("A name for this run").fill("Once");
  await app.button("Keep this run").evaluate((button) => [button.click(), button.click()]);
  await expect(page.getByText("may clear them")).toBeVisible();
  await expect(app.button("Open Once")).toHaveCount(1);
  expect(await page.evaluate(() => window.asked)).toBe(true);
});

test("arrows move through an open menu, a drag shows its newtons, and an unknown signal is said", async ({
  app,
  page,
}) => {
  await app.open("./#preset=case-c&t=1", { webgl: false });
  await app.button(SHARE).click();
  for (const key of ["ArrowDown", "ArrowDown"]) await page.keyboard.press(key);
  await expect(app.button("Embed in a page…")).toBeFocused();
  await expect(app.box("Desired momentum")).toHaveValue("0");
  await page.keyboard.press("Enter");
  await expect(page.getByLabel("Sway amplitude, side to side")).toBeChecked();
  await app.button("Close").click();

  await app.button("Side").click();
  const { x, y, width, height } = await page.locator(".diagram").boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 80, y + height / 2);
  await expect(page.locator(".pull-force")).toHaveText(/^[1-9]\d+ N$/);
  await page.mouse.up();
  await expect(page.locator(".pull-force")).toHaveCount(0);

  await app.button("Inspect").click();
  await page.getByLabel("Add a signal").fill("margon");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText('no signal "margon"; the nearest is margin');
});

test("an embed tells its two sways apart", async ({ app, page }) => {
  await app.open("./#preset=case-d&embed=timeline,controls&controls=sway.x.0.amplitude,sway.y.0.amplitude", {
    webgl: false,
  });
  await expect(page.locator(".controls .term")).toHaveText([
    "Sway amplitude, fore and aft",
    "Sway amplitude, side to side",
  ]);
});

test("once the history has moved on, the first row of Steps shows no plan in place of a wrong one", async ({
  app,
  page,
}) => {
  await app.open("./#preset=case-a&t=310.1", { webgl: false });
  await expect.poll(app.time).toBe(310.1);
  await app.button("Inspect").click();
  await app.button("Steps").click();
  const planned = (row) => page.locator(".steps tbody tr").nth(row).locator("td.muted").first();
  await expect(planned(0)).toHaveText("–");
  await expect(planned(1)).toHaveText(/\d/);
});

// A request that fails is an error in the console, which the other tests forbid.
bare("whatever loads on demand says when it cannot, and loads when it is asked again", async ({ page }) => {
  const app = new App(page);
  await app.open("./", { webgl: false });
  await app.walk(0.5);
  const fromMenu = (entry) => async () => {
    await app.button(SHARE).click();
    await app.button(entry).click();
  };
  const parts = [
    [fromMenu("Export signals as CSV"), () => page.waitForEvent("download")],
    [fromMenu("Export as MCAP"), () => page.waitForEvent("download")],
    [fromMenu("Record a video"), () => app.button("Cancel").click()],
    [() => app.button("Inspect").click(), () => app.button("Steps").click()],
    [() => app.button("Learn").click(), () => expect(page.locator(".lesson")).toBeVisible()],
  ];
  for (const [ask, arrive] of parts) {
    await page.route("**/assets/**", (route) => route.abort());
    await ask();
    await expect(page.getByRole("alert")).toContainText("did not load");
    await page.unrouteAll();
    await Promise.all([arrive(), app.button("Try again").click()]);
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
});
