import { expect, test } from "vitest";
import { simulate } from "../index.ts";
import { robotOf } from "../robots/roster.ts";
import { bipedFrom, loadText, SKIPPER_TEXT } from "../testing/robots.ts";

const SHOD = SKIPPER_TEXT.replace("<asset>", '<asset><mesh name="shoe" file="shoe.obj"/>').replace(
  /type="box" pos="0.023 0 -0.039" size="[^"]*" mass="0.2"/,
  'type="mesh" mesh="shoe" pos="0.023 0 -0.039" mass="0.2"',
);

const shoe = (half) =>
  [
    ...Array.from({ length: 8 }, (_, i) => `v ${i & 1 ? half : -half} ${i & 2 ? 0.03 : -0.03} ${i & 4 ? 0.01 : -0.01}`),
    ...["1 3 4 2", "5 6 8 7", "1 2 6 5", "3 7 8 4", "1 5 7 3", "2 4 8 6"].map((face) => `f ${face}`),
  ].join("\n");

const idOf = async (text, others) => (await loadText(text, others)).description.id;

test("one text with other meshes, or with none, is another robot", async () => {
  const meshes = [{}, { "shoe.obj": shoe(0.08) }, { "shoe.obj": shoe(0.11) }];
  const [bare, short, long] = await Promise.all(meshes.map((others) => bipedFrom({ "a.xml": SHOD, ...others })));
  expect(new Set([bare, short, long].map(({ biped }) => biped.id)).size).toBe(3);
  expect([short, long].map(({ biped }) => robotOf({ biped }).sole.length)).toEqual(
    [0.16, 0.22].map((length) => expect.closeTo(length, 5)),
  );
});

test("so is one whose numbers are spaced otherwise, but not one with other line endings and indents", async () => {
  const ranged = (range) => idOf(SKIPPER_TEXT.replace('range="0 2.4"', `range="${range}"`));
  expect(await ranged("0.01 2.4")).not.toBe(await ranged("0.0 12.4"));
  const windows = (text) => text.replaceAll("\n", "\r\n").replaceAll("  <", "\t<");
  expect(await idOf(windows(SHOD), { "shoe.obj": windows(shoe(0.08)) })).toBe(
    await idOf(SHOD, { "shoe.obj": shoe(0.08) }),
  );
});

test("a run keeps the id that release 2 gave its robot", async () => {
  const biped = { name: "Skipper", id: "1sqyi3v5ee" };
  const robot = { files: { "skipper.xml": SKIPPER_TEXT } };
  expect((await simulate({ biped, duration: 1 }, { robot })).scenario.biped).toEqual(biped);
  expect((await simulate({ duration: 1 }, { robot })).scenario.biped.id).toMatch(/^1sqyi3v5ee-\w{7}$/);
});

test("the files that went into it are kept, and no others", async () => {
  const { files } = await loadText(SHOD, { "shoe.obj": shoe(0.08), "notes.txt": "" });
  expect([...files.keys()]).toEqual(["robot.xml", "shoe.obj"]);
});
