import type { Command } from "../command.ts";

export const gradeCommand: Command = {
  help: "Simulate each hand-in again, and say which pass",
  operand: "exercise",
  rest: "hand-in or folder",
  flags: {
    json: { help: "Print one line of JSON for each hand-in, and nothing else" },
    out: { value: "file.csv", help: "Write the grades for a grade book" },
    "allow-code": { help: "Agree to run the planners that they carry, in a sandbox" },
    also: { value: "exercise", help: "Another version or exercise, to grade those who answered it; may be repeated" },
    "any-version": { help: "Hold to this exercise even those that answered another version of it" },
    robot: { value: "file", help: "The model of the exercise's robot, where that is not Digit" },
    jobs: { value: "number", help: "How many to run at once; otherwise one for each core" },
  },
  run: async (given, terminal) => (await import("../grading.ts")).gradeFiles(given, terminal),
};
