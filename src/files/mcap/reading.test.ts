import { describe, expect, test } from "vitest";
import { GaitLog } from "../../logs/GaitLog.ts";
import { guessMapping, isOurOwn } from "../../logs/mapping.ts";
import { asLogOf } from "../../logs/use.ts";
import { DIGIT } from "../../robots/digit/digit.ts";
import { presets } from "../../scenario/presets/index.ts";
import { simulate } from "../../simulation/simulate.ts";
import { traceOf } from "../../simulation/trace.ts";
import { header, mcapOf, xyz } from "../../testing/bags.ts";
import { readDeck, sensed, wave, wrongAxes } from "../../testing/decks.ts";
import { sourceOf } from "../contents.ts";
import { chooseParts } from "../opening/choosing.ts";
import { openContents } from "../opening/open.ts";
import { joined } from "../tables/join.ts";
import { writeMcap } from "./export.ts";

const truth = { y: wave(0.1, 4), z: wave(0.2, 5), roll: wave(0.05, 6), pitch: wave(0.03, 7, 1) };
const poseAt = (t) => ({
  position: xyz(sensed(truth, t, 2).position),
  orientation: xyz(sensed(truth, t, 2).quaternion),
});
const frame = (t, name, { position, orientation }) => ({
  header: header(t),
  child_frame_id: name,
  transform: { translation: position, rotation: orientation },
});
const TOPICS = {
  "/imu/data": {
    type: "sensor_msgs/Imu",
    rate: 20,
    at: (t) => ({
      header: header(t),
      orientation: poseAt(t).orientation,
      linear_acceleration: xyz(sensed(truth, t).felt),
    }),
  },
  "/odom": { type: "nav_msgs/Odometry", rate: 10, at: (t) => ({ header: header(t), pose: { pose: poseAt(t) } }) },
  "/mocap/rigid_1": {
    type: "geometry_msgs/PoseStamped",
    rate: 10,
    at: (t) => ({ header: header(t), pose: poseAt(t) }),
  },
  "/tf": {
    type: "tf2_msgs/TFMessage",
    rate: 10,
    at: (t) => ({ transforms: [frame(t, "mast", poseAt(0)), frame(t, "hull", poseAt(t))] }),
  },
};
const CAMERA = {
  "/camera": { type: "sensor_msgs/Image", rate: 2, at: (t) => ({ header: header(t), data: new Uint8Array(30_000) }) },
};
const only = (...names) => Object.fromEntries(names.map((name) => [name, TOPICS[name]]));
const MIDDLE = { start: 25, duration: 10 };

describe.each([
  ["cdr", "zstd"],
  ["ros1", "lz4"],
  ["json", ""],
])("%s messages in %j chunks", (encoding, compression) => {
  test.each(Object.keys(TOPICS))("%s is a deck, on its stamps and with no question", async (topic) => {
    const bag = await mcapOf({ ...only(topic), ...(encoding !== "json" && CAMERA) }, 60, { encoding, compression });
    expect(wrongAxes(await readDeck("a.mcap", bag, {}, MIDDLE), truth)).toEqual([]);
  });
});

test.each([
  ["zstd", {}],
  ["lz4", {}],
  ["", { chunkSize: 1e7 }],
  ["", { useChunks: false }],
])("a file of %j chunks with %j that is cut off is read as far as it goes", async (compression, options) => {
  const bag = await mcapOf(only("/odom"), 60, { compression, ...options });
  const read = await readDeck("a.mcap", bag.subarray(0, bag.length * 0.7), {}, MIDDLE);
  expect(wrongAxes(read, truth)).toEqual([]);
  expect(read.notes).toContain("cut off");
});

test("two topics that could be the deck are asked about, and either answer is right", async () => {
  const bag = await mcapOf(only("/imu/data", "/odom", "/tf"), 60);
  const { answers } = await readDeck("a.mcap", bag).catch((error) => error);
  expect(answers.map(({ corrections }) => corrections.parts)).toEqual([["/odom"], ["/imu/data"]]);
  for (const said of [...answers.map(({ corrections }) => corrections), { parts: ["/tf"] }, { parts: ["hull"] }]) {
    expect(wrongAxes(await readDeck("a.mcap", bag, said, MIDDLE), truth)).toEqual([]);
  }
});

