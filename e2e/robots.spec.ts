import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { zipOf } from "../src/testing/bags.ts";
import { boxFiles, plainUrdf } from "../src/testing/urdf.ts";
import { expect, test } from "./app.ts";

const zipped = (name = "plain") =>
  zipOf({
    "pkg/urdf/plain.urdf": plainUrdf({ foot: '<mesh filename="package://pkg/meshes/foot.stl"/>' }).replace(
      '"plain"',
      `"${name}"`,
    ),
    "pkg/meshes/foot.stl": boxFiles([0.2, 0.08, 0.02])["text.stl"],
  });

const saved = async (app) => JSON.parse(readFileSync(await app.save("Save the scenario"), "utf8"));

test("a dropped zip shows what was found, takes a correction, walks, and is there after a reload", async ({
  app,
  page,
}) => {
  await app.open("./#preset=case-d");
  await app.drop("plain.zip", await zipped());
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("20 × 8 cm");
  await dialog.getByText("Correct what was found").click();
  await app.type("Sole width", "0,07");
  await expect(dialog).toContainText("20 × 7 cm");
  expect((await new AxeBuilder({ page }).include("dialog").analyze()).violations).toEqual([]);
  await app.button("Walk it").click();
  await expect(page.getByRole("img", { name: "plain on the deck" })).toBeVisible();
  await expect(page).toHaveURL(/run=/);
  await page.reload();
  await app.button("Full physics").click();
  await expect(page.getByRole("heading", { name: "Torque" })).toBeVisible();
  await expect(page.getByRole("timer")).toHaveText(/^[2-9]\./);
  expect(await saved(app)).toMatchObject({
    biped: { name: "plain", soleWidth: 0.07 },
    robot: { mass: 32 },
    model: "full",
  });
  await app.drop("walk.csv", readFileSync(await app.save("Export signals as CSV")));
  await expect(page.getByText("Playing walk.csv")).toBeVisible();
});

test("a model that was opened without its meshes is whole when opened with them, and its files can be saved", async ({
  app,
  page,
}) => {
  await app.open("./#preset=case-a", { webgl: false });
  await app.drop("plain.urdf", plainUrdf({ foot: '<mesh filename="package://pkg/meshes/foot.stl"/>' }));
  await expect(page.getByRole("dialog")).toContainText('"foot.stl" is missing');
  await app.button("Walk it").click();
  await app.drop("plain.zip", await zipped());
  await expect(page.getByRole("dialog")).toContainText("20 × 8 cm");
  await app.button("Walk it").click();
  const { biped } = await saved(app);

  await page.reload();
  await app.unfold("Robot");
  await app.button("Another robot…").click();
  const [download] = await Promise.all([page.waitForEvent("download"), app.button("Save its files").click()]);
  await page.keyboard.press("Escape");
  await app.drop("again.zip", readFileSync(await download.path()));
  await app.button("Walk it").click();
  expect((await saved(app)).biped).toEqual(biped);
});

test("where storage is blocked a robot walks, and the page says that it is not kept", async ({ app, page }) => {
  await page.addInitScript(() => Object.defineProperty(window, "indexedDB", { value: undefined }));
  await app.open("./", { webgl: false });
  await app.drop("plain.zip", await zipped());
  await app.button("Walk it").click();
  await expect(page).toHaveURL(/run=/);
  await expect(page.getByRole("alert")).toContainText("will be asked for again after a reload");
});

test("a bad model keeps the run, and a run whose model is not here asks for it", async ({ app, page }) => {
  await app.open("./#preset=case-a&t=1", { webgl: false });
  await app.drop("dog.urdf", plainUrdf({ legs: [0.09, -0.09, 0.09, -0.09] }));
  await expect(page.getByRole("alert")).toContainText("not a biped: it stands on 4 limbs");
  await expect(app.button("Walk it")).toBeDisabled();
  await app.button("Cancel").click();
  await expect(page).toHaveURL(/preset=case-a&t=1$/);

  await app.drop("run.json", JSON.stringify({ biped: { name: "ours" } }));
  await expect(page.getByRole("dialog")).toContainText("This run needs the robot ours");
  await app.drop("other.zip", await zipped());
  await expect(page.getByRole("alert")).toContainText("not the model that the run was made with");
  await app.drop("ours.zip", await zipped("ours"));
  await app.button("Open the run").click();
  expect(await saved(app)).toMatchObject({ biped: { name: "ours" }, robot: { mass: 32 } });
});

test("a link brings Skipper beside Digit, with no file", async ({ app, page }) => {
  await app.open(`./#preset=case-d&compare=robot&robot=${encodeURIComponent('{"name":"Skipper"}')}&t=2`, {
    webgl: false,
  });
  await app.button("Inspect").click();
  await app.button("Compare").click();
  const figures = page.getByRole("table", { name: "Metrics side by side" });
  await expect(figures.getByRole("columnheader")).toHaveText(["Up to the cursor", "Digit", "Skipper"]);
  await expect(figures.getByRole("row", { name: /Outcome/ })).toHaveText("Outcomewalkingwalking");
});

test("two robots' frictions are shown, and one click makes them the same", async ({ app, page }) => {
  await app.open("./#preset=case-d", { webgl: false });
  await app.drop("plain.zip", await zipped());
  await app.button("Walk it").click();
  await expect(page).toHaveURL(/run=/);
  await page.goto(`${page.url()}&compare=robot`);
  await app.button("Inspect").click();
  await app.button("Compare").click();
  const row = page.getByRole("row", { name: /Friction/ });
  await expect(row).toHaveText("Friction10.7");
  await app.unfold("Deck and sea");
  await expect(app.box("Friction")).toHaveValue("1");
  await app.button("Give both 1").click();
  await expect(row).toBeHidden();
  await app.type("Friction", "0,05");
  await expect(page.getByText(/a real foot may slip/)).toBeVisible();
  await app.button("Leave it to the robot's model").click();
  await expect(app.box("Friction")).toHaveValue("1");
});
