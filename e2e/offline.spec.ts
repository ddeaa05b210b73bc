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

test("from a sub-path, one visit is enough to work offline: lessons, physics and all", async ({ page }) => {
  const app = await visit(page);
  site.stop();
  await page.goto("about:blank");
  await app.open(`${site.address}#lesson=digit`, { webgl: false });
  await expect(page.locator(".katex").first()).toBeVisible();
  await app.walk(1);
  await expect(page.getByRole("img", { name: /Motor torques/ })).toBeVisible();
});

test("a new version is offered whole, while the old one keeps its own parts", async ({ page }) => {
  const app = await visit(page);
  await app.type("Step time", "0.35");

  // The next build: every script has a new name, and the old ones are gone from the server.
  const assets = join(site.folder, "assets");
  const scripts = readdirSync(assets).filter((name) => name.endsWith(".js"));
  const renamed = (text) => scripts.reduce((all, name) => all.replaceAll(name, `next-${name}`), text);
  for (const name of scripts) {
    writeFileSync(
      join(assets, name),
      renamed(readFileSync(join(assets, name), "utf8")).replace("Keyboard shortcuts", "Newer shortcuts"),
    );
    renameSync(join(assets, name), join(assets, `next-${name}`));
  }
  const index = join(site.folder, "index.html");
  writeFileSync(index, renamed(readFileSync(index, "utf8")));
  offline().writeBundle({ dir: site.folder });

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
});
