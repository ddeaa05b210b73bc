import { expect, test } from "./app.ts";
import { driveFrames } from "./frames.ts";

for (const [preset, perSecond] of [
  ["case-d", 60],
  ["case-d", 2],
  ["full-d", 2],
]) {
  test(`${preset} follows the wall clock at ${perSecond} frames a second`, async ({ app, page }) => {
    const showFrames = await driveFrames(page);
    await app.open(`./#preset=${preset}`, { webgl: false, showFrames });
    await showFrames(4, 1000 / perSecond);
    const start = await app.time();
    await showFrames(5 * perSecond, 1000 / perSecond);
    expect((await app.time()) - start).toBeCloseTo(5, 1);
    await expect(page.getByText("cannot simulate that fast")).toHaveCount(0);
  });
}

test("a link to a minute in needs no more display frames than the plain page", async ({ app, page }) => {
  const showFrames = await driveFrames(page);
  await app.open("./#preset=case-d&t=60", { webgl: false, showFrames });
  await showFrames(2, 1000);
  expect(await app.time()).toBe(60);
  await page.keyboard.press("Home");
  await showFrames(1, 1000);
  expect(await app.time()).toBe(0);
});

test("time stands still in a hidden tab, and the page says so", async ({ app, page }) => {
  const showFrames = await driveFrames(page);
  await app.open("./", { webgl: false, showFrames });
  await showFrames(10, 100);
  const start = await app.time();
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await showFrames(1, 5000);
  await showFrames(5, 100);
  expect((await app.time()) - start).toBeCloseTo(0.5, 1);
  await expect(page.getByText("Time stood still while this tab was hidden")).toBeVisible();
});
