import { expect, test } from "vitest";
import { zipOf } from "../../testing/bags.ts";
import { csvOf, readDeck, sensed, wave, wrongAxes } from "../../testing/decks.ts";

const truth = { x: wave(0.1, 4), z: wave(0.2, 5), roll: wave(0.1, 6) };
const MIDDLE = { start: 25, duration: 10 };

function sensorLogger(platform, standardised) {
  const sign = platform === "ios" && !standardised ? -1 : 1;
  const rows = (header, rate, lag, values) =>
    csvOf(`time,seconds_elapsed,${header}`, 60, rate, (t) => [
      `${Math.round(1.7e12 + 1e3 * (t + lag))}000000`,
      t + lag,
      ...values(sensed(truth, t + lag, 1)),
    ]);
  return zipOf({
    "Accelerometer.csv": rows("z,y,x", 50, 0, ({ linear }) => linear.map((value) => sign * value).reverse()),
    "TotalAcceleration.csv": rows("z,y,x", 50, 0, () => [7, 7, 1]),
    "Gyroscope.csv": rows("z,y,x", 50, 0, ({ angles }) => [0, 0, angles[0]]),
    "Orientation.csv": rows("qz,qy,qx,qw,roll,pitch,yaw", 20, 0.013, ({ quaternion: [x, y, z, w], angles }) => [
      z,
      y,
      x,
      w,
      0,
      -angles[0],
      1,
    ]),
    "Annotation.csv": "",
    "Metadata.csv": `version,device name,platform,appVersion,standardisation\n3,Phone,${platform},1.30.0,${standardised}`,
  });
}

test.each([
  ["android", false],
  ["ios", false],
  ["ios", true],
])("Sensor Logger's zip from %s, standardised: %s", { tags: "long" }, async (platform, standardised) => {
  expect(wrongAxes(await readDeck("boat.zip", await sensorLogger(platform, standardised), {}, MIDDLE), truth)).toEqual(
    [],
  );
});

test("phyphox's zip, in a folder, with decimal commas and what macOS adds", { tags: "long" }, async () => {
  const rows = (name, unit, values) =>
    csvOf(`"Time (s)";${["x", "y", "z"].map((axis) => `"${name} ${axis} (${unit})"`).join(";")}`, 60, 50, (t) =>
      [t, ...values(t)].map((value) => value.toExponential(6).replace(".", ",")).join(";"),
    );
  const level = { x: truth.x, z: truth.z };
  const zip = await zipOf({
    "run/Accelerometer.csv": rows("Acceleration", "m/s^2", (t) => sensed(truth, t).felt),
    "run/Linear Acceleration.csv": rows("Linear Acceleration", "m/s^2", (t) => sensed(level, t).linear),
    "run/Gyroscope.csv": rows("Gyroscope", "rad/s", (t) => [Math.sin(t), 0, 0]),
    "run/meta/time.csv": '"event";"experiment time";"system time"\n"START";0;1.7E9',
    "__MACOSX/run/._Accelerometer.csv": "\0\0",
  });
  expect(wrongAxes(await readDeck("run.zip", zip, {}, MIDDLE), level)).toEqual([]);
  expect((await readDeck("run.zip", zip, { parts: ["Accelerometer"] }, MIDDLE)).notes).toContain(
    "reads as surge or sway",
  );
});

test("a zip that would unpack past the limit, or past its own word, is refused", async () => {
  const zip = await zipOf({ "sea.csv": csvOf("time,heave (m)", 2000, 10, (t) => [t, truth.z(t)]) });
  const claiming = (size) => {
    const forged = Buffer.from(zip);
    forged.writeUInt32LE(size, forged.lastIndexOf("PK\x01\x02") + 24);
    return readDeck("sea.zip", forged);
  };
  await expect(claiming(3e8)).rejects.toThrow("would unpack to 300 MB; the limit is 200 MB");
  await expect(claiming(1e5)).rejects.toThrow("cannot be unpacked");
});
