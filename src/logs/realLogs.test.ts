// One walk, logged in the ways that robots and their tools log it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { tableIn, withContents } from "../cli/recording.ts";
import { readTable } from "../files/csv/table.ts";
import { uniformAt } from "../math/random.ts";
import { DEGREE, mean } from "../math/scalars.ts";
import { DIGIT } from "../robots/digit/digit.ts";
import { zipOf } from "../testing/bags.ts";
import { caseAt, hasSamples, sampleAt } from "../testing/cases.ts";
import { bipedFrom, MAKERS, SKIPPER } from "../testing/robots.ts";
import { file, folder, sealegs } from "../testing/terminal.ts";
import { GaitLog } from "./GaitLog.ts";
import { logMappingFor } from "./mapping.ts";
import { resultOfLog } from "./result.ts";
import { asLogOf } from "./use.ts";
import { bestFit } from "./whose.ts";

const skipper = await bipedFrom(SKIPPER);
const NAMES = skipper.robot.joints.map(({ name }) => name);

async function logAt(path, said = {}, { robot, biped } = skipper) {
  const table = await withContents(path, (contents) => tableIn(contents, asLogOf(robot), said));
  return new GaitLog(table, logMappingFor(table, said, robot), biped, said.smoothing);
}

/** A run in full physics: its landings, and each of its signals by name. */
async function walkOn(sway) {
  const path = join(folder, "walk.csv");
  const scenario = { model: "full", duration: 5, sway, gait: { momentum: 4 } };
  const { out } = await sealegs(
    "run",
    file("walk.json", JSON.stringify(scenario)),
    "--robot",
    "skipper",
    "--out",
    path,
    "--json",
  );
  const { columns } = readTable(path, readFileSync(path));
  const signals = Object.fromEntries(columns.map(({ header, values }) => [header.split(" ")[0], [...values]]));
  const named = (prefix, parts, as = (part) => part) =>
    Object.fromEntries(parts.map((part, i) => [as(part, i), signals[prefix + part]]));
  return { signals, named, landings: JSON.parse(out).landings.map(({ time }) => time) };
}

const csvOf = (columns) => {
  const lists = Object.values(columns);
  return file(
    "log.csv",
    [Object.keys(columns), ...lists[0].map((_, row) => lists.map((list) => list[row]))].join("\n"),
  );
};
const changed = (columns, change) =>
  Object.fromEntries(
    Object.entries(columns).map(([name, values], i) => [name, values.map((value, row) => change(value, i, row))]),
  );
const rms = (values, truth) => Math.sqrt(mean(Array.from(values, (value, row) => (value - truth[row]) ** 2)));
const slopes = (values) =>
  values.map((_, i) => 60 * (values[Math.min(values.length - 1, i + 1)] - values[Math.max(0, i - 1)]));

function expectLandings(log, truth, within) {
  const found = resultOfLog(log).landings.map(({ time }) => time);
  expect(found).toHaveLength(truth.length);
  expect(Math.max(...found.map((time, i) => Math.abs(time - truth[i])))).toBeLessThan(within);
}

const flat = await walkOn({});
const time = flat.signals.time;
const place = flat.named("torso.", [..."xyz"], (part) => `base_${part}`);
const turn = flat.named("torso.", ["qx", "qy", "qz", "qw"], (part) => `imu_${part}`);
const joints = flat.named("joint.", NAMES);
const whole = await logAt(csvOf({ time, ...place, ...turn, ...joints }));

function expectSameWalk(log, lyWithin) {
  expectLandings(log, flat.landings, 0.02);
  expect(rms(log.series.get("Ly"), whole.series.get("Ly"))).toBeLessThan(lyWithin);
}

test("a clean log on still ground is taken as it is", () => {
  expectLandings(whole, flat.landings, 0.012);
  expect([whole.warnings, whole.smoothing]).toEqual([[], 0]);
});

test("with no position, leg odometry finds the same walk", async () => {
  const log = await logAt(csvOf({ time, ...turn, ...joints }));
  expectSameWalk(log, 0.15);
  expect(log.series.get("torso.x").at(-1)).toBeCloseTo(place.base_x.at(-1) - place.base_x[0], 1);
  expect(log.warnings.join()).toContain("leg odometry");
});

