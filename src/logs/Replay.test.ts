import { expect, test } from "vitest";
import { readTable } from "../files/csv/table.ts";
import { writeCsv } from "../files/csvExport.ts";
import { JOINTS } from "../robots/digit/body.ts";
import { parseScenario } from "../scenario/parse.ts";
import { presets } from "../scenario/presets/index.ts";
import { AT, SIGNALS } from "../simulation/signals.ts";
import { simulate } from "../simulation/simulate.ts";
import { traceOf } from "../simulation/trace.ts";
import { Timeline } from "../timeline/Timeline.ts";
import { GaitLog } from "./GaitLog.ts";
import { guessMapping, isOurOwn } from "./mapping.ts";
import { Replay } from "./Replay.ts";

const scenario = parseScenario({ gait: { momentum: 12, stepTime: 0.37 }, duration: 3 });
const result = await simulate(scenario);
const truth = Array.from((await traceOf(result)).moments, ({ frame }) => frame.slice());

function replay(text) {
  const table = readTable("log.csv", Buffer.from(text));
  const { frames, steps } = new Replay(new GaitLog(table, guessMapping(table)), new Timeline(scenario)).frames(0, 1000);
  return { table, steps, at: (frame, name) => frames[frame * SIGNALS.length + AT[name]] };
}

/** `columns` goes from each header to how its cell is made from a frame. */
const logOf = (columns) =>
  [Object.keys(columns), ...truth.map((frame) => Object.values(columns).map((cell) => cell(frame)))].join("\n");

const PENDULUM = {
  t_ms: (frame) => 1000 * frame[AT.time],
  "com_rel_x [mm]": (frame) => 1000 * frame[AT.x],
  y: (frame) => frame[AT.y],
  L_x: (frame) => frame[AT.Lx],
  angularMomentumY: (frame) => frame[AT.Ly],
};

function expectLandings(steps, within) {
  expect(steps.map(({ support }) => support)).toEqual(result.landings.map(({ support }) => support));
  for (const [i, landing] of result.landings.entries()) {
    for (const name of ["time", "x", "stepX", "stepY"])
      expect(Math.abs(steps[i][name] - landing[name]), name).toBeLessThan(within);
  }
}

test.each(["reduced", "full"])(
  "our own CSV of the %s model comes back frame for frame",
  { tags: "long" },
  async (model) => {
    const own = await simulate({ ...presets["case-d"], model, duration: 2 });
    const pieces = [];
    writeCsv(await traceOf(own), (piece) => pieces.push(piece));
    const { table, at, steps } = replay(pieces.join(""));
    expect(isOurOwn(table)).toBe(true);
    expect(steps).toHaveLength(5);
    const frame = Array.from((await traceOf(own)).moments, (moment) => moment.frame.slice())[100];
    for (const { name } of SIGNALS) {
      if (Number.isNaN(frame[AT[name]])) expect(at(100, name), name).toBeNaN();
      else expect(at(100, name), name).toBeCloseTo(frame[AT[name]], 4);
    }
  },
);

test("landings are found from the jumps of a log with foreign names and units", () => {
  const { table, steps, at } = replay(logOf(PENDULUM));
  expect(isOurOwn(table)).toBe(false);
  expectLandings(steps, 0.01);
  expect(at(250, "Ly")).toBeCloseTo(truth[250][AT.Ly], 6);
  expect(at(250, "ideal.Ly")).toBeCloseTo(truth[250][AT.Ly], 0);
});

test.each([
  ["left", "right"],
  [1, 0],
  [1, 2],
])("landings are found from a support column of %s and %s", (left, right) => {
  expectLandings(
    replay(logOf({ ...PENDULUM, stance_leg: (frame) => (frame[AT.support] > 0 ? left : right) })).steps,
    0.01,
  );
});

test("from the motors' angles alone, in degrees, Digit closes its loops and walks as far", () => {
  const motors = JOINTS.filter(({ kind }) => kind === "motor").map(({ name }) => [
    `q_${name.replaceAll("-", "_")}_deg`,
    (frame) => (frame[AT[`joint.${name}`]] * 180) / Math.PI,
  ]);
  const { at } = replay(logOf({ ...PENDULUM, ...Object.fromEntries(motors) }));
  for (const { name } of JOINTS) expect(at(300, `joint.${name}`), name).toBeCloseTo(truth[300][AT[`joint.${name}`]], 4);
  expect(at(300, "com.z")).toBeCloseTo(0.9, 3);
  expect(Math.abs(at(300, "com.x") / truth[300][AT["com.x"]] - 1)).toBeLessThan(0.05);
});

test("a log with nothing to show says which columns it needs", () => {
  expect(() => replay("time,a\n0,1\n0.1,2\n")).toThrow("match columns to x and Ly");
});

test("a log is written out again with only what it holds", () => {
  const table = readTable("log.csv", Buffer.from(logOf({ time: (frame) => frame[AT.time], left_knee: () => 0.1 })));
  const log = new GaitLog(table, guessMapping(table));
  const pieces = [];
  writeCsv({ scenario, logged: log.held, moments: [] }, (piece) => pieces.push(piece));
  expect([pieces[0], log.hasTorques]).toEqual(["time (s),joint.left-knee (rad)\n", false]);
});
