// More kinds of file and of fault, each with the answer that reads it right, or with none where none is needed.
import { expect, test } from "vitest";
import { DEGREE } from "../math/scalars.ts";
import { csvOf, readDeck, sensed, wave, wrongAxes } from "../testing/decks.ts";

const [y, z, roll, pitch] = [wave(0.1, 4), wave(0.2, 5), wave(0.05, 5), wave(0.03, 7)];
const WINDOW = { start: 25, duration: 10 };
const file = (header, row, rate = 10) =>
  csvOf(header, 60, rate, (t, i) =>
    row(t, i)
      .map((cell) => (typeof cell === "number" ? Number(cell.toFixed(6)) : cell))
      .join(header.includes("\t") ? "\t" : ","),
  );
const clock = (t) => new Date(Date.UTC(2024, 4, 14, 10) + Math.round(t * 1000)).toISOString().slice(0, -1);
const heave = (at) => file("time,heave (m)", (t) => [t, at(t)]);
const tilted = (t) => sensed({ z, roll, pitch }, t, 1);
const [inDegrees, marine] = [(motion, t) => motion(t) / DEGREE, ([a, b, c]) => [a, -b, -c]];

test.each(
  Object.entries({
    "TUM's trajectories": [
      file("# timestamp\ttx\tty\ttz\tqx\tqy\tqz\tqw", (t) => [
        1.3e9 + t,
        ...tilted(t).position,
        ...tilted(t).quaternion,
      ]),
      { z, roll, pitch },
    ],
    "PX4's attitude": [
      file("timestamp,timestamp_sample,q[0],q[1],q[2],q[3]", (t) => [
        5e7 + 1e6 * t,
        5e7 + 1e6 * t,
        tilted(t).quaternion[3],
        ...marine(tilted(t).quaternion),
      ]),
      { roll, pitch },
    ],
    "a BNO085's quaternion": [
      file("time,quatI,quatJ,quatK,quatReal", (t) => [t, ...tilted(t).quaternion]),
      { roll, pitch },
    ],
    "a z-down IMU": [
      file("Time,Pitch,Roll,AccelX,AccelY,AccelZ", (t) => [
        t,
        -inDegrees(pitch, t),
        inDegrees(roll, t),
        ...marine(tilted(t).felt),
      ]),
      { z, roll, pitch },
    ],
    "an accelerometer on its side": [file("time,ax,ay,az", (t) => [t, sensed({ z }, t).felt[2], 0, 0]), { z }],
    "a sensor on its back": [file("time,roll", (t) => [t, ((inDegrees(roll, t) + 360) % 360) - 180]), { roll }],
    "a Campbell logger": [
      file('"TOA5","ship"\n"TIMESTAMP","RECORD","Heave","Batt"\n"TS","RN","cm","Volts"\n"","","Smp","Smp"', (t, i) => [
        clock(t),
        i,
        100 * z(t),
        12,
      ]),
      { z },
    ],
    "north, east and down": [file("time,north (m),east (m),down (m)", (t) => [t, 0, -y(t), -z(t)]), { y, z }],
    "heave that counts down": [file('time,"heave (m, +down)"', (t) => [t, -z(t)]), { z }],
    "a ship under way": [file("time,x (m),z (m)", (t) => [t, 15 * t, z(t)]), { z }],
    "a spreadsheet's days": [file("Time,heave (m)", (t) => [String(45426.4 + t / 86400), z(t)]), { z }],
    hhmmss: [
      file("UTC time,heave (m)", (t) => [
        clock(t + 30)
          .slice(11)
          .replaceAll(":", ""),
        z(t),
      ]),
      { z },
    ],
    "a date in six columns": [
      file("YY,MM,DD,hh,mm,ss,heave (m)", (t) => [2024, 5, 14, 10, Math.floor((t + 30) / 60), (t + 30) % 60, z(t)]),
      { z },
    ],
    "summer time beginning": [file("Time,heave (m)", (t) => [clock(t + (t > 28 ? 3600 : 0)), z(t)]), { z }],
    "a clock that is set after two rows": [
      file("time,heave (m)", (t, i) => [i < 2 ? t : 1.7e9 + t, z(t - 0.2)]),
      { z },
    ],
    "a marker that drops out": [heave((t) => (t > 27 && t < 27.45 ? 0 : 1.5 + z(t))), { z }],
    "a sensor that is moved after the window": [heave((t) => z(t) + (t > 36 ? 500 : 0)), { z }],
  }),
)("%s needs no question", async (_, [content, truth]) => {
  expect(wrongAxes(await readDeck("a.csv", content, {}, WINDOW), truth, 0.05)).toEqual([]);
});

