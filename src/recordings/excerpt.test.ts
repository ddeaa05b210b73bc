import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readTable } from "../files/csv/table.ts";
import { readClockOf } from "../files/tables/clock.ts";
import { presets } from "../scenario/presets/index.ts";
import { simulate } from "../simulation/simulate.ts";
import { BUOY } from "../testing/buoy.ts";
import { excerptOf } from "./excerpt.ts";
import { deckMappingFor } from "./mapping.ts";

function read(content, window = { start: 0, duration: 10 }, name = "sea.csv") {
  const table = readTable(name, Buffer.from(content));
  const mapping = deckMappingFor(table);
  return excerptOf(table, readClockOf(table, mapping.time), mapping, window);
}

const file = (header, seconds, rate, row) =>
  [header, ...Array.from({ length: seconds * rate + 1 }, (_, i) => row(i / rate, i))].join("\n");
const cosine = (amplitude, period, time) => amplitude * Math.cos((2 * Math.PI * time) / period);

test("a recording of case D walks as case D does", async () => {
  const content = file("time,surge (mm),Sway [cm]", 30, 200, (t) => `${t},${cosine(40, 0.4, t)},${cosine(10, 6, t)}`);
  const { recording } = read(content, { start: 6, duration: 10 });
  const recorded = await simulate({ gait: { momentum: 6.27 }, duration: 10, recording });
  const { landings } = await simulate({ ...presets["case-d"], duration: 10 });
  for (const [i, { stepX, stepY }] of landings.entries()) {
    expect(recorded.landings[i].stepX).toBeCloseTo(stepX, 5);
    expect(recorded.landings[i].stepY).toBeCloseTo(stepY, 5);
  }
  expect(recording.time[0]).toBe(-5);
  expect(await simulate(JSON.parse(JSON.stringify(recorded.scenario)))).toEqual(recorded);
});

describe("a phone's accelerations become positions with no drift, despite gravity, bias and noise", () => {
  const position = (t) => cosine(0.3, 5, t + 1) + cosine(0.02, 0.9, t);
  const sensed = (t, i) =>
    -((2 * Math.PI) ** 2) * (cosine(0.3, 5, t + 1) / 25 + cosine(0.02, 0.9, t) / 0.81) +
    0.05 +
    1e-4 * t +
    0.05 * Math.sin(i * i);
  const phyphox = (separator, mark) => {
    const header = [
      "Time (s)",
      ...["x", "y", "z"].map((axis) => `Linear Acceleration ${axis} (m/s^2)`),
      "Absolute acceleration (m/s^2)",
    ];
    const row = (t, i) =>
      [t + 0.013, sensed(t, i), 0, 0, 1].map((value) => value.toExponential(9).toUpperCase().replace(".", mark));
    return file(header.map((name) => `"${name}"`).join(separator), 120, 100, (t, i) => row(t, i).join(separator));
  };
  test.each([
    ["phyphox, comma", phyphox(",", ".")],
    ["phyphox, tab", phyphox("\t", ".")],
    ["phyphox, semicolon", phyphox(";", ".")],
    ["phyphox, tab and decimal comma", phyphox("\t", ",")],
    ["phyphox, semicolon and decimal comma", phyphox(";", ",")],
    [
      "Sensor Logger",
      file(
        "time,seconds_elapsed,z,y,x",
        120,
        100,
        (t, i) => `${1727103264000 + 10 * i}000000,${t},9.81,0,${sensed(t, i)}`,
      ),
    ],
  ])("%s", (_, content) => {
    const { recording } = read(content, { start: 40, duration: 40 }, "Accelerometer.csv");
    const errors = recording.time.map((time, i) => Math.abs(recording.x[i] - position(40 + time)));
    expect(Math.max(...errors)).toBeLessThan(0.03);
    expect(Math.max(...recording.z.map(Math.abs))).toBeLessThan(1e-4);
  });
});

test("blank cells are bridged, and degrees become radians", () => {
  const { recording, notes } = read(file("t,heave,roll_deg", 20, 10, (t, i) => `${t},${i === 30 ? "" : t / 10},2`));
  expect(recording.z[30]).toBeCloseTo(0.3, 9);
  expect(recording.roll[30]).toBeCloseTo(0.0349, 4);
  expect(notes.join(" ")).toMatch(/Read "heave" in m\. Bridged 1 blank cell in "heave" \(at line 32\)/);
});

test.each([
  ["a gap", file("t,z", 20, 10, (t) => `${t > 4 ? t + 3 : t},0.1`), /gap of 3.1 s from 4 s to 7.1 s \(line 43\)/],
  ["a long blank", file("t,z,x", 20, 10, (t) => `${t},${t > 4 && t < 8 ? "" : 0},1`), /gap of 4 s from 4 s/],
  ["a window past the end", file("t,z", 5, 10, (t) => `${t},0.1`), /ends at 5 s, so the window from 0 s to 10 s/],
  [
    "small bare angles",
    file("t,roll", 20, 10, (t) => `${t},${cosine(0.2, 5, t)}`),
    /unit of "roll" \(from line 2\) cannot be told/,
  ],
  [
    "large bare lengths",
    file("t,heave", 20, 10, (t) => `${t},${cosine(300, 5, t)}`),
    /unit of "heave".*cannot be told/,
  ],
  ["a unit of another kind", file("t,z (deg)", 20, 10, (t) => `${t},1`), /does not suit z/],
  ["no axis", file("t,speed", 20, 10, (t) => `${t},1`), /no column that looks like/],
])("%s gets a message", (_, content, message) => {
  expect(() => read(content)).toThrow(message);
});

const absent = existsSync(BUOY) ? "" : " (skipped: set SEALEGS_BUOY to a copy of Sofar's 0002_FLT.csv)";

describe.skipIf(absent)(`a Spotter wave buoy's own file${absent}`, () => {
  const sea = (start) => ({ duration: 60, recording: read(readFileSync(BUOY), { start, duration: 60 }).recording });

  test("loads as it is, and its gaps are named", () => {
    expect(read(readFileSync(BUOY)).notes.join()).toContain("cut off");
    expect(() => sea(3950)).toThrow(/gap of .* from 397\d/);
  });

  // The figures are from an independent simulation, in which the baseline was not stopped when its legs crossed.
  test.each([
    [1000, 0.086, 0.14],
    [1800, 0.092, 0.15],
  ])(
    "from %s s, adaptive stays up with under a quarter of the baseline's error",
    { tags: "long" },
    async (start, baseline, narrowest) => {
      expect((await simulate(sea(start))).metrics.narrowestStep).toBeCloseTo(narrowest, 2);
      const { outcome, landings } = await simulate({ ...sea(start), planner: "adaptive" });
      const errors = landings.filter(({ time }) => time > 10).map(({ Ly }) => Math.abs(Ly) / (46.1 * 0.9));
      expect(outcome.status).toBe("walked");
      expect(errors.reduce((sum, error) => sum + error) / errors.length).toBeLessThan(baseline / 4);
    },
  );

  test("from 1000 s, adaptive walks it in full physics", { tags: "long" }, async () => {
    expect((await simulate({ ...sea(1000), planner: "adaptive", model: "full" })).outcome.status).toBe("walked");
  });
});
