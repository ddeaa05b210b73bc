import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { sourceOf } from "../../../../files/contents.ts";
import { parseExercise } from "../../../../studies/exercises/exercise.ts";
import { fingerprintOf } from "../../../../studies/exercises/fingerprint.ts";
import { mark, notGraded } from "../../../../studies/exercises/mark.ts";
import { zipOf } from "../../../../testing/bags.ts";
import { newDatabase } from "../../../../testing/playground.ts";
import { Classroom } from "./Classroom.ts";
import { groupsOf } from "./groups.ts";

const LEGS = parseExercise(JSON.parse(readFileSync("exercises/2-legs-apart.json", "utf8")));
const wide = (atLeast, title = "Wide") =>
  parseExercise({
    title,
    scenario: { duration: 3 },
    controls: ["gait.stepWidth"],
    goals: [{ metric: "narrowestStep", atLeast }],
  });

const file = (name, content) => ({
  name,
  open: (use) => use(sourceOf(name, Buffer.isBuffer(content) ? content : Buffer.from(JSON.stringify(content)))),
});
const answer = (name, width, exercise, more = {}) => ({
  name,
  exercise: exercise?.title,
  fingerprint: exercise && fingerprintOf(exercise),
  set: { "gait.stepWidth": width },
  ...more,
});
const handIn = (name, ...rest) => file(`${name}.json`, answer(name, ...rest));
const OF_RELEASE_2 = { fingerprint: undefined };

function classroomOn(database = newDatabase(), markOne = mark) {
  const classroom = new Classroom({
    database,
    shipped: [LEGS],
    read: async (_, content) => parseExercise(content),
    isTrusted: () => false,
    async mark({ job, indices, onResults }) {
      for (const index of indices) onResults([[index, await markOne(job.exercise, job.answers[index])]]);
    },
  });
  /** Each group's bound, and each of its rows' results. */
  const book = () =>
    groupsOf(classroom.getState().handIns, classroom.getState().exercises).map(({ known, rows }) => [
      known?.exercise.goals[0].atLeast,
      ...rows.map(({ entry, grade }) => `${entry.name || entry.file} ${grade?.passed}`),
    ]);
  return Object.assign(classroom, { book, database });
}

test("each hand-in is graded by the version that it answered, whichever is open, and after a reload", async () => {
  const room = classroomOn();
  await room.keep(wide(0.4), "tried");
  await room.keep(wide(0.25), "shared");
  await room.take([handIn("A", 0.3, wide(0.25))], wide(0.4));
  await room.take([handIn("B", 0.3, wide(0.4)), handIn("C", 0.42, LEGS)], wide(0.4));
  await room.take([file("again.json", answer("A", 0.22, wide(0.25))), handIn("A", 0.3, wide(0.25))]);
  const book = [
    [0.4, "B false"],
    [0.12, "C true"],
    [0.25, "A false", "A true"],
  ];
  expect(room.book()).toEqual(book);
  const later = classroomOn(room.database, () => Promise.reject(new Error("It is known already")));
  await later.markAll();
  expect([later.book(), later.getState().problem]).toEqual([book, null]);
});

test("hand-ins whose exercise is not here wait for its file, and are not graded by the last one", async () => {
  const room = classroomOn();
  await room.take([handIn("A", 0.42, LEGS)]);
  await room.take([handIn("B", 0.3, wide(0.25)), handIn("C", 0.3, wide(0.25), OF_RELEASE_2)], LEGS);
  expect(room.book()[1]).toEqual([undefined, "B null", "C null"]);
  await room.take([file("old.json", wide(0.4))]);
  expect(room.book()[1]).toEqual([0.4, "B null", "C false"]);
  await room.take([file("right.json", wide(0.25))]);
  expect(room.book()[1]).toEqual([0.25, "B true", "C true"]);
});

test("hand-ins that name no exercise take the one that they came with, or the one that is given next", async () => {
  const room = classroomOn();
  await room.take([handIn("A", 0.3), file("x.json", wide(0.4))]);
  expect(room.book()).toEqual([[0.4, "A false"]]);
  await room.take([file("y.json", wide(0.25, "Another"))]);
  expect(room.book()).toEqual([[0.25, "A true"]]);
});

test("a teacher can hold a class to another version, and take that back", async () => {
  const room = classroomOn();
  for (const bound of [0.4, 0.25]) await room.keep(wide(bound), "shared");
  await room.take([handIn("A", 0.3, wide(0.4))]);
  await room.holdTo(room.getState().handIns, fingerprintOf(wide(0.25)));
  expect(room.book()).toEqual([[0.25, "A true"]]);
  await room.holdTo(room.getState().handIns, undefined);
  expect(room.book()).toEqual([[0.4, "A false"]]);
});

test("an eased exercise that a student puts in the zip grades nobody", async () => {
  const room = classroomOn();
  await room.keep(wide(0.4), "shared");
  const zip = await zipOf({
    "a/easy.json": JSON.stringify(wide(0.1)),
    "a/a.json": JSON.stringify(answer("A", 0.3, wide(0.1))),
  });
  await room.take([file("class.zip", zip)]);
  expect(room.book()).toEqual([
    [0.4, "A null"],
    [undefined, "class.zip/a/easy.json null"],
  ]);
});

test("what the machine could not finish is not graded, and is tried again", async () => {
  let isBusy = true;
  const room = classroomOn(undefined, (...asked) => (isBusy ? notGraded("It is busy.") : mark(...asked)));
  await room.take([handIn("A", 0.42, LEGS)]);
  expect(room.book()).toEqual([[0.12, "A null"]]);
  isBusy = false;
  await room.markAll();
  expect(room.book()).toEqual([[0.12, "A true"]]);
});

test("an exercise that comes alone is for opening, and removed hand-ins stay away until they are put back", async () => {
  const room = classroomOn();
  await room.take([handIn("A", 0.42, LEGS)]);
  expect(await room.take([file("x.json", wide(0.3))])).toEqual(wide(0.3));
  room.remove(room.getState().handIns);
  const later = classroomOn(room.database);
  await later.loaded;
  await room.putBack();
  expect([later.book(), room.book()]).toEqual([[], [[0.12, "A true"]]]);
});

test("a file that cannot be read, among answers to two versions, is a failure of neither", async () => {
  const room = classroomOn();
  for (const bound of [0.25, 0.4]) await room.keep(wide(bound), "shared");
  const damaged = [file("cut.json", Buffer.from('{ "name": "C", "se')), file("empty.json", Buffer.alloc(0))];
  await room.take([handIn("A", 0.3, wide(0.25)), handIn("B", 0.3, wide(0.4)), ...damaged], wide(0.4));
  await room.take([file("wide.json", wide(0.4))]);
  expect(room.book()).toEqual([
    [0.25, "A true"],
    [0.4, "B false"],
    [undefined, "cut.json null", "empty.json null"],
  ]);
});
