import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "../testing/scenarios.ts";
import { InputError } from "./errors.ts";
import { parseTypedNumber } from "./numbers.ts";
import { parseScenario } from "./parse.ts";
import { withValue } from "./paths.ts";

const many = (count) => Array.from({ length: count }, () => ({}));

test("an empty scenario is the paper's robot, stepping in place on a still deck", () => {
  expect(parseScenario({})).toMatchObject({
    version: 1,
    model: "reduced",
    planner: "drs",
    duration: 20,
    robot: { mass: 46.1, comHeight: 0.9 },
    gait: { stepTime: 0.4, stepWidth: 0.2, momentum: 0, frame: "world", trim: 0 },
    sway: { x: [], y: [], z: [], roll: [], pitch: [] },
    belief: { amplitudeError: 0, timeError: 0 },
    pushes: [],
  });
});

test("a push with no height acts at the CoM, wherever that is by then", () => {
  const { pushes } = parseScenario({
    pushes: [{ time: 1 }, { time: 3 }],
    changes: [{ time: 2, set: { "robot.comHeight": 0.8 } }],
  });
  expect(pushes.map(({ height }) => height)).toEqual([0.9, 0.8]);
});

test.each([
  [{ gait: { stepTime: 0 } }, "gait.stepTime is 0; it must be between 0.15 and 1.2 s"],
  [{ gait: { steptime: 0.3 } }, "did you mean gait.stepTime?"],
  [{ momentum: 4 }, "did you mean gait.momentum?"],
  [{ planner: "best" }, 'planner is "best"; it must be one of "drs", "static"'],
  [{ sway: { x: [{ period: "4" }] } }, 'sway.x.0.period is "4"; it must be a number'],
  [{ sway: { x: {} } }, "sway.x is an object; it must be a list"],
  [{ robot: { mass: Number.NaN } }, "robot.mass is NaN"],
  [{ pushes: [{ force: [1] }] }, "pushes.0.force"],
  [[], "The scenario is a list of 0; it must be an object"],
  [{ version: 2 }, "a newer Sea Legs wrote this"],
  [{ changes: [{ set: { "gait.stepTime": 9 } }] }, "changes.0: gait.stepTime is 9"],
  [{ changes: [{ set: { duration: 5 } }] }, "duration cannot change during a run"],
  [{ changes: [{ set: { "sway.x.1.period": 5 } }] }, "its next entry is sway.x.0"],
])("%j is refused with the field's name", (input, message) => {
  expect(() => parseScenario(input)).toThrow(InputError);
  expect(() => parseScenario(input)).toThrow(message);
});

test.each([
  ["duration", 3600, (count) => count],
  ["sway.x", 64, many],
  ["pushes", 1000, many],
  ["changes", 10_000, many],
])("%s may reach %d and no more", (path, limit, sized) => {
  expect(() => parseScenario(withValue({}, path, sized(limit)))).not.toThrow();
  expect(() => parseScenario(withValue({}, path, sized(limit + 1)))).toThrow(new RegExp(`${path} is .* ${limit}\\b`));
});

test("any JSON in any place is either a scenario or refused as bad input", () => {
  const paths = fc.constantFrom(
    "version",
    "gait",
    "sway.x",
    "sway.x.0",
    "pushes.0.force",
    "changes.0",
    "changes.0.set",
  );
  fc.assert(
    fc.property(paths, fc.jsonValue(), (path, value) => {
      try {
        parseScenario(withValue({}, path, value));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
    seeded(300),
  );
});

test("a number may be typed with a decimal comma or a true minus, but not with anything else", () => {
  expect(["0,35", " .35 ", "−2", "1e-3"].map(parseTypedNumber)).toEqual([0.35, 0.35, -2, 0.001]);
  for (const text of ["", "1,2,3", "0x10", "Infinity", "4 s"]) expect(parseTypedNumber(text)).toBeNull();
});