test("a message with spare motors is matched by index, and its speeds are used only if they are the joints'", async () => {
  const motors = (part, of) => ({
    ...Object.fromEntries(NAMES.map((name, i) => [`/low/motor_state[${i}]/${part}`, of(joints[name])])),
    ...Object.fromEntries([16, 17].map((i) => [`/low/motor_state[${i}]/${part}`, time.map(() => 0)])),
  });
  const imu = flat.named("torso.", ["qw", "qx", "qy", "qz"], (_, i) => `/low/imu_state/quaternion[${i}]`);
  const withSpeeds = (of) => logAt(csvOf({ time, ...imu, ...motors("q", (angles) => angles), ...motors("dq", of) }));
  const [right, wrong] = [
    await withSpeeds(slopes),
    await withSpeeds((angles) => slopes(angles).map((speed) => 9.55 * speed)),
  ];
  for (const log of [right, wrong]) expectSameWalk(log, 0.15);
  expect([right.notes.join(), right.warnings.join(), wrong.warnings.join()]).toEqual(
    ["own joint speeds", "by index", "did not agree"].map((words) => expect.stringContaining(words)),
  );
});

test("the small joints are in degrees with the others, and the base's small angles are asked about", async () => {
  const [x, y, z, w] = Object.values(turn);
  const euler = {
    base_roll: time.map((_, i) => Math.atan2(2 * (w[i] * x[i] + y[i] * z[i]), 1 - 2 * (x[i] ** 2 + y[i] ** 2))),
    base_pitch: time.map((_, i) => Math.asin(2 * (w[i] * y[i] - z[i] * x[i]))),
    base_yaw: time.map((_, i) => Math.atan2(2 * (w[i] * z[i] + x[i] * y[i]), 1 - 2 * (y[i] ** 2 + z[i] ** 2))),
  };
  const inDegrees = (columns) => changed(columns, (angle) => angle / DEGREE);
  // Its trunk is so upright that the tilts' size cannot tell their unit.
  for (const [i, tilts] of [euler, inDegrees(euler)].entries()) {
    const path = csvOf({ time, ...place, ...tilts, ...inDegrees(joints) });
    const { answers } = await logAt(path).catch((question) => question);
    const log = await logAt(path, answers[i].corrections);
    expectSameWalk(log, 1e-3);
    expect(log.notes.join()).toContain("the joints in deg");
  }
  const noseUp = {
    base_roll: euler.base_roll,
    "base_pitch (rad; + nose up)": euler.base_pitch.map((angle) => -angle),
    base_yaw: euler.base_yaw,
  };
  expectSameWalk(await logAt(csvOf({ time, ...place, ...noseUp, ...joints })), 1e-3);
});

test("a base in millimetres, or north, east and down, is the same walk; and one upside down is doubted", async () => {
  expectSameWalk(await logAt(csvOf({ time, ...changed(place, (value) => 1000 * value), ...turn, ...joints })), 1e-3);
  const over = (columns) => changed(columns, (value, i) => (i === 1 || i === 2 ? -value : value));
  const path = csvOf({ time, ...over(place), ...over(turn), ...joints });
  expectSameWalk(await logAt(file("ned.csv", `# frame: NED\n${readFileSync(path)}`)), 1e-3);
  const inverted = { imu_qx: turn.imu_qw, imu_qy: turn.imu_qz, imu_qz: turn.imu_qy, imu_qw: turn.imu_qx };
  expect((await logAt(csvOf({ time, ...inverted, ...joints }))).warnings.join()).toContain("hardly ever upright");
});

test("noise is smoothed by a stated amount, which can be changed", async () => {
  const noisy = changed({ ...place, ...joints }, (value, i, row) => value + 0.0035 * (uniformAt(i + 1, row) - 0.5));
  const path = csvOf({ time, ...turn, ...noisy });
  const [log, raw] = [await logAt(path), await logAt(path, { smoothing: 0 })];
  expectSameWalk(log, 0.2);
  expect(log.warnings.join()).toContain(`smoothed over ${log.smoothing} s`);
  expect(rms(raw.series.get("Ly"), whole.series.get("Ly"))).toBeGreaterThan(0.8);
  expect((await sealegs("log", path, "--smooth", "0.2")).out).toMatch(/Skipper.*smoothed over 0.2 s/s);
});

test("NumPy's arrays are read", async () => {
  const npy = (lists, shape = `${time.length}, ${lists.length}`) => {
    const head = Buffer.from(`{'descr': '<f8', 'fortran_order': True, 'shape': (${shape}), }`.padEnd(118));
    return Buffer.concat([
      Buffer.from("\x93NUMPY\x01\x00\x76\x00", "latin1"),
      head,
      Buffer.from(Float64Array.from(lists.flat()).buffer),
    ]);
  };
  const arrays = Object.entries({ root_pos: place, root_rot: turn, dof_pos: joints }).map(([name, columns]) => [
    `${name}.npy`,
    npy(Object.values(columns)),
  ]);
  expectSameWalk(
    await logAt(file("motion.npz", await zipOf({ "fps.npy": npy([[120]], ""), ...Object.fromEntries(arrays) }))),
    1e-3,
  );
});

