import { readFileSync } from "node:fs";
import { expect, test } from "./app.ts";

const whole = { ratio: 0.99 };

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("the robot, the portrait of the axis that sways and its sliders are in view together", async ({ app, page }) => {
    await app.open("./", { webgl: false });
    for (const [axis, plane] of [
      ["Fore and aft", /Forward phase/],
      ["Side to side", /Sideways phase/],
    ]) {
      await app.button(axis).tap();
      const pictures = [/Digit on the deck/, plane].map((name) => page.getByRole("img", { name }));
      for (const part of [...pictures, app.slider("Sway amplitude"), app.slider("Sway period")])
        await expect(part).toBeInViewport(whole);
    }
  });

  test("every lesson's controls are in view with the robot", async ({ app, page }) => {
    await app.open("./#lesson=falling", { webgl: false });
    for (const lesson of await page.locator(".contents button[title]:not(.icon)").all()) {
      await lesson.tap();
      for (const part of [".diagram", ".lesson-controls"]) await expect(page.locator(part)).toBeInViewport(whole);
    }
  });
});

for (const [width, height] of [
  [1280, 720],
  [1024, 768],
]) {
  test(`at ${width} × ${height} the table keeps its columns and a lesson its text`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await app.open("./#preset=case-d&t=4", { webgl: false });
    await app.button("Inspect").click();
    await app.button("Steps").click();
    await app.button("Explain landing 9").click();
    for (const part of [page.locator(".steps thead"), page.getByRole("table", { name: "Why the foot went there" })])
      await expect(part).toBeInViewport(whole);
    await page.goto("./#lesson=stability");
    await app.button("Show the eigenvalues").click();
    const [first, last] = await Promise.all(
      ["Restart", "Share, open and export"].map((name) => app.button(name).boundingBox()),
    );
    expect(last.y).toBe(first.y);
    expect((await page.locator(".lesson > .scrolls").boundingBox()).height).toBeGreaterThan(height / 2);
    for (const plot of await page.locator(".stability .plot-card").all()) await expect(plot).toBeInViewport(whole);
  });
}

test("the drawer is resized by its edge, and keeps that height", async ({ app, page }) => {
  await app.open("./", { webgl: false });
  await app.button("Inspect").click();
  const height = async () => (await page.locator(".drawer").boundingBox()).height;
  const edge = await page.getByRole("separator", { name: "Height of the drawer" }).boundingBox();
  const before = await height();
  await page.mouse.move(edge.x + 200, edge.y + 8);
  await page.mouse.down();
  await page.mouse.move(edge.x + 200, edge.y - 92);
  await page.mouse.up();
  expect((await height()) - before).toBeCloseTo(100, -1);
  await page.reload();
  await app.button("Inspect").click();
  await expect.poll(async () => (await height()) - before).toBeCloseTo(100, -1);
});

test("the opening steps lie inside the portraits' axes", async ({ app }) => {
  await app.open("./#preset=case-d&t=1.6", { webgl: false });
  await expect.poll(app.time).toBe(1.6);
  for (const plane of ["Forward", "Sideways"]) {
    const svg = readFileSync(await app.save("Save as SVG", `Save ${plane} portrait`), "utf8");
    const outside = await app.page.evaluate((text) => {
      const holder = Object.assign(document.createElement("div"), { innerHTML: text });
      document.body.append(holder);
      const area = holder.querySelector("clipPath rect");
      const [left, top, width, height] = ["x", "y", "width", "height"].map((name) => Number(area.getAttribute(name)));
      const boxes = [...holder.querySelectorAll("[clip-path] path")].map((path) => path.getBBox());
      holder.remove();
      const beyond = (box) =>
        Math.max(left - box.x, top - box.y, box.x + box.width - left - width, box.y + box.height - top - height);
      return { count: boxes.length, most: Math.max(...boxes.map(beyond)) };
    }, svg);
    expect(outside.count).toBeGreaterThan(4);
    expect(outside.most).toBeLessThan(0.5);
  }
});

test("a menu is beside its button from the moment it opens, and the button shuts it again", async ({ app, page }) => {
  await app.open("./#preset=case-d&t=1", { webgl: false });
  const button = app.button("Share, open and export");
  const gap = await button.evaluate((button) => {
    button.click();
    return button.getBoundingClientRect().top - button.popoverTargetElement.getBoundingClientRect().bottom;
  });
  expect(gap).toBeCloseTo(6, -0.5);
  await button.click();
  await expect(app.button("Copy link")).toBeHidden();
  await button.press("Enter");
  await page.keyboard.press("Tab");
  await expect(app.button("Copy link")).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(app.button("Copy link")).toBeHidden();
  await expect(button).toBeFocused();
});
