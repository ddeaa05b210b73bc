// Files with the layouts that people really record, and made-up numbers.
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { sourceOf } from "../files/contents.ts";
import { readTable } from "../files/csv/table.ts";
import { openContents } from "../files/opening/open.ts";
import { GaitLog } from "../logs/GaitLog.ts";
import { guessMapping } from "../logs/mapping.ts";
import { DEGREE } from "../math/scalars.ts";
import { zipOf } from "../testing/bags.ts";
import { csvOf, wave, wrongAxes } from "../testing/decks.ts";
import { file, sealegs } from "../testing/terminal.ts";

const pathOf = (name) => fileURLToPath(new URL(`../testing/files/${name}`, import.meta.url));
const run = (path, flags = "") =>
  sealegs("run", "case-a", "--set", "duration=10", "--json", "--recording", path, ...flags.split(" ").filter(Boolean));

const z = wave(0.2, 5);
const roll = wave(3 * DEGREE, 5);
const LATER = "--start 20";

test.each([
  ["ros-imu.csv", LATER, { z, roll }, /Turned the accelerations level/],
  ["ros2-odometry.csv", "", { z }, /"header.stamp.sec" in s \+ "header.stamp.nanosec" in ns/],
  ["optitrack.csv", "", { z }, /y-up.*as Motive writes/],
  ["Orientation.csv", "", { roll }, /the quaternion of "qx"/],
  ["matlab-mobile-acceleration.csv", LATER, { z }, /"Z" in m\/s2/],
  ["xsens-dot.csv", LATER, { z }, /"SampleTimeFine" in us/],
  ["wrapped-radians.log", "", { roll: wave(0.3, 8) }, /Unwrapped .* \(the first at line 7\)/],
  ["sec-and-usec.txt", "", { z }, /"time_s" in s \+ "time_us" in us/],
  ["receive-time.csv", "", { z }, /"field.header.stamp" in ns/],
  ["clock-back.csv", "", { z }, /summer time \(at line 32\)/],
  ["time-restarts.csv", "", { z }, /starts again at line 123/],
  ["fill-value.csv", "", { z }, /-999 .* \(at line 52\)/],
  ["openfast.out", "", { z, roll }, /"PtfmHeave \(m\)"/],
  ["witmotion.csv", LATER, { z, roll }, /level by the roll and pitch/],
  ["physics-toolbox.csv", LATER, { z }, /"az" in m\/s2/],
  ["nmea-pashr.log", "", { z, roll }, /its heave as up/],
  ["heel-trim.csv", "", { roll, pitch: wave(1.5 * DEGREE, 5) }, /"TRIM" in deg/],
  ["slash-date.csv", "", { z }, /z-up.*assumed/],
  ["margin-limit.csv", "", { roll }, /-0.052 to 0.052 rad/],
  ["frames-only.csv", "", { z }, /"Frame", at 10 a second/],
  ["datawell.raw", "--rate 1.28 --column z=2 --unit z=cm", { z }, /its rows, at 1.28 a second/],
])("%s is read right, and says how", async (name, flags, truth, said) => {
  const { status, out, err } = await run(pathOf(name), flags);
  expect(status, err).toBe(0);
  expect(wrongAxes(JSON.parse(out).scenario, truth)).toEqual([]);
  expect(err).toMatch(said);
});

test.each([
  ["unquoted-decimal-comma.csv", "--unit z=cm", /line 3: 4 fields under 3 names. If commas mark both/],
  ["datawell.raw", "", /no column that looks like time.*--rate/s],
  ["datawell.raw", "--rate 1.28", /--column z=2 --unit z=cm/],
  ["peer.AT2", "", /PEER earthquake record/],
  ["float32.dat", "", /is not text/],
  ["time-restarts.csv", "--start 5", /starts again at line 123.*start at 13 s/],
  ["heel-trim.csv", "--rate 0", /--rate is "0"/],
  ["heel-trim.csv", "--axes ned", /one of z-up, marine, y-up/],
  ["heel-trim.csv", "--topic imu", /it is one table/],
])("%s %s gets a message", async (name, flags, message) => {
  expect(await run(pathOf(name), flags)).toMatchObject({ status: 2, err: expect.stringMatching(message) });
});

