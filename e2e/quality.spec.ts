import { readFileSync } from "node:fs";
import { expect, test } from "./app.ts";
import { driveFrames } from "./frames.ts";

test.use({ viewport: { width: 900, height: 560 } });

const level = (page) => page.locator(".scene").getAttribute("data-quality");

/** Runs in the page. */
function passForGraphicsCard() {
  const { getParameter } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.getParameter = function (name) {
    const value = getParameter.call(this, name);
    return /swiftshader/i.test(value) ? "A graphics card" : value;
  };
  window.skipsPainting = true;
}

test("a graphics card starts at full, steps down while frames are slow, and comes back up", async ({ app, page }) => {
  const showFrames = await driveFrames(page);
  await page.addInitScript(passForGraphicsCard);
  await app.open("./", { showFrames });
  const seen = [];
  const watch = async (rounds, gap) => {
    for (let round = 0; round < rounds; round++) {
      await showFrames(Math.ceil(500 / gap), gap);
      const present = await level(page);
      if (present && present !== seen.at(-1)) seen.push(present);
    }
  };
  await watch(6, 20);
  expect(seen).toEqual(["full"]);
  await watch(14, 100);
  expect(seen).toEqual(["full", "medium", "light", "lightest"]);
  await watch(66, 20);
  expect(seen.slice(4)).toEqual(["light", "medium", "full"]);
});

test("software starts at the lightest, a pause is painted in full, and then nothing is drawn", async ({
  app,
  page,
}) => {
  await driveFrames(page);
  const showFrames = () => page.evaluate(() => showFrame(40));
  const reaches = (wanted) => expect.poll(() => showFrames().then(() => level(page)), { intervals: [50] }).toBe(wanted);
  await app.open("./", { showFrames });
  await reaches("lightest");
  await app.button("Pause").click();
  await reaches("full");
  const drawn = await page.evaluate(() => drawCalls);
  for (let frame = 0; frame < 20; frame++) await showFrames().then(() => page.waitForTimeout(40));
  expect(await page.evaluate(() => drawCalls)).toBe(drawn);
  await app.button("Play").click();
  await reaches("lightest");
});

test("a level that is fixed in the menu shows the robot, and is kept", async ({ app, page }) => {
  await app.open();
  for (const quality of ["medium", "lightest", "light"]) {
    await app.button("More").click();
    await page.getByLabel("3D quality").selectOption(quality);
    await page.keyboard.press("Escape");
    await expect.poll(() => level(page)).toBe(quality);
    expect(await app.robotShare()).toBeGreaterThan(0.02);
  }
  const released = JSON.parse(readFileSync("compatibility/release-2/storage.json", "utf8"));
  expect(await page.evaluate(() => localStorage["sealegs.quality"])).toBe(released["sealegs.quality"]);
  await page.reload();
  await expect.poll(() => level(page)).toBe("light");
});
