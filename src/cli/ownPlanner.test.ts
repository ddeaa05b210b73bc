import { join } from "node:path";
import { expect, test } from "vitest";
import { STARTER } from "../control/stepping/planners/custom/starter.ts";
import { file, folder, sealegs } from "../testing/terminal.ts";

const sound = STARTER.replace("export default function plan", "function sound");

test.each([
  ["NaN in mid-step", "s.landingTime - s.time > 0.1 && s.time > 0.5 ? NaN : sound(s)", 2],
  ["NaN at one frame, between the moments that count", "Math.abs(s.time - 61 / 120) < 1e-9 ? NaN : sound(s)", 0],
  ["a count of its calls", "sound(s) + 1e-6 * ++calls", 0],
])("a planner that gives %s ends alike however it is watched", { tags: "long" }, async (_name, answer, status) => {
  const planner = file("mine.js", `${sound}\nlet calls = 0;\nexport default (s) => ${answer};`);
  for (const model of ["reduced", "full"]) {
    const run = ["run", "walkway", "--planner", planner, "--set", "duration=2.1", "--set", `model=${model}`];
    const unwatched = await sealegs(...run, "--json");
    expect(unwatched.status).toBe(status);
    expect(await sealegs(...run, "--json", "--out", join(folder, "walk.csv"))).toEqual(unwatched);
  }
});

test.each(["run case-a", "sweep case-a --vary duration=1,2"])(
  "%s names the file and the line of a fault",
  async (line) => {
    const planner = file("broken.js", "export default () =>\n  missing;");
    const { err } = await sealegs(...line.split(" "), "--planner", planner);
    expect(err).toContain(`${planner}: Your planner, line 2: ReferenceError`);
  },
);
