import { readFileSync } from "node:fs";
import { presets, simulate } from "../dist/lib/index.js";
import { expect, test } from "./app.ts";

for (const name of ["case-d", "walkway", "heave", "small-boat"]) {
  test(`${name} lands in the browser within 1e-9 of where it does in Node`, async ({ app }) => {
    await app.open(`./#preset=${name}&t=20`, { webgl: false });
    await expect.poll(app.time).toBe(20);
    const inBrowser = await app.landings();
    const { landings } = await simulate(presets[name]);
    expect(landings).toHaveLength(50);
    const differences = landings.flatMap(({ support: _, ...numbers }, i) =>
      Object.entries(numbers).map(([key, value]) => Math.abs(inBrowser[i][key] - value)),
    );
    expect(Math.max(...differences)).toBeLessThan(1e-9);
  });
}

test("a file's name and headers stay text on the page, and never reach an export", async ({ app, page }) => {
  await app.open("./", { webgl: false });
  const rows = Array.from({ length: 200 }, (_, i) => `${i / 100},${(i % 40) / 200},${i % 7}`);
  await app.drop("=1+1<img src=x>.csv", `t,x,"=HYPERLINK(""x"")<svg onload=alert(1)>"\n${rows.join("\n")}`);
  await app.button("A gait log").click();
  await app.choose("Column for Ly", "2");
  await app.button("Play the log").click();
  await expect(page.getByText("Playing =1+1<img src=x>.csv")).toBeVisible();
  await app.walk(0.5);
  const saved = [await app.save("Export signals as CSV"), await app.save("Save as SVG", "Save Forward portrait")];
  for (const path of saved) expect(readFileSync(path, "utf8")).not.toMatch(/HYPERLINK|=1\+1|onload/);
});

test("the content security policy stops a script that is put into the page", async ({ page }) => {
  await page.goto("./#t=0&preset=case-a");
  const outcome = await page.evaluate(
    () =>
      new Promise((resolve) => {
        window.ran = () => resolve("ran");
        addEventListener("securitypolicyviolation", () => resolve("stopped"));
        document.body.append(Object.assign(document.createElement("script"), { textContent: "ran()" }));
      }),
  );
  expect(outcome).toBe("stopped");
});
