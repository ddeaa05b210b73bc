// Signs, frames and clocks: each file is read as it was meant.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { DEGREE } from "../math/scalars.ts";
import { header, mcapOf, xyz } from "../testing/bags.ts";
import { caseAt, hasSamples, sampleAt } from "../testing/cases.ts";
import { csvOf, readDeck, sensed, wave, wrongAxes } from "../testing/decks.ts";
import { file, folder, sealegs } from "../testing/terminal.ts";

const TRUTH = { z: wave(0.2, 5), roll: wave(3 * DEGREE, 5), pitch: wave(1.5 * DEGREE, 5) };
const only = (axes) => Object.fromEntries(axes.split(" ").map((axis) => [axis, TRUTH[axis]]));
const FIVE = { start: 0, duration: 5 };
const read = (path, said = {}) => readDeck(path, readFileSync(caseAt(path)), said, FIVE);

test.each([
  ["pitch-says-bow-up/mru.csv", "z roll pitch"],
  ["heave-counts-down/shipMotion.txt", "z"],
  ["autopilot-axes/log_vehicle_attitude_0.csv", "roll pitch"],
  ["held-samples/deck.csv", "z roll"],
  ["nmea-psxn/seapath.log", "z roll pitch"],
  ["nmea-other/yacht.log", "roll pitch"],
  ["tss1/mru.log", "z roll pitch", { rate: 8 }],
  ["row-under-the-names/ship.dat", "z roll"],
  ["note-under-the-names/export.txt", "z roll pitch"],
  ["digit-inside-name/driver.out", "z roll pitch"],
])("%s gives %s", async (path, axes, said = {}) => {
  expect(wrongAxes(await read(path, said), only(axes), 0.04)).toEqual([]);
});

test("each column keeps its own clock", async () => {
  expect(wrongAxes(await read("two-clocks/two-time-columns.tsv"), only("z")).join()).not.toContain("z");
});

test.each([
  ["dates-far-apart/means.csv", /60 s apart.*cannot hold waves/],
  ["ardupilot-text-log/boat.log", /ArduPilot log/],
])("%s is refused for what it is", (path, cause) => expect(read(path)).rejects.toThrow(cause));

test.each([
  ["roll (deg; + port down)", "roll", -1 / DEGREE],
  ["Roll +stbd down [deg]", "roll", 1 / DEGREE],
  ["pitch_nose_up_deg", "pitch", -1 / DEGREE],
  ["sway (m; positive to starboard)", "y", -1],
  ["surge (m; + aft)", "x", -1],
  ["heave (m; negative up)", "z", -1],
  ["heave (m; sink +)", "z", -1],
  ["Sway_starboard_m", "y", -1],
])("the sign in %s is obeyed", async (name, axis, scale) => {
  const motion = wave(0.05, 5);
  const text = csvOf(`time (s),${name}`, 10, 10, (t) => `${t},${scale * motion(t)}`);
  expect(wrongAxes(await readDeck("a.csv", text), { [axis]: motion })).toEqual([]);
});

test.each([
  ["time,heave,pitch\ns,m (+down),deg (+ bow up)", -1, -1],
  ["# heave in ft, pitch in deg\ntime,heave,pitch", 1 / 0.3048, 1],
  ["# Units: feet and degrees\ntime,heave,pitch", 1 / 0.3048, 1],
])("what is said around the names in %j is obeyed", async (head, z, pitch) => {
  const text = csvOf(head, 10, 10, (t) => [t, z * TRUTH.z(t), (pitch * TRUTH.pitch(t)) / DEGREE]);
  expect(wrongAxes(await readDeck("a.csv", text), only("z pitch"))).toEqual([]);
});

test("saying the default axes changes nothing", async () => {
  const log = readFileSync(new URL("../testing/files/nmea-pashr.log", import.meta.url));
  const [plain, said] = await Promise.all([{}, { axes: "z-up" }].map((one) => readDeck("a.log", log, one, FIVE)));
  expect(said.recording).toEqual(plain.recording);
});

const SHIP = { y: wave(0.3, 6), z: wave(0.2, 5), roll: wave(0.1, 6), pitch: wave(0.03, 4) };
const odometry = (at) => mcapOf({ "/odom": { type: "nav_msgs/Odometry", rate: 10, at } }, 12);

test.each([0, 1, -2.5])("at a heading of %d rad, sway stays sway", async (yaw) => {
  const bag = await odometry((t) => {
    const { position, quaternion } = sensed(SHIP, t, yaw);
    return { header: header(t), pose: { pose: { position: xyz(position), orientation: xyz(quaternion) } } };
  });
  const deck = await readDeck("a.mcap", bag);
  expect([wrongAxes(deck, SHIP), deck.notes.includes("ship's own axes")]).toEqual([[], yaw !== 0]);
});

test("a frame that is north, east and down is turned over", async () => {
  const turned = ([x, y, z, w]) => xyz([x, -y, -z, w]);
  const bag = await odometry((t) => {
    const { position, quaternion } = sensed(SHIP, t, 0.7);
    const pose = { position: turned(position), orientation: turned(quaternion) };
    return { header: { ...header(t), frame_id: "world_ned" }, child_frame_id: "base_frd", pose: { pose } };
  });
  expect(wrongAxes(await readDeck("a.mcap", bag), SHIP)).toEqual([]);
});

test("a chain of frames is composed", async () => {
  const hop = (t, frame_id, child_frame_id, translation, rotation) => ({
    header: { ...header(t), frame_id },
    child_frame_id,
    transform: { translation: xyz(translation), rotation: xyz(rotation) },
  });
  const at = (t) => ({
    transforms: [
      hop(t, "map", "footprint", [0, SHIP.y(t), 0], [0, 0, 0, 1]),
      hop(t, "footprint", "hull", [0, 0, SHIP.z(t)], sensed(SHIP, t).quaternion),
    ],
  });
  const bag = await mcapOf({ "/tf": { type: "tf2_msgs/TFMessage", rate: 10, at } }, 12);
  expect(wrongAxes(await readDeck("a.mcap", bag), SHIP)).toEqual([]);
});

test("a folder's tables are joined, each by its own title", async () => {
  file(
    "heave.csv",
    csvOf("# heave positive down\ntime (s),heave (m)", 8, 10, (t) => `${t},${-TRUTH.z(t)}`),
  );
  file(
    "tilt.csv",
    csvOf("# roll positive port down\ntime (s),roll (rad)", 8, 20, (t) => `${t},${-TRUTH.roll(t)}`),
  );
  const { out } = await sealegs("run", "case-a", "--set", "duration=5", "--recording", folder, "--json");
  expect(wrongAxes({ recording: JSON.parse(out).scenario.recording, duration: 5 }, only("z roll"))).toEqual([]);
});

describe.skipIf(!hasSamples("sea/palmer.nmea"))("a research ship's log (skipped where it is absent)", () => {
  test("opens as it is, and Digit walks on it", async () => {
    const { out } = await sealegs(
      "run",
      "case-a",
      "--set",
      "duration=60",
      "--recording",
      sampleAt("sea/palmer.nmea"),
      "--json",
    );
    const { outcome, scenario } = JSON.parse(out);
    const first = ["z", "roll", "pitch"].map((axis) => scenario.recording[axis][0]);
    expect(outcome.status).toBe("walked");
    expect(first).toEqual([-0.78, 0.58 * DEGREE, 1.09 * DEGREE].map((value) => expect.closeTo(value, 3)));
  });
});
