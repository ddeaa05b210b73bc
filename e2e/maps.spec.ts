import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { expect, test } from "./app.ts";

const sealegs = (line) => execFileSync(process.execPath, ["dist/lib/cli.js", ...line.split(" ")], { encoding: "utf8" });
const poolOf = (page) => page.workers().filter((worker) => worker.url().includes("/jobs-"));

async function openMaps(app, preset) {
  await app.open(`./#preset=${preset}`, { webgl: false });
  await app.button("Inspect").click();
  await app.button("Maps").click();
}

test("a map shows where each planner falls, and a cell opens its run", async ({ app, page }) => {
  await openMaps(app, "case-c");
  await app.choose("Cells", "6");
  await app.type("Across to", "0,8");
  await app.type("Up to", "0.1");
  const count = page.locator(".map-count");
  await expect(count).toHaveText("72 cells");
  await expect.poll(() => poolOf(page)).toEqual([]);

  // The focus starts on the cell nearest to the present run.
  await app.button("Map of static").focus();
  await page.keyboard.press("ArrowLeft");
  const { metrics } = JSON.parse(sealegs("run case-c --set sway.y.0.period=0.6 --json"));
  const readout = page.locator(".map-readout");
  await expect(readout).toContainText("Side sway period 0.6 s, Side sway amplitude 0.06 m");
  await expect(readout).toContainText(`drs ${metrics.narrowestStep.toFixed(3)} m`);
  await expect(readout).toContainText("static legs crossed");
  await page.keyboard.press("Enter");
  await expect(app.box("Sway period")).toHaveValue("0.6");
  await expect(page.getByText("The legs crossed")).toBeVisible();

  await app.button("Map of drs").click({ position: { x: 3, y: 3 } });
  await expect(app.box("Sway amplitude")).toHaveValue("0.1");
  await expect(app.box("Sway period")).toHaveValue("0.3");

  await app.button("Steps").click();
  await app.button("Maps").click();
  await expect(count).toHaveText("72 cells");
  await expect(page.getByRole("button", { name: /fell at/ })).toBeVisible();
  await app.button("Map of drs").hover();
  const svg = readFileSync(await app.save("Save as SVG", "Save Map of drs"), "utf8");
  for (const text of ["Narrowest step (m)", "Side sway period (s)", "fell", "on screen: fell"])
    expect(svg).toContain(`>${text}<`);
  expect(new Set(svg.match(/rgb\([\d,]+\)/g)).size).toBeGreaterThan(20);
  expect(PNG.sync.read(readFileSync(await app.save("Save as PNG", "Save Map of drs"))).width).toBe(1680);

  await app.choose("Measure", "largestPush");
  await app.button("Map of drs").hover();
  await expect(readout).toContainText(/drs \d{3} N/);
  await expect(count).toHaveText("72 cells");
  await app.type("Step time", "0.45");
  await expect(count).toHaveText("72 cells, of an earlier run");
  await app.type("Up to", "0");
  await expect(page.getByRole("alert").filter({ hasText: "its values must differ" })).toBeVisible();
});

test("a finished map is not drawn again as the walk plays", async ({ app, page }) => {
  await openMaps(app, "case-d");
  await expect(page.locator(".map-count")).toHaveText("10,368 cells");
  await app.walk(0.3);
  await page.locator(".maps canvas").evaluateAll((canvases) => {
    window.fills = 0;
    for (const canvas of canvases) canvas.getContext("2d").fillRect = () => window.fills++;
  });
  await app.walk(1);
  expect(await page.evaluate(() => window.fills)).toBe(0);
  await app.choose("Measure", "outcome");
  await expect.poll(() => page.evaluate(() => window.fills)).toBeGreaterThan(100);
});

