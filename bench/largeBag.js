// Writes two minutes of an IMU at 200 Hz, between images that do not compress, to the file that is named.
import { randomBytes } from "node:crypto";
import { openSync, writeSync } from "node:fs";
import { header, mcapOf, xyz } from "../src/testing/bags.ts";
import { sensed, wave } from "../src/testing/decks.ts";

const truth = { z: wave(0.2, 5), roll: wave(0.05, 6) };
const imu = (t) => ({
  header: header(t),
  orientation: xyz(sensed(truth, t).quaternion),
  linear_acceleration: xyz(sensed(truth, t).felt),
});
const topics = {
  "/imu": { type: "sensor_msgs/Imu", rate: 200, at: imu },
  "/camera": {
    type: "sensor_msgs/Image",
    rate: 10,
    at: (t) => ({ header: header(t), data: randomBytes(921_600) }),
  },
};
const file = openSync(process.argv[2], "w");
await mcapOf(topics, 120, {
  compression: "zstd",
  chunkSize: 4_000_000,
  sink: (bytes) => writeSync(file, bytes),
});
