import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { header, mcapOf, xyz, zipOf } from "../src/testing/bags.ts";
import { caseAt } from "../src/testing/cases.ts";
import { csvOf, sensed, wave, wrongAxes } from "../src/testing/decks.ts";
import { expect, test } from "./app.ts";

const truth = { z: wave(0.2, 5), roll: wave(0.05, 6) };
const walkedOn = async (app) => {
  await app.button("Walk on it").click();
  return JSON.parse(readFileSync(await app.save("Save the scenario"), "utf8"));
};

test.beforeEach(({ app }) => app.open("./#preset=case-a&t=2", { webgl: false }));

test("a bag with two likely topics asks once, with a preview of each", async ({ app, page }) => {
  const pose = (motion) => (t) => ({
    header: header(t),
    pose: { position: xyz(sensed(motion, t).position), orientation: xyz(sensed(motion, t).quaternion) },
  });
  const topic = (motion) => ({ type: "geometry_msgs/PoseStamped", rate: 10, at: pose(motion) });
  await app.drop(
    "trial.mcap",
    await mcapOf({ "/crane": topic({ x: wave(1, 9) }), "/hull": topic(truth) }, 20, { compression: "zstd" }),
  );
  const answers = page.getByRole("group", { name: "Readings" }).getByRole("button");
  await expect(answers).toHaveText([/crane.*x: −1.00 to 1.00 m/, /hull.*z: −0.20 to 0.20 m/]);
  expect((await new AxeBuilder({ page }).include("dialog").analyze()).violations).toEqual([]);
  await answers.last().click();
  await expect(page.getByRole("dialog")).toContainText("−2.9 to 2.9° · + is left side up");
  expect(wrongAxes(await walkedOn(app), truth)).toEqual([]);
});

test("a rate, a column, a unit and a sign are chosen once, and remembered for the next such file", async ({
  app,
  page,
}) => {
  const zip = (height) =>
    zipOf({ "buoy.csv": csvOf("flag,gauge", 20, 5, (t) => [0, (-100 * height * truth.z(t)).toFixed(2)]) });
  await app.drop("monday.zip", await zip(1));
  await app.choose("Column for time", "A steady rate");
  await app.type("Sample rate", "5");
  await app.choose("Column for heave", "buoy/gauge");
  await app.choose("Unit of heave", "cm");
  await app.button("Turn the sign of heave").click();
  expect(wrongAxes(await walkedOn(app), { z: truth.z })).toEqual([]);
  await page.reload();
  await expect(page.getByRole("timer")).toHaveText(/\d s$/);
  await app.drop("tuesday.zip", await zip(2));
  await expect(page.getByRole("dialog")).toContainText("Matched as you did the last file");
  expect(wrongAxes(await walkedOn(app), { z: wave(0.4, 5) })).toEqual([]);
});

test("the page's own MCAP and its PlotJuggler CSV play as logs, also after a reload", async ({ app, page }) => {
  const files = { "walk.mcap": await app.save("Export as MCAP"), "walk.csv": await app.save("Export for PlotJuggler") };
  for (const [name, path] of Object.entries(files)) {
    await app.drop(name, readFileSync(path));
    await expect(page.getByText(`Playing ${name}`)).toBeVisible();
  }
  await expect(page).toHaveURL(/log=/);
  await page.reload();
  await expect(page.getByText(/Playing walk/)).toBeVisible();
});

test("a long read can be stopped, and a file that is not read says why", async ({ app, page }) => {
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["time,heave (m)\n", "1,0.125\n".repeat(15e6)], "long.csv"));
    dispatchEvent(new DragEvent("drop", { dataTransfer }));
  });
  await app.button("Stop").click();
  await expect(page.getByRole("progressbar")).toBeHidden();
  await expect.poll(() => page.workers().length).toBe(1);
  await app.drop("old.bag", "#ROSBAG V2.0\n");
  await expect(page.getByRole("alert")).toContainText("mcap convert");
  expect(await app.time()).toBe(2);
});

test("files that are dropped together are joined, as a zip's are beside a logger's XML", async ({ app }) => {
  const files = {
    "heave.csv": csvOf("time (s),heave (m; + up)", 20, 10, (t) => [t, truth.z(t)]),
    "tilt.csv": csvOf("time (s),roll (rad)", 20, 20, (t) => [t, truth.roll(t)]),
  };
  await app.dropAll(files);
  expect(wrongAxes(await walkedOn(app), truth)).toEqual([]);
  await app.drop("trial.zip", await zipOf({ ...files, "setup.xml": "<logger><rate>10</rate></logger>" }));
  expect(wrongAxes(await walkedOn(app), truth)).toEqual([]);
});

test("each answer about a unit shows what it would give, though another question follows", async ({ app, page }) => {
  await app.drop(
    "rig.csv",
    csvOf("time (s),heave,roll", 20, 10, (t) => [t, 100 * truth.z(t), truth.roll(t)]),
  );
  const answers = page.getByRole("group", { name: "Readings" }).getByRole("button");
  await expect(answers.filter({ hasText: "−0.20 to 0.20 m" })).toHaveCount(1);
  await expect(answers.filter({ hasText: "−0.020 to 0.020 m" })).toHaveCount(1);
});

test("a log finds its robot while another is on show, and keeps it and its smoothing", async ({ app, page }) => {
  await app.drop("march.csv", readFileSync(caseAt("gait-euler-base/march.csv")));
  await expect(page.getByLabel("Whose log").locator(":checked")).toHaveText("Skipper");
  await page.getByLabel("Whose log").selectOption("Digit");
  await expect(page.getByRole("dialog")).toContainText("may be another robot's log");
  await page.getByLabel("Whose log").selectOption("Skipper");
  await app.type("Smoothing", "0,1");
  expect((await new AxeBuilder({ page }).include("dialog").analyze()).violations).toEqual([]);
  await app.button("Play the log").click();
  await expect(page).toHaveURL(/log=/);
  await page.reload();
  await expect(page.getByRole("region", { name: "The log" })).toContainText(/Skipper.*9 landings.*smoothed over 0.1 s/);
});
