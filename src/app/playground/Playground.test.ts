import { expect, test } from "vitest";
import { packScenario } from "../../files/link.ts";
import { landingOf } from "../../measure/landing.ts";
import { parseScenario } from "../../scenario/parse.ts";
import { presets } from "../../scenario/presets/index.ts";
import { simulate } from "../../simulation/simulate.ts";
import { logOf, newDatabase, openTab } from "../../testing/playground.ts";
import { pauseAt } from "../player/cursor.ts";
import { keepRun, listRuns, newKeptRun } from "../workspace/keptRuns.ts";

async function editedTab() {
  const tab = await openTab();
  await tab.wait(1);
  tab.commands.change({ "gait.stepTime": 0.35 });
  await tab.wait(1);
  tab.commands.shove({ x: 120, y: 0 });
  await tab.wait(1);
  return tab;
}

/** What the page has on show is what that scenario gives from the start. */
async function expectToShow({ player, wait }, scenario, track = "run") {
  await wait();
  const { landings } = await simulate({ ...scenario, duration: player.now });
  expect(landings.length).toBeGreaterThan(2);
  expect(player[track].recentSteps(Infinity).map(landingOf)).toEqual(landings);
}

const RECORDING = { name: "sea.csv", start: 0, time: Array.from({ length: 3000 }, (_, i) => i / 10) };
const recorded = () =>
  parseScenario({ recording: { ...RECORDING, z: RECORDING.time.map((time) => Math.sin(time) / 9) } });

test("undo and redo simulate the walk again, and leave the playhead where it is", async () => {
  const tab = await editedTab();
  const [edited, time] = [tab.workspace.present.walk.scenario, tab.player.now];
  tab.workspace.undo();
  await expectToShow(tab, { ...edited, pushes: [] });
  tab.workspace.undo();
  await expectToShow(tab, presets["case-d"]);
  tab.workspace.redo();
  tab.workspace.redo();
  await expectToShow(tab, edited);
  expect(tab.player.now).toBe(time);
});

test("undoing a branch brings back the later changes, and the history that it cut off", async () => {
  const tab = await editedTab();
  const [edited, end] = [tab.workspace.present.walk.scenario, tab.player.run.history.endTime];
  pauseAt(tab.player, 0.2);
  await tab.wait();
  tab.commands.change({ "gait.momentum": 12 });
  await tab.wait();
  expect(tab.player.run.history.endTime).toBeLessThan(2);
  tab.workspace.undo();
  await tab.wait();
  expect(tab.player.run.history.endTime).toBeCloseTo(end, 1);
  tab.player.seek(3);
  await expectToShow(tab, edited);
});

test("one drag is one step, and a refused change is none", async () => {
  const { workspace, commands, view, wait } = await openTab();
  workspace.beginGesture();
  for (const momentum of [7, 8, 9]) {
    commands.change({ "gait.momentum": momentum });
    await wait(0.2);
  }
  workspace.endGesture();
  commands.change({ "gait.momentum": 10 });
  commands.change({ "gait.momentum": 1000 });
  expect(view.getState().notice.text).toContain("gait.momentum is 1000");
  expect(workspace.getState().past.map((step) => step.workspace.walk.scenario.changes.length)).toEqual([0, 3]);
});

test("an edited run comes back where it was left: by undo, by Back, and when a lesson is left", async () => {
  const tab = await editedTab();
  const [{ walk }, time] = [tab.workspace.present, tab.player.now];
  const lesson = await tab.surroundings.findLesson("deck");
  for (const [leave, comeBack] of [
    [() => tab.commands.openPreset("case-b"), tab.workspace.undo],
    [() => tab.commands.openPreset("case-b"), () => tab.go(-1)],
    [() => tab.commands.openLesson(lesson), tab.commands.leaveLessons],
  ]) {
    leave();
    await tab.wait(0.5);
    expect(tab.player.now).toBeCloseTo(0.5, 9);
    await comeBack();
    expect([tab.workspace.present.walk, tab.player.now]).toEqual([walk, time]);
    await expectToShow(tab, walk.scenario);
  }
});

test("edits share one entry of the browser's history, which holds them even if it is left at once", async () => {
  const tab = await editedTab();
  const { scenario } = tab.workspace.present.walk;
  tab.commands.openPreset("case-b");
  await tab.address();
  expect(tab.entries.map(({ hash }) => hash)).toEqual([expect.stringContaining("run="), "preset=case-b"]);
  expect((await openTab(tab.entries[0])).workspace.present.walk.scenario).toEqual(scenario);
  await tab.go(-1);
  await tab.go(1);
  expect(tab.workspace.present.walk.preset).toBe("case-b");
});

