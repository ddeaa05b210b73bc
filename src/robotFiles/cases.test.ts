// What a robot's file says is honoured, or named as dropped.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { simulate } from "../library.ts";
import { leastTorqueOf } from "../robots/body.ts";
import { presets } from "../scenario/presets/index.ts";
import { diagnose } from "../studies/diagnosis/diagnose.ts";
import { wrongStepText } from "../studies/diagnosis/findings.ts";
import { caseAt, hasSamples, sampleAt } from "../testing/cases.ts";
import { bipedFrom, SKIPPER, SKIPPER_TEXT } from "../testing/robots.ts";
import { file, sealegs } from "../testing/terminal.ts";
import { plainUrdf } from "../testing/urdf.ts";

const robotAt = async (path) => (await bipedFrom(caseAt(path))).robot;
const legOf = ({ feet, joints }) => feet.left.joints.map((joint) => joints[joint]);
const kneeOf = (robot) => robot.joints.find(({ name }) => name === "left_knee");
const inFull = (robot) => simulate({ ...presets["case-d"], model: "full", duration: 3 }, { robot });

test.each([
  "world-link/dory.urdf",
  "mesh-letter-case/urdf/dory.urdf",
  "mesh-percent/urdf/dory.urdf",
  "foot-mesh-unread/urdf/dory.urdf",
  "long-hip/dory.urdf",
  "bird-knee/dory.urdf",
  "names-not-latin/dory.urdf",
])("%s has its legs and its soles", async (path) => {
  const robot = await robotAt(path);
  expect([legOf(robot).length, robot.feet.left.ankles.length]).toEqual([6, 2]);
  expect(robot.sole).toMatchObject({ length: expect.closeTo(0.16, 3), width: expect.closeTo(0.07, 3) });
  expect(robot.notes.join()).not.toMatch(/mesh/);
});

test.each([
  ["bytes that are no mesh", "rubbish", /foot\.stl/],
  ["a Git LFS pointer", "version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12345\n", /Git LFS/],
])("with %s for a foot, the leg keeps its joints and the sole is a guess", async (_, content, cause) => {
  const { robot } = await bipedFrom({
    "a.urdf": plainUrdf({ foot: '<mesh filename="foot.stl"/>' }),
    "foot.stl": content,
  });
  expect(legOf(robot)).toHaveLength(6);
  expect(robot.notes.join()).toMatch(cause);
  expect(robot.notes.join()).toMatch(/guess/);
});

test.each([
  ["mesh-units/urdf/dory.urdf", /160 m long.*millimetres/],
  ["no-inertials/dory.urdf", /no link has a mass/],
  ["wheels/dory.urdf", /end in wheels/],
])("%s is refused with its true cause", (path, cause) => expect(robotAt(path)).rejects.toThrow(cause));

test("a thousand and one bodies are too many", async () => {
  const crowd = SKIPPER_TEXT.replace("<freejoint/>", `<freejoint/>${"<body/>".repeat(1001 - 17)}`);
  await expect(bipedFrom({ "a.xml": crowd })).rejects.toThrow(/1001 bodies/);
});

test.each([
  ["massless-links/dory.urdf", /move but have no mass.*left_thigh/],
  ["coupled-joints/dory.urdf", /coupled.*left_ankle_pitch with left_knee/],
  ["weak-hips/dory.urdf", /hips cannot hold it on one leg/],
  ["urdf/locked.urdf", /locked by their limits.*q00/],
  ["urdf/slow.urdf", /velocity limits are not simulated.*0\.5 rad\/s/],
])("%s says what is amiss", async (path, note) => expect((await robotAt(path)).notes.join(" ")).toMatch(note));

test("MJCF's coupled joints are named too", async () => {
  const equality = '<equality><joint joint1="left_elbow" joint2="right_elbow"/></equality><actuator>';
  const { robot } = await bipedFrom({ "a.xml": SKIPPER_TEXT.replace("<actuator>", equality) });
  expect(robot.notes.join()).toMatch(/coupled.*left_elbow with right_elbow/);
});