test("a map in full physics waits to be asked for, and Cancel keeps its cells and ends its workers", async ({
  app,
  page,
}) => {
  await openMaps(app, "full-c");
  await app.button("Pause").click();
  const count = page.locator(".map-count");
  await expect(count).toHaveText("0 of 72 cells");
  expect(poolOf(page)).toEqual([]);
  // On so wide a sway the robot soon falls, which keeps the runs short.
  await app.type("Up from", "0.19");
  await expect(count).toHaveText(/^[1-9]\d* of 72 cells$/);
  expect(poolOf(page).length).toBeGreaterThan(1);
  await app.button("Cancel").click();
  await expect.poll(() => poolOf(page)).toEqual([]);
  await expect(app.button("Map this run")).toBeVisible();
  await expect(count).toHaveText(/^[1-9]\d* of 72 cells$/);
  await app.button("Map of drs").hover();
  expect(readFileSync(await app.save("Save as SVG", "Save Map of drs"), "utf8")).toMatch(
    /Unfinished: \d+ of 72 cells · [^<]*C/,
  );
});

test("a map says what it leaves out of a run that fell, and can take the shoves in", async ({ app, page }) => {
  await openMaps(app, "case-c");
  await app.choose("Cells", "6");
  for (let i = 0; i < 8; i++) await app.button("Shove forward").dispatchEvent("click");
  await expect(page.getByRole("alert")).toContainText("fell at");
  await expect(page.locator(".map-note")).toContainText(/without this run's \d shoves/);
  await app.button("Map of drs").hover();
  const svg = readFileSync(await app.save("Save as SVG", "Save Map of drs"), "utf8");
  expect([svg.includes(">now<"), svg.includes(">on screen: fell<")]).toEqual([false, true]);
  await page.getByLabel("Include the shoves").check();
  await app.button("Map of drs").focus();
  await expect(page.locator(".map-readout")).toContainText(/drs (overreached|legs crossed)/);
});

test("after a reload, a map's cell finds its robot, and its test push is no part of the next map", async ({
  app,
  page,
}) => {
  await app.open("./#preset=case-a", { webgl: false });
  const choose = async (name) => {
    await app.button("Another robot…").click();
    await app.button(name).click();
    await app.button("Walk it").click();
  };
  await app.unfold("Robot");
  await choose("Skipper");
  await app.button("Inspect").click();
  await app.button("Maps").click();
  await app.choose("Cells", "6");
  await app.choose("Measure", "largestPush");
  const [readout, map] = [page.locator(".map-readout"), app.button("Map of drs")];
  const reopen = async (address) => {
    await expect(app.button("Map this run")).toBeVisible();
    await expect(page).toHaveURL(address);
    await page.reload();
    await app.button("Inspect").click();
    await app.button("Maps").click();
    await expect(page.locator(".map-count")).toContainText(/^72 cells/);
  };
  await expect(app.button("Map this run")).toBeVisible();
  await choose("Digit");
  await reopen(/#preset=case-a$/);
  await map.focus();
  await page.keyboard.press("ArrowRight");
  const reading = await readout.innerText();
  expect(reading).toMatch(/drs [1-9]\d+ N/);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("img", { name: "A diagram of Skipper" })).toBeVisible();
  await reopen(/shoves=1/);
  await app.button("Map this run").click();
  await expect(app.button("Map this run")).toBeVisible();
  await map.focus();
  await expect(readout).toHaveText(reading, { useInnerText: true });
});

test("a map whose workers are killed gets new ones, and is finished", async ({ app, page }) => {
  await page.addInitScript(() => {
    let doomed = 2;
    window.Worker = class extends Worker {
      constructor(url, options) {
        super(url, options);
        if (options.name === "jobs" && doomed-- > 0) this.terminate();
      }
    };
  });
  await openMaps(app, "case-d");
  await expect(page.locator(".map-count")).toHaveText("10,368 cells");
});

test("the built command gives the same cells on three threads as on one", () => {
  const grid = "sweep case-c --vary model=full,reduced --vary planner=drs,static --set duration=1 --json";
  const alone = sealegs(`${grid} --jobs 1`);
  expect(alone.trim().split("\n")).toHaveLength(4);
  expect(sealegs(`${grid} --jobs 3`)).toBe(alone);
});

test("a pendulum sweep, which the main thread joins, gives the same cells on two threads as on one", () => {
  const grid = "sweep case-d --vary gait.momentum=0:100:1500 --json";
  expect(sealegs(`${grid} --jobs 2`)).toBe(sealegs(`${grid} --jobs 1`));
});
