import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { App, expect, test } from "./app.ts";

const NETWORK = readFileSync("robots/apprentice/policy.onnx");
const DESCRIPTION = JSON.parse(readFileSync("robots/apprentice/policy.json", "utf8"));
const saved = async (app) => JSON.parse(readFileSync(await app.save("Save the scenario"), "utf8"));
const expectAccessible = async (page, part) =>
  expect((await new AxeBuilder({ page }).include(part).analyze()).violations).toEqual([]);

test("the preset walks a network beside the planner, shows its inputs and its law, and leaves with its robot", async ({
  app,
  page,
}) => {
  await app.open("./#preset=case-a", { webgl: false });
  await app.choose("More presets", "learnt");
  await expect(page.getByText("Compared: drs planner")).toBeVisible();
  await expect(page.getByText(/Step time does not apply/)).toBeVisible();
  await app.walk(2);
  await app.unfold("Controller");
  await app.button("Its inputs").click();
  const inputs = page.getByRole("region", { name: "The policy's inputs" });
  await expect(inputs).toContainText(/velocity_commands.*forward0\.680/);
  await app.type("Desired momentum", "0");
  await expect(inputs).toContainText(/velocity_commands.*forward0\.000/);
  await expectAccessible(page, ".inputs");
  await app.button("Its stepping law").click();
  await expect(page.getByRole("row", { name: /Gain/ })).toContainText(/0\.2[67]\d ± /, { timeout: 60_000 });
  await expectAccessible(page, ".law");
  await app.button("Maps").click();
  await expect(page.getByRole("combobox", { name: "First planner" })).toBeHidden();
  await app.button("Map this run").click();
  for (const name of ["Apprentice", "drs"])
    await expect(page.getByLabel(new RegExp(`^Map of ${name}`)).first()).toBeVisible();
  await app.button("Case B").click();
  expect(await saved(app)).toMatchObject({ biped: null, controller: "stepping" });
});

test("a dropped policy drives through a reload and a change of deck, and a link asks for it elsewhere", async ({
  app,
  page,
  browser,
}) => {
  const files = {
    "mine.onnx": NETWORK,
    "mine.json": JSON.stringify({ ...DESCRIPTION, name: undefined, network: "mine.onnx", actionScale: 0.201 }),
  };
  await app.open("./#preset=case-b", { webgl: false });
  await app.drop("mine.json", files["mine.json"]);
  await expect(page.getByRole("dialog")).toContainText('describes the network "mine.onnx"');
  await app.drop("mine.onnx", NETWORK);
  await app.choose("Its robot", "Digit");
  await expect(page.getByRole("dialog")).toContainText('Digit has no driven joint "left_hip_yaw"');
  await app.choose("Its robot", "Skipper");
  await app.button("Walk it").click();
  await expect(page).toHaveURL(/run=/);
  await page.reload();
  await expect(page.getByText("mine drives Skipper on the deck of Case B")).toBeVisible();
  await expect.poll(app.time).toBeGreaterThan(4);
  expect(await app.readout("Speed")).toBeGreaterThan(0.1);
  await app.button("Push").click();
  expect(await saved(app)).toMatchObject({ controller: "policy", network: { name: "mine" }, policy: { speed: 0.3 } });

  const elsewhere = new App(await browser.newPage());
  await elsewhere.open(page.url(), { webgl: false });
  await expect(elsewhere.page.getByRole("dialog")).toContainText("needs the policy mine");
  await elsewhere.dropAll(files);
  await elsewhere.button("Open the run").click();
  await expect(elsewhere.page.getByText(/mine is asked for 0.30 m\/s/)).toBeVisible();
  await elsewhere.page.close();
});

test("a bare network gets a form that counts its inputs and saves a description, and TorchScript is refused", async ({
  app,
  page,
}) => {
  await app.open("./#preset=case-b", { webgl: false });
  await app.drop("policy.pt", "PK\x03\x04");
  await expect(page.getByRole("dialog")).toContainText("torch.onnx.export");
  await app.drop("bare.onnx", NETWORK);
  await app.choose("Its robot", "Skipper");
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("48 of the network's 42 inputs");
  await app.button("Remove last_action").click();
  await app.choose("Add a term", "gait_phase");
  await app.box("Offsets of gait_phase").fill("0, 0.25, 0,5");
  await expect(dialog).toContainText("42 of the network's 42 inputs");
  await expect(dialog).toContainText("12 actions, and there are 16 joints");
  await app.box("Joints").fill(DESCRIPTION.joints.join(", "));
  await expect(dialog).toContainText("needs a stiffness and a damping");
  await app.box("Stiffness").fill("100");
  await app.box("Damping").fill("2,5");
  await expectAccessible(page, "dialog");
  const [download] = await Promise.all([page.waitForEvent("download"), app.button("Save the description").click()]);
  const written = JSON.parse(readFileSync(await download.path(), "utf8"));
  expect(written).toMatchObject({ network: "bare.onnx", joints: DESCRIPTION.joints, damping: 2.5 });
  expect(written.observations.at(-1).offsets).toEqual([0, 0.25, 0.5]);
  await app.button("Walk it").click();
  await expect(page.getByRole("button", { name: /fell at/ }).first()).toBeVisible();
});
