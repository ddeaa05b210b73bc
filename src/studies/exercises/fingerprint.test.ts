import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseExercise } from "./exercise.ts";
import { fingerprintOf } from "./fingerprint.ts";
import { whyUnmeetable } from "./unmeetable.ts";

const RANGE = { metric: "meanSpeed", atLeast: 0.2, atMost: 0.29 };
const exercise = (more = {}) =>
  parseExercise({
    title: "A",
    scenario: { planner: "static" },
    controls: ["gait.momentum", "planner"],
    goals: [RANGE],
    ...more,
  });

test.each([
  { title: "B", text: "Other words." },
  { controls: ["planner", "gait.momentum"] },
  {
    goals: [
      { metric: "meanSpeed", atMost: 0.29 },
      { metric: "meanSpeed", atLeast: 0.2 },
    ],
  },
  { scenario: { gait: { stepTime: 0.4 }, planner: "static" } },
])("%j leaves the fingerprint alone", (more) => expect(fingerprintOf(exercise(more))).toBe(fingerprintOf(exercise())));

test.each([
  { goals: [{ ...RANGE, atMost: 0.3 }] },
  { controls: ["planner"] },
  { scenario: {} },
  { scenario: { planner: "static", pushes: [{ time: 1 }] } },
  { scenario: { planner: "static", duration: 21 } },
])("%j changes it", (more) => expect(fingerprintOf(exercise(more))).not.toBe(fingerprintOf(exercise())));

test.each([
  [
    {
      goals: [
        { metric: "meanSpeed", atLeast: 0.29 },
        { metric: "meanSpeed", atMost: 0.2 },
      ],
    },
    "both at least 0.29 and at most 0.2",
  ],
  [{ goals: [{ metric: "swingError", atMost: 1 }] }, "only in full physics"],
  [{ goals: [{ metric: "edgeMargin", atLeast: 0 }] }, "only on the treadmill"],
  [{ goals: [{ metric: "pathError", atMost: 1 }] }, "follows a path"],
  [{ goals: [{ metric: "speedError", atMost: -1 }] }, "never negative"],
  [{ scenario: { duration: 1.5 } }, "ends before that"],
])("no run can meet %j", (more, why) => expect(whyUnmeetable(exercise(more))).toContain(why));

test("a goal that a control brings within reach can be met", () => {
  expect(whyUnmeetable(exercise())).toBeNull();
  expect(whyUnmeetable(exercise({ controls: ["model"], goals: [{ metric: "swingError", atMost: 1 }] }))).toBeNull();
});

// Hand-ins hold these, so a later release must give the same.
test.each([
  ["1-walking-pace", "06jlch01x"],
  ["4-hard-push", "0ckaedq9x"],
  ["6-heave", "16hmahrat"],
])("%s keeps its fingerprint", (name, fingerprint) =>
  expect(fingerprintOf(parseExercise(JSON.parse(readFileSync(`exercises/${name}.json`, "utf8"))))).toBe(fingerprint),
);