test("a log shows its own settings, push and fall, and leaves the run as it was", async () => {
  const tab = await editedTab();
  const { walk } = tab.workspace.present;
  const logged = { gait: { stepTime: 0.3 }, pushes: [{ time: 1, force: [0, -300] }] };
  tab.commands.openLog(await logOf(logged));
  await tab.wait(3);
  const { settings, fall } = tab.player.getState();
  expect([settings.gait.stepTime, settings.sway.x, fall]).toEqual([0.3, [], (await simulate(logged)).outcome]);
  expect(tab.player.run.pushes).toMatchObject([
    { time: expect.closeTo(1, 1), force: [0, -300], duration: expect.closeTo(0.1, 5) },
  ]);
  tab.commands.change({ "robot.mass": 60 });
  tab.commands.compareLog(true);
  await expectToShow(tab, walk.scenario, "other");

  const again = await tab.reload();
  expect(again.workspace.present.log).toMatchObject({ isCompared: true, assumed: { robot: { mass: 60 } } });
  tab.commands.closeLog();
  expect(tab.workspace.present.walk).toBe(walk);
  await expectToShow(tab, walk.scenario);
});

test("a long recording is stored once and not in the address, which says so in another browser", async () => {
  const tab = await openTab();
  tab.commands.openRun("sea.json", recorded());
  await tab.address();
  tab.commands.change({ "sea.height": 0.1 });
  const entry = await tab.address();
  expect(entry.hash.length).toBeLessThan(1000);
  expect(tab.surroundings.database.things.size).toBe(2);
  expect((await tab.reload()).workspace.present.walk.scenario).toEqual(tab.workspace.present.walk.scenario);
  expect((await openTab(entry)).view.getState().notice.text).toContain("a recording that is not in this browser");
  const shared = await openTab({ hash: String(new URLSearchParams(await tab.sharedParameters())), state: null });
  expect(shared.workspace.present.walk.scenario).toEqual(tab.workspace.present.walk.scenario);
});

test("at a recording's end the page pauses and says why, and a restart walks again", async () => {
  const { commands, view, player, wait } = await openTab();
  commands.openRun("it", parseScenario({ duration: 1, recording: { time: [0, 0.5, 1], z: [0, 0.01, 0] } }));
  await wait(0.8);
  expect(view.getState().notice).toBeNull();
  await wait(0.5);
  expect(view.getState().notice.text).toContain("The recording ends here");
  expect(player.getState().playing).toBe(false);
  commands.restart();
  await wait(0.5);
  expect(player.now).toBeCloseTo(0.5, 0.5);
});

test("where storage is full, the page says so and the address holds the recording", async () => {
  const full = { ...newDatabase(), set: () => Promise.reject(new DOMException("", "QuotaExceededError")) };
  const tab = await openTab(undefined, full);
  tab.commands.openRun("sea.json", recorded());
  const again = await tab.reload();
  expect(tab.view.getState().notice.text).toContain("storage is full");
  expect(again.workspace.present.walk.scenario).toEqual(recorded());
  await expect(keepRun(full, newKeptRun("Mine", tab.workspace.present, tab.player.place))).rejects.toThrow(
    "was not kept",
  );
});

test("two tabs keep runs of one name side by side, and either can be compared with", async () => {
  const [one, other, database] = [await editedTab(), await openTab(), newDatabase()];
  for (const { workspace, player } of [one, other])
    await keepRun(database, newKeptRun("Mine", workspace.present, player.place));
  const kept = await listRuns(database);
  expect(kept.map(({ scenario }) => scenario.changes.length).sort()).toEqual([0, 1]);
  const { scenario } = one.workspace.present.walk;
  other.commands.compare({ kind: "kept", name: "Mine", scenario });
  await other.wait(3);
  other.commands.shove({ x: -100, y: 0 });
  await other.wait(1);
  await expectToShow(other, scenario, "other");
  expect((await other.reload()).player.names).toEqual(["This run", "Mine"]);
});

test("code in a link's compared run waits for agreement too", async () => {
  const kept = await packScenario(parseScenario({ planner: "custom", code: "export default () => 0;" }));
  const { view, player } = await openTab({ hash: `preset=case-a&compare=kept&kept=${kept}`, state: null });
  expect([view.getState().offer.scenario.planner, player.other]).toEqual(["custom", null]);
});