test("names keep their own letters, and play is welded", async () => {
  const robot = await robotAt("names-not-latin/dory.urdf");
  expect([robot.name, robot.links[robot.feet.left.link].name]).toEqual(["小船", "左脚"]);
  expect((await robotAt("backlash/skipper.xml")).joints.filter(({ kind }) => kind === "motor")).toHaveLength(16);
});

test.each([
  ["ctrllimited-false", -100, 100],
  ["limited-false", -100, 100],
  ["pid-first", -100, 100],
  ["two-motors", -80, 80],
  ["one-sided", -80, 5],
])("%s has a knee of %d to %d N·m that can bend", async (name, least, most) => {
  const robot = await robotAt(`mjcf/${name}.xml`);
  expect([leastTorqueOf(kneeOf(robot)), kneeOf(robot).high > 2]).toEqual([least, true]);
  expect(legOf(robot).map(({ maxTorque }) => maxTorque)).toEqual([70, 70, 70, most, 25, 25]);
});

test("an actuator's armature, a sole's priority, a class's type and a welded joint's ref all count", async () => {
  const { robot: usual } = await bipedFrom(SKIPPER);
  expect(kneeOf(await robotAt("mjcf/actuator-armature.xml")).rotorInertia).toBeGreaterThan(0.3);
  expect((await robotAt("mjcf/icy-sole.xml")).sole.friction).toBe(0.05);
  expect((await robotAt("mjcf/fit-in-class.xml")).reach.leg).toBeCloseTo(usual.reach.leg, 3);
  const [, ref] = /name="left_shoulder"[^>]* ref="([^"]+)"/.exec(readFileSync(caseAt("mjcf/welded-ref.xml"), "utf8"));
  expect((await robotAt("mjcf/welded-ref.xml")).joints.find(({ name }) => name === "left_shoulder").weldedAt).toBe(
    Number(ref),
  );
});

test.each(["long-hip", "bird-knee"])("%s walks in full physics", { tags: "long" }, async (name) => {
  expect((await inFull(caseAt(`${name}/dory.urdf`))).outcome.status).toBe("walked");
});

test("the diagnosis names the motors that ran out", { tags: "long" }, async () => {
  const { scenario, outcome } = await inFull(caseAt("weak-hips/dory.urdf"));
  expect(wrongStepText(await diagnose({ scenario, time: outcome.time }))).toMatch(/hip_roll/);
});

test("a small robot gets a preset's deck at its own scale, and is told", { tags: "long" }, async () => {
  const scaled = (power) => (_, name, values) =>
    `${name}="${values
      .split(" ")
      .map((value) => value * 0.3 ** power)
      .join(" ")}"`;
  const small = plainUrdf()
    .replace(/(?<!axis )\b(xyz|size)="([^"]*)"/g, scaled(1))
    .replace(/\b(value)="([^"]*)"/g, scaled(3))
    .replace(/\b(effort)="([^"]*)"/g, scaled(4))
    .replace(/\b(i[xyz]{2})="([^"]*)"/g, scaled(5));
  const { out, err } = await sealegs(
    "run",
    "case-a",
    "--robot",
    file("small.urdf", small),
    "--set",
    "model=full",
    "--set",
    "duration=2",
    "--json",
  );
  const { scenario, outcome } = JSON.parse(out);
  const [ours, digits] = [scenario.sway.x[0], presets["case-a"].sway.x[0]];
  expect([outcome.status, err]).toEqual(["walked", expect.stringContaining("Froude")]);
  expect(ours.amplitude).toBeLessThan(digits.amplitude / 2);
  expect(ours.amplitude / ours.period ** 2).toBeCloseTo(digits.amplitude / digits.period ** 2, 2);
});

const OTHERS = ["robots/gymnasium/humanoid.xml", "robots/berkeley/robot.urdf"];
describe.skipIf(!hasSamples(...OTHERS))("other makers' models (skipped where they are absent)", () => {
  test.each(OTHERS)("%s walks case D in full physics", { tags: "long" }, async (path) => {
    expect((await sealegs("run", "case-d", "--robot", sampleAt(path), "--set", "model=full")).out).toContain(
      "walked for 20 s",
    );
  });
});
