import { expect, test } from "vitest";
import { presets } from "../../../../scenario/presets/index.ts";
import { simulate } from "../../../../simulation/simulate.ts";
import { deadbeatStep } from "../../../../testing/walking.ts";

const source = (body) => `${deadbeatStep}\nexport function step(input) { ${body} }`;
const run = (body, more = {}) =>
  simulate({ ...presets["case-d"], duration: 3, planner: "custom", code: source(body), ...more });

test("a planner of the whole step lands as the paper's does, as a function and as code", async () => {
  const { landings } = await simulate({ ...presets["case-d"], duration: 3 });
  const own = await simulate({ ...presets["case-d"], duration: 3, planner: { step: deadbeatStep } });
  for (const result of [own, await run("return deadbeatStep(input);")])
    expect(result.landings.map(({ stepY }) => stepY)).toEqual(landings.map(({ stepY }) => expect.closeTo(stepY, 9)));
});

test.each(["reduced", "full"])(
  "it may choose the time, from the support foot and the limits, on the %s model",
  { tags: "long" },
  async (model) => {
    const limp = `const length = input.support === "left" ? Math.max(input.limits.shortestTime, 0.3) : 0.4;
    return { ...deadbeatStep({ ...input, stepTime: 0.7 - length }), landingTime: input.liftOffTime + length };`;
    const { outcome, landings } = await run(limp, { model });
    expect(outcome.status).toBe("walked");
    expect(landings.slice(0, 4).map(({ time }) => time)).toEqual([0.3, 0.7, 1, 1.4]);
  },
);

test("a time that no step can have is brought within the limits", async () => {
  for (const [asked, given] of [
    [-5, 0.15],
    [1e9, 1.2],
  ])
    expect((await run(`return { ...deadbeatStep(input), landingTime: ${asked} };`)).landings[0].time).toBe(given);
});

test.each([
  ["return 0.1;", "returned 0.1 while planning the step"],
  ["return null;", "it must return { x, y }"],
  ["return { x: 0 };", "returned y = undefined"],
  ["return { x: 0, y: 0, landingTime: 0 / 0 };", "returned landingTime = NaN"],
  ["return { get x() { for (;;); } };", "endless loop"],
])("%s is refused with the reason", (body, message) => expect(run(body)).rejects.toThrow(message));