test("any numeric field can be named by its path, and topics of one number go together", async () => {
  const bag = await mcapOf(
    {
      "/gauges": {
        type: "ship_msgs/Gauges",
        rate: 10,
        at: (t) => ({ levels: [0, Math.round(1000 * truth.y(t)), 0], bow: truth.z(t) }),
      },
      "/ship/heave": { type: "std_msgs/Float32", rate: 7, at: (t) => ({ data: truth.z(t) }) },
      "/ship/roll_rad": { type: "std_msgs/Float32", rate: 5, at: (t) => ({ data: truth.roll(t) }) },
    },
    20,
  );
  expect(wrongAxes(await readDeck("a.mcap", bag), { z: truth.z, roll: truth.roll })).toEqual([]);
  const said = { columns: { z: "/gauges/bow", y: "/gauges.levels[1]" }, units: { y: "mm" } };
  expect(wrongAxes(await readDeck("a.mcap", bag, said), { y: truth.y, z: truth.z })).toEqual([]);
});

test("the chunks of topics that are not in use stay unread", async () => {
  const camera = { ...CAMERA["/camera"], at: (t) => ({ header: header(t), data: new Uint8Array(300_000) }) };
  const bag = await mcapOf({ "/odom": { ...TOPICS["/odom"], rate: 0.2 }, "/camera": camera }, 60);
  let bytesRead = 0;
  const source = sourceOf("a.mcap", bag);
  const read = (offset, length) => {
    bytesRead += length;
    return source.read(offset, length);
  };
  const [table] = await (await openContents({ ...source, read })).read(["/odom"]);
  expect(table.lines).toHaveLength(13);
  expect(bytesRead).toBeLessThan(bag.length / 5);
});

test("a JointState in changing order, with the base's odometry, is a gait log", async () => {
  const knee = wave(0.3, 0.8);
  const at = (t) => {
    const pairs = [
      ["left_knee", knee(t)],
      ["right_knee", -knee(t)],
    ];
    if (Math.round(50 * t) % 2) pairs.reverse();
    return {
      header: header(t),
      name: pairs.map(([name]) => name),
      position: pairs.map(([, angle]) => angle),
      velocity: [9, 9],
      effort: [],
    };
  };
  const bag = await mcapOf(
    { "/joint_states": { type: "sensor_msgs/JointState", rate: 50, at }, ...only("/odom", "/imu/data") },
    4,
  );
  const contents = await openContents(sourceOf("a.mcap", bag));
  const table = joined("a.mcap", await contents.read(chooseParts(contents, asLogOf(DIGIT))));
  const { times, series } = new GaitLog(table, guessMapping(table));
  expect(times).toHaveLength(201);
  for (const [row, time] of times.entries()) {
    expect(series.get("joint.left-knee")[row]).toBeCloseTo(knee(time), 5);
    expect(series.get("joint.right-knee")[row]).toBeCloseTo(-knee(time), 5);
    expect(series.get("torso.z")[row] - series.get("torso.z")[0]).toBeCloseTo(truth.z(time), 2);
  }
  expect(series.get("x").every(Number.isFinite)).toBe(true);
});

test("our own MCAP comes back as a deck, and as a log with no questions", { tags: "long" }, async () => {
  const result = await simulate({ ...presets["case-d"], duration: 3 });
  const pieces = [];
  await writeMcap(await traceOf(result), (piece) => pieces.push(piece));
  const bag = Buffer.concat(pieces);
  const caseD = { x: wave(0.04, 0.4, Math.PI / 2), y: wave(0.1, 6, Math.PI / 2) };
  expect(wrongAxes(await readDeck("a.mcap", bag, {}, { start: 0, duration: 3 }), caseD)).toEqual([]);
  const contents = await openContents(sourceOf("a.mcap", bag));
  const [table] = await contents.read(chooseParts(contents, asLogOf(DIGIT)));
  expect(isOurOwn(table)).toBe(true);
  expect(new GaitLog(table, guessMapping(table)).stances.slice(1).map(({ start }) => start)).toEqual(
    result.landings.map(({ time }) => expect.closeTo(time, 5)),
  );
});
