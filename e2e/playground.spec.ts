import { expect, test } from "./app.ts";

const MASS_HEIGHT = 46.1 * 0.9;
const RATE = Math.sqrt(9.81 / 0.9);

test("the page opens on Digit walking case D, and a pause holds it still", async ({ app }) => {
  await app.open();
  await expect(app.button("Case D")).toHaveAttribute("aria-pressed", "true");
  await expect.poll(() => app.robotShare()).toBeGreaterThan(0.04);
  const before = await app.picture();
  await app.walk(0.3);
  await app.button("Pause").click();
  await expect.poll(async () => (await app.picture()).equals(await app.picture())).toBe(true);
  expect((await app.picture()).equals(before)).toBe(false);
  await app.button("Front").click();
  const facing = await app.picture();
  await app.button("Top").click();
  await expect.poll(async () => (await app.picture()).equals(facing)).toBe(false);
});

/** The offset just before a landing of the steady walk on a deck that sways as amplitude · cos(2π t / period + phase). */
function steadyOffset({ amplitude, period, phase = 0, stepTime, momentum }, time) {
  const frequency = (2 * Math.PI) / period;
  const gain = amplitude / (frequency ** 2 + RATE ** 2);
  const free = (t) => momentum / MASS_HEIGHT + gain * RATE ** 2 * frequency * Math.sin(frequency * t + phase);
  const forced = -gain * frequency ** 2 * Math.cos(frequency * time + phase);
  return (
    forced + (Math.cosh(RATE * stepTime) * free(time) - free(time - stepTime)) / (RATE * Math.sinh(RATE * stepTime))
  );
}

test("each of the four controls changes the gait as the equations say", async ({ app }) => {
  await app.open("./", { webgl: false });
  await app.button("Pause").click();
  const gait = { amplitude: 0.04, period: 0.4, stepTime: 0.4, momentum: 6.27 };
  await app.choose("Playback speed", "4");
  await app.button("Play").click();
  const expectGait = async () => {
    await app.walk(3);
    const [before, last] = (await app.landings()).slice(-2);
    expect(last.time - before.time).toBeCloseTo(gait.stepTime, 9);
    expect(last.Ly).toBeCloseTo(gait.momentum, 6);
    expect(last.x).toBeCloseTo(steadyOffset(gait, last.time), 6);
  };
  for (const [name, key, value] of [
    ["Sway amplitude", "amplitude", 0.06],
    ["Desired momentum", "momentum", 12],
    ["Step time", "stepTime", 0.35],
  ]) {
    await app.type(name, String(value).replace(".", ","));
    gait[key] = value;
    await expectGait();
  }
  // A live change of period carries on from the old phase. After a restart the phase is zero again.
  await app.type("Sway period", "1.3");
  gait.period = 1.3;
  await app.button("Restart").click();
  await expect.poll(app.time).toBeLessThan(8);
  await expectGait();
});

test("dragging a slider changes the walk, and says what speed that means", async ({ app, page }) => {
  await app.open("./", { webgl: false });
  await app.slider("Desired momentum").hover();
  const { x, y, width, height } = await app.slider("Desired momentum").boundingBox();
  await page.mouse.move(x + width * 0.45, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width * 0.7, y + height / 2, { steps: 8 });
  await page.mouse.up();
  const momentum = Number(await app.box("Desired momentum").inputValue());
  expect(momentum).toBeGreaterThan(20);
  await expect(page.getByText(`${(momentum / MASS_HEIGHT).toFixed(2)} m/s at each landing`)).toBeVisible();
  await expect.poll(() => app.readout("Speed")).toBeCloseTo((0.8762 * momentum) / MASS_HEIGHT, 2);
});

test("a typed value that is out of range or no number is refused with the reason", async ({ app, page }) => {
  await app.open("./", { webgl: false });
  await app.type("Step time", "0");
  await expect(page.getByRole("alert")).toHaveText("Step time is 0; it must be between 0.15 and 1.2 s");
  await app.type("Step time", "<b>fast</b>");
  await expect(page.getByRole("alert")).toContainText('"<b>fast</b>"; it must be a number');
  await app.box("Step time").press("Escape");
  await expect(app.box("Step time")).toHaveValue("0.4");
});

test("the baseline falls in case C, the page says why, and a restart keeps the settings", async ({ app, page }) => {
  await app.open("./", { webgl: false });
  await app.button("Case C").click();
  await app.unfold("Planner");
  await app.choose("Planner", "static");
  await expect(page.getByRole("alert")).toContainText("The legs crossed");
  await app.button("Restart with these settings").click();
  await expect(page.getByRole("alert")).toContainText("fell at 0.80 s");
  await app.unfoldFall();
  await app.button("Back to Case C").click();
  await app.walk(1.5);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("the arrow keys steer, and the shove button pushes", async ({ app, page }) => {
  await app.open("./", { webgl: false });
  await page.keyboard.press("ArrowUp");
  await expect(app.box("Desired momentum")).toHaveValue("8.27");
  await page.keyboard.down("ArrowLeft");
  await app.walk(1.5);
  await page.keyboard.up("ArrowLeft");
  await app.walk(1);
  const [before, last] = (await app.landings()).slice(-2);
  expect(last.footYaw).toBeGreaterThan(0.3);
  expect(last.footYaw).toBe(before.footYaw);
  await app.button("Shove forward").click();
  await app.walk(1);
  expect(Math.max(...(await app.landings()).map(({ Ly }) => Ly))).toBeGreaterThan(18);
});

test("dragging on the robot shoves it that way", async ({ app, page }) => {
  await app.open();
  await app.button("Side").click();
  await app.walk(1.5);
  await page.mouse.move(550, 310);
  await page.mouse.down();
  await page.mouse.move(440, 310, { steps: 2 });
  await page.mouse.up();
  await expect.poll(async () => Math.min(...(await app.landings()).slice(2).map(({ Ly }) => Ly))).toBeLessThan(2);
});

test("on the walkway the path error is shown, and the baseline's is larger", async ({ app }) => {
  await app.open("./", { webgl: false });
  await app.button("Walkway").click();
  await app.choose("Playback speed", "4");
  await app.walk(3);
  const error = async () => Math.abs(await app.readout("Path error"));
  expect(await error()).toBeLessThan(0.1);
  await app.unfold("Planner");
  await app.choose("Planner", "static");
  await expect.poll(error, { intervals: [50] }).toBeGreaterThan(0.15);
});

test("slow motion slows the clock", async ({ app, page }) => {
  await app.open("./", { webgl: false });
  await app.choose("Playback speed", "0.1");
  const [start, wallStart] = [await app.time(), Date.now()];
  await page.waitForTimeout(1000);
  const walked = (await app.time()) - start;
  expect(walked).toBeGreaterThan(0);
  expect(walked).toBeLessThan((0.2 * (Date.now() - wallStart)) / 1000);
});

test.describe("on a dark phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, colorScheme: "dark" });

  test("the panels are in tabs, nothing spills sideways, and a chosen theme is kept", async ({ app, page }) => {
    await app.open("./", { webgl: false });
    await expect(app.slider("Step time")).toBeVisible();
    await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
    await app.button("More").tap();
    await app.button("Light theme").tap();
    await app.button("Portraits").tap();
    await expect(page.getByRole("img", { name: /Forward phase portrait/ })).toBeVisible();
    await expect(app.slider("Step time")).toBeHidden();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await page.reload();
    await expect(page.locator("html")).toHaveCSS("color-scheme", "light");
  });
});
