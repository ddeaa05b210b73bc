import { readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { offline } from "../scripts/offline.ts";
import { App } from "./app.ts";
import { hostCopy } from "./site.ts";

test.use({ serviceWorkers: "allow" });

let site = null;
test.beforeEach(async () => {
  site = await hostCopy();
});
test.afterEach(() => site.remove());

async function visit(page) {
  const app = new App(page);
  await app.open(site.address, { webgl: false });
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  return app;
}

async function keepAll(app) {
  await app.button("More").click();
  await app.button("Keep it all for offline use").click();
  await expect(app.page.getByText("now works offline")).toBeVisible();
}

const kept = (page) =>
  page.evaluate(async () =>
    (await (await caches.open((await caches.keys()).at(-1))).keys()).map(({ url }) => url).join(),
  );

test("a visit keeps what it uses and fetches nothing else, and a frame keeps nothing", async ({ page }) => {
  await new App(page).open(`${site.address}#embed=scene,timeline`, { webgl: false });
  await new App(page).walk(2);
  expect(site.asked.join()).not.toContain("sw.js");
  await page.goto("about:blank");
  const app = await visit(page);
  await app.button("Learn").click();
  await expect(page.locator(".katex").first()).toBeVisible();
  await expect.poll(() => kept(page)).toMatch(/simulation-.*core-/);
  expect(site.asked.join()).not.toMatch(/mujoco|Editor|zstd/);
  site.stop();
  await page.goto("about:blank");
  await app.open(`${site.address}#lesson=deck`, { webgl: false });
  await expect(page.locator(".katex").first()).toBeVisible();
  await app.walk(0.5);
});

test("from a sub-path, all of it works offline once that is asked for: lessons, physics and all", async ({ page }) => {
  const app = await visit(page);
  await keepAll(app);
  site.stop();
  await page.goto("about:blank");
  await app.open(`${site.address}#lesson=digit`, { webgl: false });
  await expect(page.locator(".katex").first()).toBeVisible();
  await app.walk(1);
  await expect(page.getByText("Do by hand what trim does")).toBeVisible();
});

/** Every script has a new name, and the old ones are gone from the server. */
function publishNextBuild() {
  const assets = join(site.folder, "assets");
  const scripts = readdirSync(assets).filter((name) => name.endsWith(".js"));
  const next = (name) => name.replace(/..\.js$/, "_N.js");
  const renamed = (text) => scripts.reduce((all, name) => all.replaceAll(name, next(name)), text);
  for (const name of scripts) {
    writeFileSync(
      join(assets, name),
      renamed(readFileSync(join(assets, name), "utf8")).replace("Keyboard shortcuts", "Newer shortcuts"),
    );
    renameSync(join(assets, name), join(assets, next(name)));
  }
  const index = join(site.folder, "index.html");
  writeFileSync(index, renamed(readFileSync(index, "utf8")));
  offline().writeBundle({ dir: site.folder });
}

test("a part that the server no longer has leads to the offer of the new version", async ({ page }) => {
  const app = await visit(page);
  await expect.poll(() => kept(page)).toContain("simulation-");
  publishNextBuild();
  await page.keyboard.press("?");
  await Promise.all([page.waitForEvent("load"), app.button("Update now").click()]);
  await expect(app.button("More")).toBeVisible();
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Newer shortcuts" })).toBeVisible();
  expect(await kept(page)).not.toContain("mujoco");
});

test("a new version is offered whole, while the old one keeps its own parts", async ({ page }) => {
  const app = await visit(page);
  await keepAll(app);
  await app.type("Step time", "0.35");
  publishNextBuild();

  await expect(page).toHaveURL(/run=/);
  await page.reload();
  await expect(app.button("Update now")).toBeVisible();
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Keyboard shortcuts" })).toBeVisible();
  await app.button("Close").click();
  await Promise.all([page.waitForEvent("load"), app.button("Update now").click()]);
  await expect(app.box("Step time")).toHaveValue("0.35");
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Newer shortcuts" })).toBeVisible();
  expect(await page.evaluate(async () => (await caches.keys()).length)).toBe(1);
  expect(await kept(page)).toContain("mujoco");
});

test("no chunk imports a worker's entry file, which Safari would then run again", () => {
  const texts = readdirSync("dist/app/assets")
    .filter((name) => name.endsWith(".js"))
    .map((name) => readFileSync(join("dist/app/assets", name), "utf8"));
  const entries = texts.flatMap((text) =>
    [...text.matchAll(/new Worker\(new URL\([^)]*?([\w-]+\.js)/g)].map(([, name]) => name),
  );
  expect(new Set(entries).size).toBe(6);
  for (const name of entries)
    expect(texts.filter((text) => text.includes(`from"./${name}"`) || text.includes(`import"./${name}"`))).toEqual([]);
});
