import { vec3 } from "gl-matrix";
import { expect, test } from "vitest";
import { bipedFrom, loadText, SKIPPER, SKIPPER_TEXT } from "../testing/robots.ts";
import { boxFiles, PLAIN, plainUrdf } from "../testing/urdf.ts";
import { lookOf, MOST_TRIANGLES } from "./look.ts";

const measuresOf = ({ sole, ankleHeight, reach, suits }) =>
  [sole.length, sole.width, sole.ahead, ankleHeight, reach.leg, suits.mass, suits.comHeight].map((value) =>
    Number(value.toFixed(3)),
  );

test("a URDF's legs, soles and limits are found with no name to go by", async () => {
  const { robot } = await bipedFrom({ "a.urdf": plainUrdf() });
  expect(measuresOf(robot).slice(0, 6)).toEqual([
    ...PLAIN.sole,
    0.03,
    PLAIN.ankle,
    PLAIN.thigh + PLAIN.shin,
    PLAIN.mass,
  ]);
  expect([robot.feet.left, robot.feet.right].map(({ link }) => robot.links[link].name)).toEqual(["p05", "p15"]);
  expect(robot.joints.map(({ maxTorque }) => maxTorque)).toEqual(Array(12).fill(150));
});

test.each(Object.entries(boxFiles([...PLAIN.sole, 0.02])))(
  "a foot from package://…/%s is that box",
  async (name, content) => {
    const foot = `<mesh filename="package://its_description/meshes/${name}"/>`;
    const { robot } = await bipedFrom({
      "renamed/urdf/a.urdf": plainUrdf({ foot }),
      [`renamed/meshes/${name}`]: content,
    });
    expect(measuresOf(robot)).toEqual(measuresOf((await bipedFrom({ "a.urdf": plainUrdf() })).robot));
  },
);

test.each(["gone.stl", "https://example.org/body.stl", "../../../../etc/passwd", "/etc/passwd"])(
  "a visual mesh at %s is not reached, and is only a warning",
  async (path) => {
    const visual = `<visual><geometry><mesh filename="${path}"/></geometry></visual>`;
    const { robot } = await bipedFrom({ "a.urdf": plainUrdf({ visual }) });
    expect(robot.notes.join()).toContain(path.split("/").at(-1));
  },
);

