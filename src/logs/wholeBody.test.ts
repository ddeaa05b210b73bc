import { describe, expect, test } from "vitest";
import { loadEngine } from "../engine/engine.ts";
import { TORSO } from "../engine/generated/layout.ts";
import { sourceOf } from "../files/contents.ts";
import { readTable } from "../files/csv/table.ts";
import { chooseParts } from "../files/opening/choosing.ts";
import { openContents } from "../files/opening/open.ts";
import { joined } from "../files/tables/join.ts";
import { turned } from "../math/vectors.ts";
import { DIGIT } from "../robots/digit/digit.ts";
import { withRobotDefaults } from "../robots/settings.ts";
import { parseScenario } from "../scenario/parse.ts";
import { steppingModel } from "../simulation/full/assemble.ts";
import { AT, signalsOf } from "../simulation/signals.ts";
import { header, mcapOf, xyz } from "../testing/bags.ts";
import { bipedFrom, hasMakers, MAKERS, SKIPPER } from "../testing/robots.ts";
import { Timeline } from "../timeline/Timeline.ts";
import { scenarioAssumedOf } from "./facts.ts";
import { GaitLog } from "./GaitLog.ts";
import { logMappingFor } from "./mapping.ts";
import { Replay } from "./Replay.ts";
import { asLogOf } from "./use.ts";

const RATE = 200;
const DURATION = 2.4;

/** A walk in full physics as joints alone, with MuJoCo's own CoM and its momentum about the support ankle. */
async function walkOf(path) {
  const { biped, robot } = await bipedFrom(path);
  const engine = await loadEngine();
  const model = steppingModel(
    engine,
    new Timeline(parseScenario(withRobotDefaults({ biped, model: "full", gait: { momentum: 4 } }))),
  );
  const world = model.plant.multibody;
  const rows = Array.from({ length: DURATION * RATE }, (_, row) => {
    model.advance(row / RATE);
    const { pose, ankles, gait } = model.snapshot();
    engine.mj_subtreeVel(world.model, world.data);
    const [com, velocity, spin] = ["subtree_com", "subtree_linvel", "subtree_angmom"].map((name) => [
      ...world.data[name].slice(3 * TORSO, 3 * TORSO + 3),
    ]);
    const { support } = gait.state.present;
    const [x, y, z] = com.map((value, i) => value - ankles[support][i]);
    const mass = robot.suits.mass;
    return {
      numbers: [...pose.position, ...pose.orientation, ...robot.order.map((joint) => pose.angles[joint] ?? 0)],
      truth: {
        x,
        y,
        Lx: spin[0] + mass * (y * velocity[2] - z * velocity[1]),
        Ly: spin[1] + mass * (z * velocity[0] - x * velocity[2]),
      },
      support,
    };
  });
  const landings = model.steps.map(({ time }) => time);
  model.dispose();
  return { biped, robot, rows, landings };
}

const logFrom = (text, { biped, robot }, said = {}) => {
  const table = readTable("walk.csv", Buffer.from(text));
  return new GaitLog(table, logMappingFor(table, said, robot), biped);
};

function expectTruth(log, { rows, landings }) {
  const found = log.stances.slice(1).map(({ start }) => start);
  expect(found).toHaveLength(landings.length);
  for (const [i, time] of found.entries()) expect(Math.abs(time - landings[i])).toBeLessThan(0.012);
  const clear = [...rows.keys()].filter((row) =>
    [0, ...landings, DURATION].every((time) => Math.abs(row / RATE - time) > 0.03),
  );
  // The log's axes are the support foot's.
  const along = (row) => {
    const [{ x, y, Lx, Ly }, heading] = [rows[row].truth, log.series.get("heading")[row]];
    const momentum = turned(Lx, Ly, -heading);
    return { ...turned(x, y, -heading), Lx: momentum.x, Ly: momentum.y };
  };
  const worst = (name) => Math.max(...clear.map((row) => Math.abs(log.series.get(name)[row] - along(row)[name])));
  for (const name of ["x", "y"]) expect(worst(name)).toBeLessThan(1e-6);
  const largest = Math.max(...rows.map(({ truth }) => Math.abs(truth.Lx)));
  for (const name of ["Lx", "Ly"]) expect(worst(name)).toBeLessThan(0.015 * largest);
  expect(clear.filter((row) => log.stances[log.stanceAt(row / RATE)].support !== rows[row].support)).toEqual([]);
}

const walk = await walkOf(SKIPPER);
const headerless = ({ rows }) => rows.map(({ numbers }) => numbers.map((value) => value.toFixed(7)).join()).join("\n");

test.each([
  "base_x base_y base_z base_qx base_qy base_qz base_qw",
  "x y z qx qy qz qw",
  "root_pos_x root_pos_y root_pos_z root_rot_x root_rot_y root_rot_z root_rot_w",
  "base_pos_0 base_pos_1 base_pos_2 base_quat_x base_quat_y base_quat_z base_quat_w",
])("from named joints and %s come MuJoCo's CoM, momentum and landings", (pose) => {
  const names = ["time", ...pose.split(" "), ...walk.robot.joints.map(({ name }) => name)];
  const log = logFrom([names, ...walk.rows.map(({ numbers }, row) => [row / RATE, ...numbers])].join("\n"), walk);
  expectTruth(log, walk);
  const { frames } = new Replay(log, new Timeline(scenarioAssumedOf(log))).frames(150, 151);
  expect(frames).toHaveLength(signalsOf(walk.robot).all.length);
  expect(frames[AT.margin]).toBeGreaterThan(0);
});

test("so they do from the headerless form, which needs its rate and its own robot", async () => {
  expectTruth(logFrom(headerless(walk), walk, { rate: RATE }), walk);
  expect(() => logFrom(headerless(walk), walk)).toThrow(/rate|time/);
  expect(() => logFrom(headerless(walk), { biped: null, robot: DIGIT }, { rate: RATE })).toThrow(
    /a motion of 16 joints/,
  );
});

test("and from a bag's JointState and Odometry", async () => {
  const at = (t) => walk.rows[Math.min(walk.rows.length - 1, Math.round(t * RATE))].numbers;
  const name = walk.robot.joints.map((joint) => joint.name);
  const bag = await mcapOf(
    {
      "/joint_states": {
        type: "sensor_msgs/JointState",
        rate: RATE,
        at: (t) => ({ header: header(t), name, position: at(t).slice(7), velocity: [], effort: [] }),
      },
      "/base": {
        type: "geometry_msgs/PoseStamped",
        rate: RATE,
        at: (t) => ({
          header: header(t),
          pose: { position: xyz(at(t).slice(0, 3)), orientation: xyz(at(t).slice(3, 7)) },
        }),
      },
    },
    DURATION,
  );
  const contents = await openContents(sourceOf("walk.mcap", bag));
  const table = joined("walk.mcap", await contents.read(chooseParts(contents, asLogOf(walk.robot))));
  expectTruth(new GaitLog(table, logMappingFor(table, {}, walk.robot), walk.biped), walk);
});

describe.skipIf(!hasMakers)("Unitree's models (skipped where they are absent; see SEALEGS_UNITREE)", () => {
  test.each(["H1, MJCF", "G1, URDF"])("%s", { tags: "long" }, async (name) => {
    const theirs = await walkOf(MAKERS[name]);
    expectTruth(logFrom(headerless(theirs), theirs, { rate: RATE }), theirs);
  });
});
