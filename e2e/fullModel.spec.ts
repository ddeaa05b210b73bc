import { simulate } from "../dist/lib/index.js";
import { expect, test } from "./app.ts";

test("one switch puts the same scenario on full physics, which loads only then", async ({ app, page, context }) => {
  let release = () => {};
  const held = new Promise((resolve) => {
    release = resolve;
  });
  let downloads = 0;
  await context.route("**/*.wasm", async (route) => {
    downloads++;
    await held;
    await route.continue();
  });
  await app.open("./", { webgl: false });
  await app.walk(0.5);
  expect(downloads).toBe(0);
  await app.button("Full physics").click();
  await expect(page.getByRole("progressbar", { name: "Loading the physics engine" })).toBeVisible();
  release();
  await expect(page.getByRole("img", { name: /Motor torques/ })).toBeVisible();
  await expect.poll(async () => (await app.landings())[5]?.tracking).toBeTruthy();
  const sway = { x: [{ amplitude: 0.04, period: 0.4 }], y: [{ amplitude: 0.1, period: 6 }] };
  const { landings } = await simulate({ model: "full", duration: 2.5, gait: { momentum: 6.27 }, sway });
  expect((await app.landings())[5].Ly).toBeCloseTo(landings[5].Ly, 2);
});

test("a payload under the pendulum says that it needs full physics", async ({ app, page }) => {
  await app.open("./", { webgl: false });
  await app.unfold("Robot");
  await app.type("Payload", "10");
  await expect(page.getByText("payload.mass has no effect on the pendulum")).toBeVisible();
  await app.button("Use full physics").click();
  await expect(page.getByText("has no effect")).toHaveCount(0);
  await expect(app.box("Payload")).toHaveValue("10");
});

test("the baseline topples in full physics, and the page says so", async ({ app, page }) => {
  await app.open("./#preset=static-c", { webgl: false });
  await expect(page.getByRole("alert")).toContainText("It toppled");
});

test("when the simulation cannot keep up, time slows and the page says so", async ({ app, page }) => {
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (...message) {
      setTimeout(() => postMessage.apply(this, message), 600);
    };
  });
  await app.open("./", { webgl: false });
  await expect(page.getByText("This device cannot simulate that fast")).toBeVisible();
});
