import { mkdirSync, readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { onnxOf } from "../../../scripts/apprentice/onnx.ts";
import { presets, simulate } from "../../index.ts";
import { drivenBy, enrolPolicy } from "../../policyFiles/given.ts";
import { withRobotDefaults } from "../../robots/settings.ts";
import { parseScenario } from "../../scenario/parse.ts";
import { createModel } from "../../simulation/createModel.ts";
import { hasSamples, sampleAt } from "../../testing/cases.ts";
import { bipedFrom, SKIPPER } from "../../testing/robots.ts";
import { file, folder, sealegs } from "../../testing/terminal.ts";
import { underThePlanner } from "../../timeline/askedSpeed.ts";
import { Timeline } from "../../timeline/Timeline.ts";
import { FrameMaker } from "../../worker/FrameMaker.ts";

const { biped, robot } = await bipedFrom(SKIPPER);
const ARMS = ["right_elbow", "left_shoulder"];
const bytes = (values) => Buffer.from(Float32Array.from(values).buffer);

/** Its two actions are those two of its inputs. */
const picking = (size, places, file = undefined) => {
  const values = Array.from({ length: 2 * size }, (_, i) => Number(places[i % 2] === Math.floor(i / 2)));
  const graph = {
    inputs: { obs: [1, size] },
    outputs: { actions: [1, 2] },
    nodes: [["MatMul", ["obs", "w"], "actions"]],
  };
  return { graph: onnxOf({ ...graph, weights: { w: { shape: [size, 2], values, file } } }), weights: bytes(values) };
};
const own = (more) =>
  JSON.stringify({ network: "n.onnx", rate: 50, joints: ARMS, stiffness: 200, damping: 5, ...more });

/** The first few commands of a policy that moves two joints of the arms, as those joints' targets. */
async function targetsOf(files, count = 4, scenario = {}) {
  const policy = await enrolPolicy({ files });
  const model = await createModel(
    new Timeline(parseScenario(withRobotDefaults(drivenBy({ biped, ...scenario }, policy)))),
  );
  onTestFinished(() => model.dispose());
  const targets = [];
  for (let period = 0; period < count; period++) {
    await model.advance((period + 0.5) / 50);
    const { target } = model.plant.motors.save();
    targets.push(
      ARMS.map((name) => Number(target[robot.joints.findIndex((joint) => joint.name === name)].toFixed(5)) + 0),
    );
  }
  return targets;
}

/** Its sine is 0, 1, 0, −1 at the first four calls, and its cosine 1, 0, −1, 0. */
const CLOCK = { frequency: 12.5 };

test("a history is laid oldest first, starts full of its first value, and may go by time", async () => {
  const observations = [
    { term: "phase_sin", history: 2, ...CLOCK },
    { term: "phase_cos", history: 2, scale: 0.5, ...CLOCK },
  ];
  const files = (more) => ({
    "p.json": own({ rest: [0.1, 0], observations, ...more }),
    "n.onnx": picking(4, [1, 2]).graph,
  });
  expect(await targetsOf(files())).toEqual([
    [0.1, 0.5],
    [1.1, 0.5],
    [0.1, 0],
    [-0.9, -0.5],
  ]);
  expect(await targetsOf(files({ historyBy: "time" }))).toEqual([
    [0.6, 0],
    [0.6, 1],
    [0.1, 0],
    [-0.4, -1],
  ]);
});

test("it is told the speeds that are asked for as they change, with its weights in a second file", async () => {
  const { graph, weights } = picking(3, [0, 2], "n.onnx.data");
  const files = { "p.json": own({ rest: 0, observations: [{ term: "velocity_commands" }] }), "n.onnx": graph };
  const scenario = { policy: { speed: 0.3 }, changes: [{ time: 0.02, set: { "gait.turnRate": 0.2 } }] };
  expect(await targetsOf({ ...files, "n.onnx.data": weights }, 2, scenario)).toEqual([
    [0.3, 0],
    [0.3, 0.2],
  ]);
  await expect(targetsOf(files)).rejects.toThrow(/keeps its weights in "n.onnx.data"/);
});

test("a recurrent network's state is carried along", async () => {
  const counting = onnxOf({
    inputs: { obs: [1, 2], h_in: [1, 2] },
    outputs: { actions: [1, 2], h_out: [1, 2] },
    weights: { step: { shape: [2], values: [0.1, -0.2] } },
    nodes: [
      ["Add", ["h_in", "step"], "h_out"],
      ["Add", ["h_in", "obs"], "actions"],
    ],
  });
  const description = own({ rest: 0, observations: [{ term: "last_action", scale: 0 }] });
  expect(await targetsOf({ "p.json": description, "n.onnx": counting }, 3)).toEqual([
    [0, 0],
    [0.1, -0.2],
    [0.2, -0.4],
  ]);
});

test("Unitree's deploy.yaml is read: its map, its ranges, its clip and its clock; and its Python tag is skipped", async () => {
  const motors = ARMS.map((name) => robot.order.findIndex((joint) => robot.joints[joint].name === name));
  const yaml = `joint_ids_map: [${motors}]
step_dt: 0.02
stiffness: [${Array(16).fill(200)}]
damping: [${Array(16).fill(5)}]
default_joint_pos: [-0.3, 0.2]
commands: {base_velocity: {ranges: {lin_vel_x: [-0.5, 0.25], lin_vel_y: [-1, 1], ang_vel_z: [-1, 1], heading: null}}}
actions:
  JointPositionAction: {clip: [[-1, 1], [-1, 0.6]], scale: [2, 0.5], offset: [-0.3, 0.2],
    joint_ids: !!python/object/apply:os.abort []}
observations:
  velocity_commands: {params: {}, clip: null, scale: [1, 1, 1], history_length: 1}
  gait_phase: {params: {period: 0.08}, clip: null, scale: [1, 1], history_length: 1}
`;
  const files = { "params/deploy.yaml": yaml, "exported/policy.onnx": picking(5, [0, 3]).graph };
  expect(await targetsOf(files, 3, { policy: { speed: 1 } })).toEqual([
    [0.2, 0.6],
    [0.2, 0.2],
    [0.2, -0.3],
  ]);
});

test("mjswan's JSON is read, with its newest value first and its network under its own name", async () => {
  const description = {
    ...{ policy_joint_names: ARMS, default_joint_pos: [0, 0], action_scale: 1, stiffness: 200, damping: 5 },
    obs_config: { policy: [{ name: "SimpleVelocityCommand", history_steps: 2 }] },
    onnx: { path: "elsewhere/other.onnx", meta: { in_keys: ["policy"], out_keys: ["action"] } },
  };
  const files = { "walk.json": JSON.stringify(description), "walk.onnx": picking(6, [0, 3]).graph };
  const scenario = { policy: { speed: 0.1 }, changes: [{ time: 0.02, set: { "policy.speed": 0.4 } }] };
  expect(await targetsOf(files, 3, scenario)).toEqual([
    [0.1, 0.1],
    [0.4, 0.1],
    [0.4, 0.4],
  ]);
});

const SOUND = { observations: [{ term: "base_ang_vel" }] };
const loop = onnxOf({ inputs: {}, outputs: {}, weights: {}, nodes: [["Loop", [], "x"]] });

test.each(
  [
    [{ observations: [{ term: "base_ang_vel", history: 2 }] }, null, /takes 3 inputs.*make 6: base_ang_vel 3 × 2/],
    [{ joints: ["right_elbo", "left_shoulder"] }, null, /no driven joint "right_elbo"; the nearest is "right_elbow"/],
    [{ joints: undefined }, null, /2 actions.*16 joints/],
    [{ rest: "nowhere" }, null, /no such keyframe; it has "home"/],
    [{ rest: [1, 2, 3] }, null, /rest has 3 numbers/],
    [{ imu: "nose" }, null, /no site or body "nose"/],
    [{ rate: "fast" }, null, /rate is "fast"/],
    [{ observations: [{ term: "height_scan" }] }, null, /observations.0.term is "height_scan"/],
    [{ stiffness: undefined, damping: undefined }, null, /no position servo/],
    [{}, picking(3, [0, 1]).graph.subarray(0, 60), /damaged, or is no ONNX network/],
    [{}, Buffer.from("PK\x03\x04archive/data.pkl"), /TorchScript.*torch.onnx.export/],
    [{}, picking(3, [0, 1], "../../etc/passwd").graph, /Only a file beside it is read/],
    [{}, loop, /has a Loop/],
  ].map(([more, graph, message]) => ({ more, graph, message })),
)("it is refused with $message", async ({ more, graph, message }) => {
  const files = { "p.json": own({ ...SOUND, ...more }), "n.onnx": graph ?? picking(3, [0, 1]).graph };
  await expect(targetsOf(files)).rejects.toMatchObject({ name: "InputError", message: expect.stringMatching(message) });
});

test("a huge network is refused unread, and a NaN ends the run with its joint and its time", async () => {
  mkdirSync(join(folder, "huge"));
  truncateSync(file("huge/n.onnx", ""), 2e9);
  const { status, err } = await sealegs(
    "run",
    "case-a",
    "--robot",
    "skipper",
    "--policy",
    file("huge/p.json", own(SOUND)),
  );
  expect([status, err]).toEqual([2, expect.stringMatching(/n\.onnx.*limit is 100 MB/)]);
  const root = onnxOf({
    inputs: { obs: [1, 2] },
    outputs: { actions: [1, 2] },
    weights: {},
    nodes: [["Sqrt", ["obs"], "actions"]],
  });
  const description = own({ observations: [{ term: "phase_cos", frequency: 10, offsets: [0.8, 0] }] });
  await expect(targetsOf({ "p.json": description, "n.onnx": root })).rejects.toThrow(
    /NaN for "left_shoulder" at 0.04 s/,
  );
});

const STILL = { ...presets.learnt, sway: {}, duration: 8 };

test("the shipped policy keeps the speed that it is asked for, as the planner beside it does", {
  tags: "long",
}, async () => {
  const { scenario, outcome, metrics, warnings } = await simulate({ ...STILL, policy: { speed: 0.3 } });
  expect([outcome.status, warnings]).toEqual(["walked", []]);
  expect(Math.abs(metrics.meanSpeed - 0.3)).toBeLessThan(0.03);
  const planner = await simulate(underThePlanner(scenario));
  expect([Math.abs(planner.metrics.meanSpeed - 0.3) < 0.03, planner.warnings]).toEqual([true, []]);
  expect((await simulate({ ...STILL, duration: 0.1, planner: "static" })).warnings[0]).toMatch(
    /planner has no effect on a policy/,
  );
});

test("rewinding replays exactly, and so does a shove that is added after it", { tags: "long" }, async () => {
  const { scenario } = await simulate({ ...presets.learnt, duration: 0.1 });
  const shoved = { ...scenario, pushes: [{ time: 1.5, duration: 0.1, force: [40, 0], height: 0.6 }] };
  const [maker, fresh] = [await FrameMaker.start(scenario), await FrameMaker.start(shoved)];
  onTestFinished(() => [maker, fresh].forEach((one) => void one.dispose()));
  const first = await maker.frames(150, 360);
  expect(await maker.frames(150, 360)).toEqual(first);
  expect(first.observed.at(-1)).toMatchObject({ time: 2.98, values: { length: 42 } });
  maker.revise(shoved, 170);
  const { frames } = await maker.frames(200, 360);
  expect(frames).toEqual((await fresh.frames(200, 360)).frames);
  expect(frames.at(-1)).not.toBe(first.frames.at(-1));
});

test("its export opens with its landings and its fall, and a saved run asks for a policy that is not at hand", {
  tags: "long",
}, async () => {
  const path = join(folder, "learnt.csv");
  const run = JSON.parse((await sealegs("run", "learnt", "--set", "sway.x.0.period=0.5", "--out", path, "--json")).out);
  const log = JSON.parse((await sealegs("log", path, "--json")).out);
  expect(log.outcome).toEqual({ ...run.outcome, status: "fell", time: expect.closeTo(run.outcome.time, 3) });
  expect(log.landings.map(({ Ly }) => Ly)).toEqual(run.landings.map(({ Ly }) => expect.closeTo(Ly, 4)));
  const anothers = file("run.json", JSON.stringify({ ...run.scenario, network: { name: "Mine", id: "abc" } }));
  expect(await sealegs("run", anothers)).toMatchObject({ status: 2, err: expect.stringMatching(/"Mine".*--policy/) });
  expect(
    (await sealegs("run", "learnt", "--set", "sway.x.0.period=0.5", "--set", "duration=3", "--explain")).out,
  ).toMatch(/^(?!.*NaN).*Cause: deck/s);
});

test("a sweep sets it beside the planner at the same speed, and its bag says who drove", { tags: "long" }, async () => {
  const flags = ["learnt", "--set", "duration=7.4", "--set", "policy.speed=0.3"];
  const cells = (await sealegs("sweep", ...flags, "--vary", "controller=policy,stepping", "--json")).out
    .split("\n")
    .map((line) => JSON.parse(line).metrics);
  expect([cells[0].speedError > 0.1, cells[1].speedError < 0.03, Math.abs(cells[1].meanSpeed - 0.3) < 0.03]).toEqual([
    true,
    true,
    true,
  ]);
  await sealegs("run", ...flags, "--out", join(folder, "learnt.mcap"));
  expect((await sealegs("log", join(folder, "learnt.mcap"))).out).toMatch(/Planner +none: the policy "Apprentice"/);
});

const REFERENCE = "policies/reference.json";
describe.skipIf(!hasSamples(REFERENCE))(
  "published policies, against native MuJoCo (skipped where they are absent)",
  () => {
    const rows = hasSamples(REFERENCE) ? JSON.parse(readFileSync(sampleAt(REFERENCE), "utf8")) : [];
    const slow = rows.filter(({ sway }) => Object.values(sway).every(([{ period }]) => period > 1));
    test.each(slow)(
      "$policy, told its velocity in the $velocity, walks at $meanSpeed m/s",
      { tags: "long" },
      async (row) => {
        const { sway, speed, velocity } = row;
        const options = { robot: sampleAt(row.robot), policy: sampleAt(row.policy) };
        const { metrics, landings } = await simulate({ duration: 12, sway, policy: { speed, velocity } }, options);
        const times = landings.map(({ time }) => time).filter((time) => time > 2);
        expect(Math.abs(metrics.meanSpeed - row.meanSpeed)).toBeLessThan(0.05);
        expect(Math.abs((times.at(-1) - times[0]) / (times.length - 1) / row.stepTime - 1)).toBeLessThan(0.1);
      },
    );
  },
);
