// One known motion, written in random layouts, units, conventions and encodings.
import fc from "fast-check";
import { expect, test } from "vitest";
import { merged } from "../files/tables/corrections.ts";
import { uniformAt } from "../math/random.ts";
import { DEGREE, TAU } from "../math/scalars.ts";
import { readDeck, sensed, wave, wrongAxes } from "../testing/decks.ts";

const pick = (choices) => fc.constantFrom(...choices);
const between = (min, max) => fc.integer({ min: 1000 * min, max: 1000 * max }).map((value) => value / 1000);
const waves = (least, most) => fc.tuple(between(least, most), between(3, 8), between(0, 6));

const LENGTHS = { m: 1, cm: 100, mm: 1000 };
const ANGLES = { rad: 1, deg: 1 / DEGREE };
const ACCELERATIONS = { "m/s^2": 1, g: 1 / 9.80665 };
const AXES = { "z-up": (v) => v, marine: ([x, y, z]) => [x, -y, -z], "y-up": ([x, y, z]) => [x, z, -y] };
const TITLES = { "z-up": "Harbour trial, day 2", marine: "Frame: NED", "y-up": "Axes: Y-up" };
const stamp = (t) => new Date(Date.UTC(2024, 4, 14, 23, 59, 30) + Math.round(1000 * t)).toISOString();

const TIMES = [
  [["time (s)", (t) => t]],
  [["t", (t) => t + 12.5]],
  [["timestamp", (t) => 1.7e12 + Math.round(1000 * t)]],
  [["time", (t) => 5000 + Math.round(1000 * t)]],
  [["time", (t) => 3e9 + Math.round(1e6 * t)]],
  [["micros", (t) => (4.27e9 + Math.round(1e6 * t)) % 2 ** 32]],
  [["Date", (t) => stamp(t)]],
  [["clock", (t) => stamp(t).slice(11, -1)]],
  [
    ["stamp.sec", (t) => 1.7e9 + Math.floor(t)],
    ["stamp.nanosec", (t) => Math.round(1e9 * (t % 1))],
  ],
  [
    ["hour", (t) => 10 + Math.floor((3570 + t) / 3600)],
    ["minute", (t) => Math.floor((3570 + t) / 60) % 60],
    ["second", (t) => (3570 + t) % 60],
  ],
  [
    ["received time", (t) => Math.ceil(t * 2) / 2 + t / 1e3],
    ["sensor time (ms)", (t) => Math.round(1000 * t)],
  ],
  [["timestamp", (t) => 1.7e9 + Math.floor(t)]],
];

const layouts = fc.record({
  motion: fc.record({
    x: waves(0.1, 0.3),
    y: waves(0.1, 0.3),
    z: waves(0.15, 0.5),
    roll: waves(0.03, 0.15),
    pitch: waves(0.03, 0.1),
  }),
  rate: pick([10, 20, 25]),
  yaw: pick([0, 0.8, 3]),
  time: pick(TIMES),
  axes: pick(Object.keys(AXES)),
  travel: pick(["position", "position", "felt", "linear"]),
  positionNames: pick(["#", "pos_#", "pose.position.#", "Position #", "deck_#", "rig7_#"]),
  accelerationNames: pick(["a#", "acc_#", "Acceleration #", "imu.linear_acceleration.#", "#acc"]),
  tilt: pick(["angles", "wrapped", "q#", "orientation.#", "Rotation #", "first", "last"]),
  units: fc.record({
    length: pick(Object.keys(LENGTHS)),
    angle: pick(Object.keys(ANGLES)),
    acceleration: pick(Object.keys(ACCELERATIONS)),
  }),
  unitStyle: pick([" (#)", " [#]", "row", ""]),
  decoy: pick(["gyro_#", "mag_#", "velocity.#", "wind_#", "pos_#_std"]),
  flaw: pick(["none", "fill", "spike", "blank", "restart"]),
  dialect: pick([",.", ";,", "\t.", "\t,"]),
  casing: pick(["as is", "as is", "upper"]),
  encoding: pick(["utf8", "utf16le", "crlf"]),
  order: fc.nat(),
});

