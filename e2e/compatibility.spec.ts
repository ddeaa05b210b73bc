// The links and browser storage of format version 1, in the real page.
import { readFileSync } from "node:fs";
import { expect, test } from "./app.ts";

const read = (name) => JSON.parse(readFileSync(`compatibility/v1/${name}`, "utf8"));
const { runs, views } = read("links.json");

test("every kind of link opens what it did", async ({ app, page }) => {
  await app.open("./", { webgl: false });
  for (const { hash, shows, hides } of views) {
    await page.goto("about:blank");
    await page.goto(`./#${hash}`);
    const saying = (text) => page.getByText(text).filter({ visible: true });
    for (const text of shows) await expect(saying(text).first(), hash).toBeVisible();
    for (const text of hides) await expect(saying(text), hash).toHaveCount(0);
  }
});

test("the theme, lessons, draft and agreement that a browser kept are all taken up", async ({ app, page }) => {
  await page.addInitScript((kept) => Object.assign(localStorage, kept), read("storage.json"));
  await app.open(`./#${runs.find(({ result }) => result === "own-planner").hash}`, { webgl: false });
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  await expect(page.locator("summary", { hasText: "Planner" })).toContainText("custom");
  await app.button("Inspect").click();
  await app.button("Code").click();
  await expect(page.locator(".code")).toContainText("0.0123");
  await app.button("Inspect").click();
  await app.button("Learn").click();
  await expect(app.button("Lesson 1: Falling, passed")).toBeVisible();
});