test("the flag in a question settles it, and axes and signs can be chosen", async () => {
  const path = file(
    "small.csv",
    csvOf("time,heave (m),roll", 12, 10, (t) => [t, z(t), roll(t)]),
  );
  const { status, err } = await run(path);
  expect(status).toBe(2);
  const [flag] = /--unit roll=rad/.exec(err);
  expect(wrongAxes(JSON.parse((await run(path, flag)).out).scenario, { z, roll })).toEqual([]);
  const turned = await run(path, `${flag} --axes marine --flip roll`);
  expect(wrongAxes(JSON.parse(turned.out).scenario, { z: wave(-0.2, 5), roll: wave(-3 * DEGREE, 5) })).toEqual([]);
  expect(turned.err).toMatch(/marine: x forward, y to starboard, z down, as you chose/);
});

test.each([
  ["a.bag", "#ROSBAG V2.0\n", /ROS 1 .bag.*mcap convert/],
  ["a.db3", "SQLite format 3\0", /\.db3.*mcap convert/],
  ["renamed.csv", "MATLAB 5.0 MAT-file", /\.mat file.*writetable/],
  ["a.xlsx", await zipOf({ "xl/workbook.xml": "<a/>" }), /spreadsheet.*Save the sheet as CSV/],
  ["a.csv.gz", Buffer.from([0x1f, 0x8b, 8, 0]), /compressed.*Unpack it/],
  ["a.log", "$GPHDT,90.0,T*0C\n".repeat(20), /none of the sentences.*PASHR.*"GPHDT"/],
])("%s is refused by name, with the way to convert it", async (name, content, message) => {
  expect(await run(file(name, content))).toMatchObject({ status: 2, err: expect.stringMatching(message) });
});

function logOf(name) {
  const table = readTable(name, readFileSync(pathOf(name)));
  return new GaitLog(table, guessMapping(table));
}

test.each(["gait-sec-nanosec.csv", "gait-contacts.csv"])("%s has 200 rows and 9 landings", (name) => {
  const { times, stances } = logOf(name);
  expect(times).toHaveLength(200);
  expect(stances.map(({ start }) => start)).toEqual(Array.from({ length: 10 }, (_, i) => expect.closeTo(0.4 * i, 5)));
});

test.each(["gait-plotjuggler.csv", "gait-rostopic.csv"])("both knees of %s are guessed", (name) => {
  const { series } = logOf(name);
  expect([...series].map(([signal, values]) => [signal, values[1]])).toEqual([
    ["joint.left-knee", 0.3313],
    ["joint.right-knee", -0.3313],
  ]);
});

const BAG =
  process.env.SEALEGS_ROSBAG ?? fileURLToPath(new URL("../../../shared/files/rosbag2-test.mcap", import.meta.url));
const absent = existsSync(BAG) ? "" : " (skipped: set SEALEGS_ROSBAG to a copy of rosbag2's cdr_test_0.mcap)";

test.skipIf(absent)(`a bag that ROS 2 wrote decodes, and its topics are listed${absent}`, async () => {
  expect(await run(BAG)).toMatchObject({
    status: 2,
    err: expect.stringMatching(/"\/test_topic": test_msgs\/msg\/BasicTypes.*"\/array_topic"/s),
  });
  const contents = await openContents(sourceOf("bag", readFileSync(BAG)));
  const tables = await contents.read(["/test_topic", "/array_topic"]);
  expect(tables.map(({ lines, notes }) => [lines.length, notes])).toEqual([
    [3, []],
    [4, []],
  ]);
  expect(tables[0].columns.find(({ header }) => header.endsWith(".int32_value")).values[0]).toBe(123);
});