test("a moving deck is inferred from the feet, and is left out of an export", { tags: "long" }, async () => {
  const sway = Object.entries({ y: [0.1, 3], z: [0.2, 4], roll: [0.08, 3.5], pitch: [0.05, 5] });
  const ship = await walkOn(
    Object.fromEntries(sway.map(([axis, [amplitude, period]]) => [axis, [{ amplitude, period }]])),
  );
  const log = await logAt(
    csvOf({
      time,
      ...ship.named(
        "",
        Object.keys(ship.signals).filter((name) => /^(torso|joint)\./.test(name)),
      ),
    }),
  );
  expectLandings(log, ship.landings, 0.03);
  for (const [axis, [amplitude]] of sway) {
    const truth = ship.signals[`deck.${axis}`].map((value, _, all) => value - (axis === "y" ? all[0] : 0));
    expect(rms(log.series.get(`deck.${axis}`), truth)).toBeLessThan(0.15 * amplitude);
  }
  expect([log.warnings.join().includes("inferred"), log.held.includes("deck.z")]).toEqual([true, false]);
});

test("a log says what it lacks for portraits, and which joints are out of range", async () => {
  expect((await logAt(csvOf({ time, ...joints }))).warnings.join()).toMatch(/no portraits.*no orientation/);
  const backwards = { ...joints, left_knee: joints.left_knee.map((angle) => -angle) };
  expect((await logAt(csvOf({ time, ...turn, ...backwards }))).warnings.join()).toMatch(
    /outside their range.*left_knee/,
  );
});

test("joints that are counted level by level are said to be, and give the march that their names do", async () => {
  const [named, counted] = [
    await logAt(caseAt("gait-euler-base/march.csv")),
    await logAt(caseAt("gait-joint-order/march.csv"), { rate: 50 }),
  ];
  expect([named, counted].map((log) => resultOfLog(log).landings.length)).toEqual([9, 9]);
  expect(counted.warnings.join()).toContain("order may differ");
  expect(rms(counted.series.get("Lx"), named.series.get("Lx"))).toBeLessThan(1e-6);
});

test("a log goes to the robot whose joints it has, and to no other unasked", async () => {
  const ownerOf = (columns) =>
    bestFit(readTable("a.csv", readFileSync(csvOf(columns))), [DIGIT, skipper.robot], (robot) => robot);
  const digits = Object.fromEntries(DIGIT.joints.map(({ name }) => [name, time]));
  expect([ownerOf({ time, ...joints }), ownerOf({ time, ...digits })]).toEqual([skipper.robot, DIGIT]);
  const anothers = { time, ...turn, ...joints, waist_yaw: time };
  expect(ownerOf(anothers)).toBeUndefined();
  expect(await sealegs("log", csvOf(anothers))).toMatchObject({ status: 2, err: expect.stringContaining("--robot") });
  expect((await sealegs("log", csvOf(anothers), "--robot", "skipper")).out).toMatch(/another robot's log.*waist_yaw/);
});

describe.skipIf(!hasSamples("logs/flat.csv", "cases/ros"))(
  "logs made by other programs (skipped where they are absent)",
  () => {
    const ofG1 = async (name) => logAt(sampleAt(`logs/${name}`), {}, await bipedFrom(MAKERS["G1, MJCF"]));

    test.each([
      ["flat.csv", 0.0105],
      ["motion.npz", 0.0105],
      ["noisy.csv", 0.03],
      ["imu-only.csv", 0.03],
      ["lowstate.csv", 0.03],
      ["ship.csv", 0.03],
    ])("%s has its landings within %d s", { tags: "long" }, async (name, within) => {
      const truth = JSON.parse(readFileSync(sampleAt("logs/touchdowns.json"), "utf8"));
      const log = await ofG1(name);
      expectLandings(log, name === "ship.csv" ? truth.ship : truth.flat, within);
      if (name !== "ship.csv")
        expect(rms(log.series.get("Ly"), (await ofG1("flat.csv")).series.get("Ly"))).toBeLessThan(0.3);
    });

    test("a fall is seen, and a margin that it outlived is said to be no fall", { tags: "long" }, async () => {
      const { outcome, warnings } = resultOfLog(await ofG1("fall.csv"));
      expect([outcome.status, warnings.join()]).toEqual(["fell", expect.stringContaining("no coming fall")]);
    });

    test.each(["plain", "tf-chain", "two-publishers"])("log-%s.mcap is the same walk", async (name) => {
      const log = await logAt(sampleAt(`cases/ros/log-${name}.mcap`));
      expect(resultOfLog(log).landings).toHaveLength(6);
      expect(log.reader(1.5, log.stanceAt(1.5))(log.series.get("Ly"))).toBeCloseTo(1.79, 2);
    });
  },
);
