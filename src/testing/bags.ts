// MCAP files and zips for tests, written by their makers' own libraries.
import rosmsg from "@foxglove/rosmsg";
import { MessageWriter as Ros1Writer } from "@foxglove/rosmsg-serialization";
import { MessageWriter as Ros2Writer } from "@foxglove/rosmsg2-serialization";
import { McapWriter } from "@mcap/core";
import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from "@zip.js/zip.js";
import lz4 from "lz4js";
import { loadZstd } from "../files/mcap/zstd.ts";

const G = "geometry_msgs/";
const TYPES = {
  "builtin_interfaces/Time": "int32 sec\nuint32 nanosec",
  [`${G}Point`]: "float64 x\nfloat64 y\nfloat64 z",
  [`${G}Vector3`]: "float64 x\nfloat64 y\nfloat64 z",
  [`${G}Quaternion`]: "float64 x\nfloat64 y\nfloat64 z\nfloat64 w",
  [`${G}Pose`]: `${G}Point position\n${G}Quaternion orientation`,
  [`${G}PoseWithCovariance`]: `${G}Pose pose\nfloat64[36] covariance`,
  [`${G}Twist`]: `${G}Vector3 linear\n${G}Vector3 angular`,
  [`${G}TwistWithCovariance`]: `${G}Twist twist\nfloat64[36] covariance`,
  [`${G}Transform`]: `${G}Vector3 translation\n${G}Quaternion rotation`,
  [`${G}TransformStamped`]: `std_msgs/Header header\nstring child_frame_id\n${G}Transform transform`,
  [`${G}PoseStamped`]: `std_msgs/Header header\n${G}Pose pose`,
  "nav_msgs/Odometry": `std_msgs/Header header\nstring child_frame_id\n${G}PoseWithCovariance pose\n${G}TwistWithCovariance twist`,
  "sensor_msgs/Imu": `std_msgs/Header header\n${G}Quaternion orientation\nfloat64[9] orientation_covariance\n${G}Vector3 angular_velocity\n${G}Vector3 linear_acceleration`,
  "sensor_msgs/JointState":
    "std_msgs/Header header\nstring[] name\nfloat64[] position\nfloat64[] velocity\nfloat64[] effort",
  "sensor_msgs/Image": "std_msgs/Header header\nuint32 height\nuint32 width\nstring encoding\nuint8[] data",
  "tf2_msgs/TFMessage": `${G}TransformStamped[] transforms`,
  "std_msgs/Float32": "float32 data",
  "ship_msgs/Gauges": "uint8 OK=1\nuint8 state\nint16[3] levels\nfloat64 bow",
};
const HEADERS = {
  ros1: "uint32 seq\ntime stamp\nstring frame_id",
  cdr: "builtin_interfaces/Time stamp\nstring frame_id",
};

function definitionOf(type, encoding) {
  const all = { ...TYPES, "std_msgs/Header": HEADERS[encoding] };
  const used = new Set([type]);
  for (const name of used) for (const inner of all[name].match(/\w+\/\w+/g) ?? []) used.add(inner);
  return [...used].map((name, i) => (i ? `${"=".repeat(80)}\nMSG: ${name}\n` : "") + all[name]).join("\n");
}

/** The ROS 1 writer needs every field. */
function withDefaults(type, value) {
  if (type.endsWith("]")) {
    const [, inner, length] = /^(.*)\[(\d*)\]$/.exec(type);
    const list = value ?? Array.from({ length: Number(length) });
    return Array.isArray(list) ? list.map((item) => withDefaults(inner, item)) : list;
  }
  if (type === "std_msgs/Header") return { seq: 0, ...value };
  if (!TYPES[type]) return value ?? (type === "string" ? "" : 0);
  const fields = TYPES[type].split("\n").map((line) => line.split(" "));
  return Object.fromEntries(fields.map(([inner, name]) => [name, withDefaults(inner, value?.[name])]));
}

export const EPOCH = 1_700_000_000;
export const header = (t) => {
  const nanos = Math.round(t * 1e9);
  return {
    stamp: { sec: EPOCH + Math.floor(nanos / 1e9), nsec: nanos % 1e9, nanosec: nanos % 1e9 },
    frame_id: "world",
  };
};
export const xyz = ([x, y, z, w]) => ({ x, y, z, w });

/** `topics` go from each name to its `type`, its `rate`, and its message `at` a time. Messages arrive late and in bunches. */
export async function mcapOf(topics, seconds, { encoding = "cdr", compression = "", sink = null, ...options } = {}) {
  const [pieces, zstd] = [[], await loadZstd()];
  let size = 0n;
  const write = async (bytes) => {
    size += BigInt(bytes.length);
    if (sink) sink(bytes);
    else pieces.push(Buffer.from(bytes));
  };
  const pack = { zstd: (data) => zstd.compress(data), lz4: (data) => lz4.compress(data) }[compression];
  const compressChunk = pack && ((data) => ({ compression, compressedData: pack(data) }));
  const writer = new McapWriter({
    writable: { position: () => size, write },
    chunkSize: 20_000,
    compressChunk,
    ...options,
  });
  await writer.start({ profile: "", library: "test" });
  const messages = [];
  for (const [topic, { type, rate, at }] of Object.entries(topics)) {
    const text = encoding === "json" ? "{}" : definitionOf(type, encoding);
    const kind = { json: "jsonschema", ros1: "ros1msg", cdr: "ros2msg" }[encoding];
    const schemaId = await writer.registerSchema({ name: type, encoding: kind, data: Buffer.from(text) });
    const channelId = await writer.registerChannel({ topic, schemaId, messageEncoding: encoding, metadata: new Map() });
    const ros =
      encoding !== "json" &&
      new (encoding === "cdr" ? Ros2Writer : Ros1Writer)(rosmsg.parse(text, { ros2: encoding === "cdr" }));
    const encode = (message) =>
      ros ? ros.writeMessage(withDefaults(type, message)) : Buffer.from(JSON.stringify(message));
    for (let i = 0; i <= seconds * rate; i++) {
      const t = i / rate;
      const arrival = at(t).header || at(t).transforms ? Math.ceil(t * 4) / 4 + i * 1e-7 : t;
      messages.push({ arrival, channelId, encoded: () => encode(at(t)) });
    }
  }
  for (const { arrival, channelId, encoded } of messages.sort((a, b) => a.arrival - b.arrival)) {
    const logTime = BigInt(EPOCH) * 1_000_000_000n + BigInt(Math.round(arrival * 1e9));
    await writer.addMessage({ channelId, sequence: 0, logTime, publishTime: logTime, data: encoded() });
  }
  await writer.end();
  return Buffer.concat(pieces);
}

export async function zipOf(files) {
  const writer = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false, lastModDate: new Date(2024, 0, 1) });
  for (const [name, content] of Object.entries(files))
    await writer.add(name, new Uint8ArrayReader(new Uint8Array(Buffer.from(content))));
  return Buffer.from(await writer.close());
}
