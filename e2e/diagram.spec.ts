import { readFileSync } from "node:fs";
import { expect, test } from "./app.ts";

const diagram = (page) => page.getByRole("img", { name: "A diagram of Digit on the deck" });
const drawing = (page) => diagram(page).evaluate((canvas) => canvas.toDataURL());

test("without WebGL the stage is a live diagram, in which a drag on the robot shoves it", async ({ app, page }) => {
  await app.open("./", { webgl: false });
  await app.button("Side").click();
  const before = await drawing(page);
  await app.walk(1.5);
  expect(await drawing(page)).not.toBe(before);
  const { x, y, width, height } = await diagram(page).boundingBox();
  await page.mouse.move(x + width / 2, y + 0.4 * height);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 - 130, y + 0.4 * height, { steps: 2 });
  await page.mouse.up();
  await expect.poll(async () => Math.min(...(await app.landings()).slice(2).map(({ Ly }) => Ly))).toBeLessThan(2);
});

test("with WebGL it is one more view, and the scene comes back", async ({ app, page }) => {
  await app.open();
  await app.button("Diagram").click();
  await expect(diagram(page)).toBeVisible();
  await expect(page.locator(".scene")).toHaveCount(0);
  await app.button("Diagram").click();
  await expect(page.locator(".scene canvas")).toBeVisible();
  await expect.poll(() => app.robotShare()).toBeGreaterThan(0.04);
});

test("its SVG names both runs, measures what the simulation did, and can leave the labels out", async ({
  app,
  page,
}) => {
  await app.open("./#preset=case-a&t=2&compare=baseline", { webgl: false });
  await expect.poll(app.time).toBe(2);
  await expect.poll(() => page.workers().length).toBe(2);
  const saved = async () => readFileSync(await app.save("Save the diagram as SVG"), "utf8");
  await expect.poll(saved).toMatch(/>static<.*>static</s);
  const svg = await saved();
  for (const text of ["Digit on the deck", "Side", "Front", "Top", "drs", "H = 0.90 m", "width = 0.20 m"])
    expect(svg.replaceAll("−", "")).toContain(`>${text}<`);
  expect(svg).not.toContain("NaN");
  await app.unfold("Overlays");
  await page.getByLabel("Labels for x, H and the stride").uncheck();
  expect(await saved()).not.toContain("H = ");
});