function fileOf(truth, { rate, yaw, time, axes, travel, tilt, units, unitStyle, flaw, dialect, ...layout }) {
  // Without a quaternion the file has no heading.
  if (/angles|wrapped/.test(tilt)) yaw = 0;
  const vector = (name, unit, values) =>
    ["x", "y", "z"].map((letter, i) => [name.replace("#", letter), (t) => values(sensed(truth, t, yaw))[i], unit]);
  // A ROS name promises SI, and nothing in an acceleration without gravity could show otherwise.
  if (travel === "linear" && layout.accelerationNames.startsWith("imu.")) units = { ...units, acceleration: "m/s^2" };
  const scale = travel === "position" ? LENGTHS[units.length] : ACCELERATIONS[units.acceleration];
  const travels = vector(
    travel === "position" ? layout.positionNames : layout.accelerationNames,
    travel === "position" ? units.length : units.acceleration,
    (now) => AXES[axes](now[travel]).map((value) => scale * value),
  );
  const quaternion = (t) => {
    const [x, y, z, w] = sensed(truth, t, yaw).quaternion;
    return [...AXES[axes]([x, y, z]), w];
  };
  const angle = (value) => ANGLES[units.angle] * (tilt === "wrapped" ? (value + TAU) % TAU : value);
  const names =
    { first: ["q1", "q2", "q3", "q0"], last: ["q0", "q1", "q2", "q3"] }[tilt] ??
    [..."xyzw"].map((letter) => tilt.replace("#", letter));
  const tilts = /angles|wrapped/.test(tilt)
    ? [
        ["roll", (t) => angle(truth.roll(t)), units.angle],
        ["pitch", (t) => angle((axes === "z-up" ? 1 : -1) * truth.pitch(t)), units.angle],
      ]
    : names.map((name, i) => [name, (t) => quaternion(t)[i]]);
  const [name, sound, unit] = travels[1];
  const flawed = { fill: -9999, spike: 77 * scale, blank: "" }[flaw];
  travels[1] = [name, (t) => (t === 28 ? (flawed ?? sound(t)) : sound(t)), unit];
  const decoys = vector(layout.decoy, "", ({ linear }) => linear);
  const blocks = [travels, tilts, decoys]
    .map((block, i) => [uniformAt(layout.order, i), block])
    .sort(([a], [b]) => a - b);
  const columns = [...time, ...blocks.flatMap(([, block]) => block)];
  const cell = (value) =>
    typeof value === "number" ? String(Number(value.toFixed(6))).replace(".", dialect[1]) : value;
  const rows = Array.from({ length: 60 * rate + 1 }, (_, i) => columns.map(([, at]) => cell(at(i / rate))));
  const again =
    flaw === "restart"
      ? rows.slice(0, 100).map((row, i) => [...row.slice(0, time.length), ...rows[500 + i].slice(time.length)])
      : [];
  const header = columns.map(
    ([name, , unit]) =>
      (layout.casing === "upper" ? name.toUpperCase() : name) +
      (unit && unitStyle.includes("#") ? unitStyle.replace("#", unit) : ""),
  );
  const unitsRow = unitStyle === "row" ? [columns.map(([, , unit]) => (unit ? `(${unit})` : "-"))] : [];
  const text = `${TITLES[axes]}\n${[header, ...unitsRow, ...rows, ...again].map((row) => row.join(dialect[0])).join("\n")}\n`;
  return layout.encoding === "crlf" ? text.replaceAll("\n", "\r\n") : Buffer.from(`\ufeff${text}`, layout.encoding);
}

/** "right" or "asked". After a question, some answer must lead to the truth. */
async function outcomeOf(content, truth, share, said = {}, depth = 0) {
  const read = await readDeck("trial.csv", content, said, { start: 25, duration: 10 }).catch((error) => error);
  if (!(read instanceof Error)) return wrongAxes(read, truth, share).join() || "right";
  for (const { corrections } of depth < 4 ? (read.answers ?? []) : []) {
    if (/^(right|asked)$/.test(await outcomeOf(content, truth, share, merged(said, corrections), depth + 1)))
      return "asked";
  }
  return `${read.message}, and no answer is right`;
}

test("it is read back right or asked about, and never comes back different", { tags: "long" }, async () => {
  const outcomes = [];
  const check = async (layout) => {
    const truth = Object.fromEntries(Object.entries(layout.motion).map(([axis, numbers]) => [axis, wave(...numbers)]));
    // Accelerations without gravity are turned level only by a quaternion, so with angles they carry a part of each other.
    const share = layout.travel === "position" ? 0.03 : 0.12;
    const isLevel = layout.travel === "linear" && /angles|wrapped/.test(layout.tilt);
    const outcome = await outcomeOf(fileOf(truth, isLevel ? { ...layout, travel: "felt" } : layout), truth, share);
    expect(outcome).toMatch(/^(right|asked)$/);
    outcomes.push(outcome);
  };
  await fc.assert(fc.asyncProperty(layouts, check), {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 120),
    endOnFailure: true,
  });
  expect(outcomes.filter((outcome) => outcome === "right").length).toBeGreaterThan(outcomes.length / 2);
});
