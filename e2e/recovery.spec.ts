import { expect, test } from "./app.ts";

test("without WebGL the plots and controls work, and the page says why there is no 3D view", async ({ app, page }) => {
  await app.open("./", { webgl: false });
  await app.button("Diagram").click();
  await expect(page.getByText("needs WebGL 2")).toBeVisible();
  const portrait = () => page.getByRole("img", { name: /Forward phase/ }).evaluate((canvas) => canvas.toDataURL());
  const before = await portrait();
  await app.type("Desired momentum", "9");
  await expect.poll(async () => (await app.landings()).at(-1)?.Ly).toBeCloseTo(9, 6);
  expect(await portrait()).not.toBe(before);
});

test("a lost WebGL context comes back with the settings kept", async ({ app, page }) => {
  await app.open();
  await app.type("Step time", "0.35");
  await expect.poll(() => app.robotShare()).toBeGreaterThan(0.04);
  const lost = await page.locator(".scene canvas").elementHandle();
  await lost.evaluate((canvas) => canvas.getContext("webgl2").getExtension("WEBGL_lose_context").loseContext());
  await expect.poll(() => lost.evaluate((canvas) => canvas.isConnected)).toBe(false);
  await expect.poll(() => app.robotShare()).toBeGreaterThan(0.04);
  await expect(app.box("Step time")).toHaveValue("0.35");
});

for (const [how, crash] of Object.entries({
  throws: () => window.workers.at(-1).dispatchEvent(new ErrorEvent("error", { message: "out of memory" })),
  "dies without a word": () => window.workers.at(-1).terminate(),
})) {
  test(`a worker that ${how} is replaced, and the same run goes on`, async ({ app, page }) => {
    await app.open("./", { webgl: false });
    await app.type("Desired momentum", "11");
    await app.walk(1);
    const crashTime = await app.time();
    await page.evaluate(crash);
    await expect(page.getByText("was started again")).toBeVisible();
    expect(await app.time()).toBeGreaterThanOrEqual(crashTime);
    await app.walk(1.5);
    expect((await app.landings()).at(-1).Ly).toBeCloseTo(11, 6);
  });
}

test("a tab that comes back after a minute does not race to catch up", async ({ app, page }) => {
  // A hidden tab gets no animation frames, and the next one is dated much later.
  await page.addInitScript(() => {
    const request = requestAnimationFrame;
    window.hiddenFor = 0;
    window.requestAnimationFrame = (callback) => request((time) => callback(time + window.hiddenFor));
  });
  await app.open("./", { webgl: false });
  await app.walk(0.5);
  const [start, wallStart] = [await app.time(), Date.now()];
  await page.evaluate(() => Object.assign(window, { hiddenFor: 60_000 }).hiddenFor);
  await page.waitForTimeout(1000);
  const walked = (await app.time()) - start;
  expect(walked).toBeGreaterThan(0);
  expect(walked).toBeLessThan((Date.now() - wallStart) / 1000 + 0.5);
});
