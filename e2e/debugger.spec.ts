import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { expect, test } from "./app.ts";

for (const preset of ["push", "full-push"]) {
  test(`an engineer finds the bad step of ${preset}, tries another setting from there, and sends it on`, async ({
    app,
    page,
  }) => {
    await app.open(`./#preset=${preset}`, { webgl: false });
    await app.walk(3.5);
    await app.button("Inspect").click();
    await app.button("Steps").click();
    await app.button("Pause").click();
    await page.locator(".surprise").last().click();
    await expect(page.getByRole("timer")).toHaveText("2.39 s");
    const why = page.getByRole("table", { name: "Why the foot went there" });
    const ahead = (await why.locator("tbody td:nth-child(2)").allInnerTexts()).map((text) =>
      Number(text.replace("−", "-")),
    );
    expect(ahead[0] + ahead[1] + ahead[2] + ahead[3]).toBeCloseTo(ahead[4], 2);
    expect(ahead[1]).toBeGreaterThan(0.2);

    await page.keyboard.press("[");
    await page.keyboard.press("[");
    await page.keyboard.press(".");
    await expect(page.getByRole("timer")).toHaveText("1.60 s");
    await app.type("Step time", "0,3");
    await app.button("Play").click();
    await app.walk(2.5);
    await app.button("Pause").click();
    const sent = (await app.landings()).slice(0, 11);
    expect(sent.slice(3, 8).map(({ time }) => time)).toEqual([1.6, 2, 2.3, 2.6, 2.9]);

    await expect(page).toHaveURL(/&t=.*run=/);
    const [link, time] = [page.url(), await app.time()];
    await page.goto("about:blank");
    await page.goto(link);
    await expect.poll(app.time).toBeCloseTo(time, 1);
    await expect(app.box("Step time")).toHaveValue("0.3");
    expect((await app.landings()).slice(0, 11)).toEqual(sent);
  });
}

test("a reload goes on from where the run had got to", async ({ app, page }) => {
  await app.open("./", { webgl: false });
  await app.choose("Playback speed", "4");
  await app.walk(6);
  await app.type("Desired momentum", "10");
  await app.walk(6);
  await page.reload();
  await expect(app.box("Desired momentum")).toHaveValue("10", { timeout: 5000 });
});

test("dragging the timeline rewinds, and any signal can be plotted by name", async ({ app, page }) => {
  await app.open("./#preset=case-b&t=20", { webgl: false });
  await expect.poll(app.time).toBe(20);
  const { width, height } = await app.slider("Timeline").boundingBox();
  await app.slider("Timeline").click({ position: { x: width / 2, y: height / 2 } });
  await expect.poll(async () => Math.abs((await app.time()) - 10.3)).toBeLessThan(0.7);
  await app.button("Inspect").click();
  await page.getByLabel("Add a signal").pressSequentially("left-knee\n");
  await expect(page.getByRole("img", { name: "Angle of left-knee" })).toBeVisible();
  for (const layout of await page.getByLabel("Layout").locator("option").allInnerTexts()) {
    await app.choose("Layout", layout);
    await app.button("Zoom out").click();
    if (layout === "The 18 outputs") await expect(page.locator(".plot-card")).toHaveCount(19);
  }
});

test("the baseline, the other model and the settings before a change are each one click away", async ({
  app,
  page,
}) => {
  await app.open("./#preset=case-a&t=4", { webgl: false });
  await app.button("Inspect").click();
  await app.button("Compare").click();
  const cells = (name) => page.getByRole("row", { name }).getByRole("cell");
  await app.button("The baseline planner").click();
  await expect(cells("Speed error")).toHaveText(["0.000", "0.220"]);
  await page.locator(".toggles").getByText("Full physics").click();
  await expect(cells("Speed error")).toHaveText(["0.000", /^0\.0[01][1-9]$/]);
  await app.type("Desired momentum", "20");
  await page.getByRole("button", { name: /Before the change/ }).click();
  await app.button("Play").click();
  await app.walk(2);
  await app.button("Pause").click();
  const [faster, before] = (await cells("Mean speed").allInnerTexts()).map(Number);
  expect(before).toBeCloseTo(0.087, 2);
  expect(faster).toBeGreaterThan(0.13);
});

