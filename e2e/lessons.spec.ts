import { expect, test } from "./app.ts";

test("a student predicts, fails, passes, and finds that kept after a reload", async ({ app, page }) => {
  const scripts = [];
  page.on("request", (request) => scripts.push(request.url()));
  await app.open("./", { webgl: false });
  expect(scripts.join()).not.toMatch(/Lesson|Editor|KaTeX|fromCode/);
  await app.button("Learn").click();
  await expect(page.getByRole("heading", { name: "1. Falling" })).toBeVisible();
  await expect(page.getByRole("slider")).toHaveCount(2);
  await page.getByText("the pendulum's equation").click();
  await expect(page.getByText(/46\.1 × 9\.81 × .* N·m/)).toBeVisible();
  await expect(page.locator(".equation li").first()).toHaveText(/= −?0\.\d{3} m$/);
  await page.getByRole("button", { name: "swings to and fro" }).click();
  await expect(page.getByText("Not so.")).toBeVisible();
  const answer = async (formula) => {
    const task = await page.getByText("At what forward speed").innerText();
    const [height, gravity, lean] = task.match(/\d+\.\d+/g).map(Number);
    await app.type(
      "Your start speed",
      formula(gravity / height, lean)
        .toFixed(3)
        .replace(".", ","),
    );
  };
  await app.button("A hint").click();
  await expect(page.getByText("which must be missing?")).toBeVisible();
  await answer((square, lean) => square * lean);
  await expect(page.getByText("without its square root")).toBeVisible();
  await app.button("Try new values").click();
  // Neither can be simulated. A slip of the finger leaves the try open, and a slip that is named uses it up.
  await app.type("Your start speed", "999");
  await expect(page.getByText("too far out to simulate")).toBeVisible();
  await answer((square, lean) => 100 * Math.sqrt(square) * lean);
  await expect(page.getByText("Not yet. That is a hundred times too large")).toBeVisible();
  await expect(app.button("Watch it")).toHaveCount(0);
  await app.button("Try new values").click();
  await answer((square, lean) => Math.sqrt(square) * lean);
  await expect(page.getByText("Passed.")).toBeVisible();
  await expect(page).toHaveURL(/lesson=falling/);
  await page.reload();
  await expect(app.button("Lesson 1: Falling, passed")).toBeVisible();
  await expect(page.getByText("Not so.")).toBeVisible();
  await app.button("Leave the lessons").click();
  await expect(app.slider("Step time")).toBeVisible();
});

test("a student stops Digit by placing each foot by hand", async ({ app, page }) => {
  await app.open("./#lesson=catching", { webgl: false });
  for (const [time, foothold] of [
    ["0.20 s", "0.21"],
    ["0.60 s", "0"],
  ]) {
    await expect(page.getByRole("timer")).toHaveText(time);
    await app.type("Foothold in m", foothold);
    await app.button("Take the step").click();
  }
  await expect(page.getByRole("timer")).toHaveText("1.00 s");
  expect((await app.landings()).slice(0, 2).map(({ stepX, x }) => stepX - x)).toEqual([
    expect.closeTo(0.21),
    expect.closeTo(0),
  ]);
});

const editor = (page) => page.getByRole("textbox", { name: "Your planner's code" });

async function write(app, page, code) {
  await editor(page).press("ControlOrMeta+a");
  await page.keyboard.insertText(code);
  await app.button("Run my planner").click();
}

test("a planner is written, scored and compared, and its faults leave the page alive and the code kept", async ({
  app,
  page,
}) => {
  await app.open("./#preset=case-a", { webgl: false });
  await app.unfold("Planner");
  await app.choose("Planner", "custom");
  await app.button("Run my planner").click();
  await expect.poll(() => app.readout("Speed error")).toBe(0.22);
  await app.button("Score it over the presets").click();
  await expect(page.getByRole("row", { name: "Case A" }).getByRole("cell")).toHaveText(["0.220", "0.220", "0.000"]);
  await expect(page.getByRole("table", { name: "Ranking" }).getByRole("rowheader")).toHaveCount(16, {
    timeout: 120_000,
  });
  await expect(page.getByRole("row", { name: "1. preview + recovery" })).toContainText("9 of 9");

  for (const [body, message] of [
    ["return (;", "line 2: SyntaxError"],
    ["return nothing;", "line 2: ReferenceError"],
    ["return 0 / 0;", "returned NaN"],
    ["for (;;) {}", "endless loop"],
    ["return fetch('/');", "'fetch' is not defined"],
  ]) {
    await write(app, page, `export default function plan() {\n${body}\n}`);
    await expect(page.locator(".drawer .problem")).toContainText(message);
  }
  await expect(page.locator(".cm-lintRange-error").first()).toBeVisible();
  await app.button("Case B").click();
  await app.walk(1);
  await page.reload();
  await app.button("Inspect").click();
  await app.button("Code").click();
  await expect(editor(page)).toContainText("return fetch");
});

test("code in a link or a file is shown, and runs only after agreement", async ({ app, page }) => {
  await app.open("./", { webgl: false });
  const loaded = [];
  page.context().on("request", (request) => loaded.push(request.url()));
  const carrier = JSON.stringify({ planner: "custom", code: "export default () => 3; // </textarea><b>" });
  await app.drop("theirs.json", carrier);
  await expect(page.getByRole("dialog").getByRole("textbox")).toHaveValue(JSON.parse(carrier).code);
  await app.button("Open it with drs instead").click();
  await app.walk(1);
  expect(loaded.join()).not.toContain("fromCode");
  await app.drop("theirs.json", carrier);
  await app.button("Run this code").click();
  await expect(page.getByRole("alert")).toContainText("Digit fell");
  await expect(page).toHaveURL(/run=/);
  await page.waitForTimeout(800);
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await expect(app.button("Run this code")).toBeVisible();
  await expect(page.getByText("Digit fell")).toHaveCount(0);
});

test("a challenge keeps its numbers and its answer, takes a unit, and its run pauses at its end", async ({
  app,
  page,
}) => {
  await app.open("./#lesson=wrong", { webgl: false });
  const challenge = page.locator(".question").last();
  await app.type("Your amplitude", "50");
  await expect(challenge).toContainText("50 m is too far out to simulate");
  await expect(challenge).not.toContainText(/belief|For these values/);
  await app.box("Your amplitude").fill("20 cm");
  const task = await challenge.getByText("The deck shakes once").innerText();
  await page.getByRole("button", { name: "Lesson 4" }).click();
  await page.reload();
  await page.getByRole("button", { name: "Lesson 7" }).click();
  await expect(challenge).toContainText(task);
  await app.button("Check my answer").click();
  await expect(challenge).toContainText(/Not yet.*For these values it is/);

  await page.getByRole("button", { name: "Lesson 8" }).click();
  await app.type("Your step time", "300 ms");
  await app.button("Watch it").click();
  await expect(app.button("Play")).toBeVisible();
  await expect(page.getByRole("timer")).toHaveText("0.30 s");
});