test.each(
  Object.entries({
    "milliseconds at 1 kHz": [file("time,heave", (t, i) => [i, z(t)], 1000), { z }, /one wave would take 5000 s/],
    "a counter as large as a date": [
      file("timestamp,heave", (t, i) => [1.5e9 + 1e5 * i, z(t)]),
      { z },
      /unit of the time/,
    ],
    "a clock of whole seconds": [
      file("Time,heave (m)", (t) => [clock(t).slice(11, 19), z(t)]),
      { z },
      /rows of 601 would be lost.*line 3/,
    ],
    "two sensors in turn": [
      file("time,id,heave (m)", (t, i) => [t, i % 2 ? "stern" : "bow", i % 2 ? 1 : z(t)], 20),
      { z },
      /2 topics or parts/,
    ],
    "bare accelerations in g": [
      file("time,x,y,z", (t) => [t, ...sensed({ z }, t).felt.map((part) => part / 9.81)]),
      { z },
      /size of gravity/,
    ],
    "a header that is wrong": [
      file("time,az (g)", (t) => [t, sensed({ z }, t).felt[2]]),
      { z },
      /says g, but its values/,
    ],
    "whole centimetres": [
      file("time,heave", (t) => [t, Math.round(40 * z(t))]),
      { z: wave(0.08, 5) },
      /whole numbers/,
      0.1,
    ],
    "a leap that stays": [heave((t) => z(t) + (t > 28 ? 2 : 0)), { z }, /leaps by 1.98 m at 28.1 s \(line 283\)/],
    "pitch with the bow up": [
      file("Time,Pitch (deg),Roll (deg),ax,ay,az", (t) => [
        t,
        -inDegrees(pitch, t),
        inDegrees(roll, t),
        ...tilted(t).felt,
      ]),
      { z, roll, pitch },
      /opposite way to pitch/,
    ],
    "a world with y up": [
      file("time,pos.x,pos.y,pos.z,rot.x,rot.y,rot.z,rot.w", (t) => [t, 0, 1.5 + z(t), 0, 0, 0.6, 0, 0.8]),
      { z },
      /74° from upright/,
    ],
    "angles that are not the quaternion's": [
      file("time,roll (deg),qx,qy,qz,qw", (t) => [t, inDegrees(pitch, t), ...tilted(t).quaternion]),
      { roll, pitch },
      /not the roll that the quaternion gives/,
    ],
  }),
)("%s is asked about, and the first answer is right", async (_, [content, truth, cause, share = 0.05]) => {
  const { message, answers } = await readDeck("a.csv", content, {}, WINDOW).catch((error) => error);
  expect(message).toMatch(cause);
  expect(wrongAxes(await readDeck("a.csv", content, answers[0].corrections, WINDOW), truth, share)).toEqual([]);
});

test.each([
  ["time,linear.x,angular.z,heave rate (m/s),roll_std", /no column that looks like/],
  ["time,field.vector.x,field.vector.y,field.vector.z", /whether "vector" is a position/],
  ["time,orientation.x,orientation.y,orientation.z", /whether it is an angle/],
  ["time,acc_z (m)", /m is no unit of acceleration/],
])("%s is never taken for a position", async (header, message) => {
  await expect(
    readDeck(
      "a.csv",
      file(header, (t) => header.split(",").map((_, i) => (i ? z(t) : t))),
    ),
  ).rejects.toThrow(message);
});

test("a long run of fill values names them", async () => {
  await expect(
    readDeck(
      "a.csv",
      heave((t) => (t > 3 && t < 6 ? -9999 : z(t))),
    ),
  ).rejects.toThrow(/gap of 3 s.*-9999, a fill value/);
});
