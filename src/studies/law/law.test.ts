import { join } from "node:path";
import { expect, test } from "vitest";
import { presets, simulate } from "../../index.ts";
import { parseScenario } from "../../scenario/parse.ts";
import { file, folder, sealegs } from "../../testing/terminal.ts";
import { AXES } from "./fit.ts";
import { probeLaw } from "./probe.ts";

test.each([0, 0.5, -0.5])(
  "on the pendulum it finds an eigenvalue of %d, whatever the deck, and that it is the feet's doing",
  async (eigenvalue) => {
    const law = await probeLaw(parseScenario({ ...presets["case-d"], gait: { momentum: 6, eigenvalue } }));
    const near = (value) => expect.closeTo(value, 2);
    for (const axis of AXES)
      expect(law[axis]).toMatchObject({
        letThrough: near(eigenvalue),
        byFeetAlone: near(eigenvalue),
        fit: near(1),
        feetShare: near(1),
      });
  },
);

test("it finds the capture planner's gain, √(H / g)", async () => {
  const law = await probeLaw(parseScenario({ planner: "capture", robot: { comHeight: 0.8 } }));
  for (const axis of AXES) expect(law[axis].gain).toBeCloseTo(Math.sqrt(0.8 / 9.81), 4);
});

test("a log tells its law if it was shoved about, and says why not if it was not", { tags: "long" }, async () => {
  const lawOf = async (scenario) => {
    const path = join(folder, "walk.csv");
    await sealegs(
      "run",
      file("walk.json", JSON.stringify({ duration: 30, gait: { eigenvalue: 0.5 }, ...scenario })),
      "--out",
      path,
    );
    return JSON.parse((await sealegs("log", path, "--law", "--json")).out).law;
  };
  const pushes = Array.from({ length: 17 }, (_, i) => ({ time: 2.1 + 1.6 * i, force: [60 * Math.sin(i * i), 0] }));
  expect(await lawOf({ pushes })).toMatchObject({
    forward: { doubt: null, letThrough: expect.closeTo(0.5, 2), byFeetAlone: expect.closeTo(0.5, 2) },
    sideways: { gain: null, doubt: expect.stringContaining("varies by only") },
  });
  expect((await lawOf({ pushes, duration: 6 })).forward.doubt).toContain("needs 20");
});

test("the shipped policy has learnt nearly the deadbeat law that it imitated", { tags: "long" }, async () => {
  const law = await probeLaw((await simulate({ ...presets.learnt, duration: 0.1 })).scenario);
  for (const axis of AXES) {
    expect(Math.abs(law[axis].gain / law.deadbeatGain - 1)).toBeLessThan(0.1);
    expect([law[axis].fit > 0.9, Math.abs(law[axis].letThrough) < 0.1]).toEqual([true, true]);
  }
});