const EDITS = {
  "no free joint": (text) => text.replace("<freejoint/>", "").replace(/(qpos=")0 0 0.69 {2}1 0 0 0/, "$1"),
  "a floor that a pair names": (text) =>
    text
      .replace("<worldbody>", '<worldbody><geom name="floor" type="plane" size="5 5 1"/>')
      .replace('<geom class="sole"/>', '<geom name="pad" class="sole"/>')
      .replace("<actuator>", '<contact><pair geom1="floor" geom2="pad"/></contact><actuator>'),
  "position servos": (text) => text.replaceAll("<motor ", '<position kp="200" ctrlrange="-1 1" '),
  "other names": (text) =>
    text.replaceAll("left", "\0").replaceAll("right", "left").replaceAll("\0", "right").replaceAll("foot", "hand"),
  "its body turned to face y": (text) => text.replace("0 0 0.69  1 0 0 0", "0 0 0.69  0.7071068 0 0 0.7071068"),
  "Windows' line endings and a byte order mark": (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`,
};

test.each(Object.entries(EDITS))("an MJCF with %s is the same robot", async (_, edit) => {
  const [{ robot }, { robot: usual }] = [await bipedFrom({ "a.xml": edit(SKIPPER_TEXT) }), await bipedFrom(SKIPPER)];
  expect(edit(SKIPPER_TEXT)).not.toBe(SKIPPER_TEXT);
  expect(measuresOf(robot)).toEqual(measuresOf(usual));
  expect(robot.joints.map(({ maxTorque }) => maxTorque)).toEqual(usual.joints.map(({ maxTorque }) => maxTorque));
  expect(robot.feet).toMatchObject({ left: { link: usual.feet.left.link }, right: { link: usual.feet.right.link } });
});

test("a scene that includes the robot loads it", async () => {
  const { description } = await loadText('<mujoco><include file="parts/s.xml"/></mujoco>', {
    "parts/s.xml": SKIPPER_TEXT,
  });
  expect(description.joints).toHaveLength(16);
});

test("corrections take the place of what was found", async () => {
  const { robot } = await bipedFrom(SKIPPER, { leftFoot: "right_foot", rightFoot: "left_foot", soleWidth: 0.05 });
  expect([robot.links[robot.feet.left.link].name, robot.sole.width]).toEqual(["right_foot", 0.05]);
  expect(robot.sole.ahead).toBeCloseTo(-0.023, 3);
  await expect(bipedFrom(SKIPPER, { leftFoot: "left_fot" })).rejects.toThrow(
    /no link "left_fot"; the nearest is left_foot/,
  );
});

test.each(
  [
    [plainUrdf({ legs: [0.09, -0.09, 0.09, -0.09] }), /not a biped: it stands on 4 limbs/],
    [plainUrdf({ legs: [0] }), /not a biped/],
    [SKIPPER_TEXT.replace('joint="left_knee"', 'joint="kneecap"'), /kneecap/],
    [SKIPPER_TEXT.replace('size="0.066"', 'size="-1"'), /size/],
    [SKIPPER_TEXT.slice(0, 3000), /a\.xml.*line \d+/],
    ["<html></html>", /neither MJCF nor URDF/],
    ['<mujoco><include file="a.xml"/></mujoco>', /includ/],
    ['<mujoco><include file="/etc/passwd"/></mujoco>', /passwd/],
    [`<mujoco>${" ".repeat(5_100_000)}</mujoco>`, /limit is 5 MB/],
  ].map(([text, message]) => ({ text, message })),
)("a bad model is refused with $message", async ({ text, message }) => {
  await expect(bipedFrom({ "a.xml": text })).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringMatching(message),
  });
});

test("a heavy mesh is lightened, and keeps its shape", async () => {
  const [rings, radius] = [240, 0.2];
  const grid = [...Array(rings * rings).keys()].map((n) => [Math.floor(n / rings), n % rings]);
  const lines = [
    ...grid.map(([i, j]) => {
      const [up, round] = [(Math.PI * i) / (rings - 1), (2 * Math.PI * j) / rings];
      return `v ${[Math.sin(up) * Math.cos(round), Math.sin(up) * Math.sin(round), Math.cos(up)].map((part) => (radius * part).toFixed(6)).join(" ")}`;
    }),
    ...grid.slice(0, -rings).map(
      ([i, j]) =>
        `f ${[
          [0, 0],
          [1, 0],
          [1, 1],
          [0, 1],
        ]
          .map(([a, b]) => (i + a) * rings + ((j + b) % rings) + 1)
          .join(" ")}`,
    ),
  ];
  const visual = '<visual><geometry><mesh filename="ball.obj"/></geometry></visual>';
  const look = await lookOf(await loadText(plainUrdf({ visual }), { "ball.obj": lines.join("\n") }));
  for (const [detail, most] of Object.entries(MOST_TRIANGLES)) {
    expect(look.reduce((sum, part) => sum + part[detail].triangles.length / 3, 0)).toBeLessThanOrEqual(most);
    const { positions, triangles } = look[0][detail];
    const corner = (at) => positions.subarray(3 * triangles[at], 3 * triangles[at] + 3);
    let volume = 0;
    for (let at = 0; at < triangles.length; at += 3)
      volume += vec3.dot(corner(at), vec3.cross([], corner(at + 1), corner(at + 2))) / 6;
    expect(volume / ((4 / 3) * Math.PI * radius ** 3)).toBeCloseTo(1, 1);
  }
});