test("the stability panel shows the matrix and the period, and measures the full model's map", async ({
  app,
  page,
}) => {
  await app.open("./#preset=full-c&t=2", { webgl: false });
  await expect.poll(app.time).toBe(2);
  await app.button("Inspect").click();
  await app.button("Stability").click();
  await expect(page.getByText("a common period of 9 steps, or 3.6 s")).toBeVisible();
  await app.type("Eigenvalue", "0.5");
  await expect(page.locator(".matrix span").last()).toHaveText("0.500");
  await app.button("Measure the full model's map here").click();
  const sizes = (await page.getByText("Measured sizes").innerText()).match(/\d\.\d+/g).map(Number);
  expect(Math.abs(Math.max(...sizes) - 0.5)).toBeLessThan(0.2);
});

test("a damaged link or file says what is wrong and leaves the run alone", async ({ app, page }) => {
  await app.open("./#preset=case-b", { webgl: false });
  await app.type("Step time", "0.35");
  await expect(page).toHaveURL(/run=/);
  await page.goto(page.url().slice(0, -20));
  await expect(page.getByRole("alert")).toContainText("The link is damaged");
  await app.drop("<b>.json", '{ "gait": { "steptime": 1 } }');
  await expect(page.getByRole("alert")).toHaveText(/^<b>\.json: .*did you mean gait\.stepTime/);
  await expect(app.box("Step time")).toHaveValue("0.35");
  await expect(page.getByText("edited from Case B")).toBeVisible();
});

test("a saved scenario opens again, and our own CSV comes back with no questions", async ({ app, page }) => {
  await app.open("./#preset=case-b&t=3", { webgl: false });
  await app.type("Step time", "0.35");
  const scenario = readFileSync(await app.save("Save the scenario"), "utf8");
  const csv = readFileSync(await app.save("Export signals as CSV"), "utf8");
  expect(readFileSync(await app.save("Export as MCAP"), "latin1")).toMatch(/^\x89MCAP0.*\x89MCAP0\r\n$/s);
  await app.button("Case C").click();
  await app.drop("mine.json", scenario);
  await expect(app.box("Step time")).toHaveValue("0.35");
  await app.button("Case C").click();
  await app.drop("mine.csv", csv);
  await expect(page.getByText("Playing mine.csv")).toBeVisible();
  await expect.poll(() => app.readout("Speed")).toBeGreaterThan(0.1);
  await app.button("Close the log").click();
  await expect.poll(() => app.readout("Speed")).toBe(0);
});

test("a foreign log's columns are guessed, and can be corrected", async ({ app, page }) => {
  const rows = Array.from({ length: 400 }, (_, i) => `${i * 10};${(i % 40) - 20};${String(i / 100).replace(".", ",")}`);
  await app.open("./", { webgl: false });
  await app.drop("robot.csv", `Trial 3\nmillis;px [mm];<img src=x>\n${rows.join("\n")}\n`);
  await app.button("A gait log").click();
  await expect(page.getByRole("dialog")).toContainText("has nothing to show yet");
  await app.choose("Column for Ly", "<img src=x>");
  await expect(page.getByRole("dialog")).toContainText("Found 9 landings from the jumps");
  await app.button("Play the log").click();
  await expect.poll(() => app.readout("Speed")).toBeCloseTo(0.1, 2);
});

test("a plot saves as SVG and PNG, and the scene as PNG", async ({ app, page }) => {
  await app.open("./#preset=case-a&t=2");
  await expect.poll(app.time).toBe(2);
  const svg = readFileSync(await app.save("Save as SVG", "Save Forward portrait"), "utf8");
  const parsed = await page.evaluate(
    (text) => new DOMParser().parseFromString(text, "image/svg+xml").documentElement.textContent,
    svg,
  );
  for (const text of ["Forward phase portrait", "Case A", "left foot", "Ly (kg·m²/s)"]) expect(parsed).toContain(text);
  expect(parsed + svg).not.toMatch(/error|NaN/);
  for (const path of [
    await app.save("Save as PNG", "Save Forward portrait"),
    await app.save("Save the scene as PNG"),
  ]) {
    expect(
      new Set(new Uint32Array(new Uint8Array(PNG.sync.read(readFileSync(path)).data).buffer)).size,
    ).toBeGreaterThan(200);
  }
});
