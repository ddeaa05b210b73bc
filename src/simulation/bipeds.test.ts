import { describe, expect, test } from "vitest";
import { simulate } from "../library.ts";
import { withRobotDefaults } from "../robots/settings.ts";
import { presets } from "../scenario/presets/index.ts";
import { startFull } from "../testing/physics.ts";
import { bipedFrom, hasMakers, MAKERS, SKIPPER } from "../testing/robots.ts";
import { plainUrdf } from "../testing/urdf.ts";
import { Derived } from "./derived.ts";
import { signalsOf } from "./signals.ts";
import { traceOf } from "./trace.ts";

const caseD = (more = {}) => ({ ...presets["case-d"], gait: { momentum: 2.4 }, duration: 4, ...more });
const skipper = (more) => simulate(caseD(more), { robot: SKIPPER });

test.each(["reduced", "full"])(
  "in the %s model, Skipper holds its speed with drs and not with static",
  { tags: "long" },
  async (model) => {
    const [drs, baseline] = [await skipper({ model }), await skipper({ model, planner: "static" })];
    expect(drs.outcome.status).toBe("walked");
    expect(drs.metrics.speedError).toBeLessThan(model === "full" ? 0.02 : 1e-9);
    expect(baseline.metrics.speedError).toBeGreaterThan(0.05);
  },
);

test("Skipper walks with the adaptive planner on a sea", async () => {
  const { outcome } = await skipper({ model: "full", planner: "adaptive", sway: {}, sea: { height: 0.5 } });
  expect(outcome.status).toBe("walked");
});

test.each(["reduced", "full"])("in the %s model, recovery saves Skipper from a push that fells it", async (model) => {
  const pushed = (recovery) =>
    skipper({ model, sway: {}, gait: { recovery }, pushes: [{ time: 1.3, duration: 0.1, force: [0, 110] }] });
  expect([(await pushed("none")).outcome.status, (await pushed("timing")).outcome.status]).toEqual(["fell", "walked"]);
});

test("a hard push takes its motors to their limits and never past them", async () => {
  const { robot } = await bipedFrom(SKIPPER);
  const result = await skipper({
    model: "full",
    duration: 1.5,
    pushes: [{ time: 0.7, duration: 0.1, force: [900, 0] }],
  });
  const { at } = signalsOf(robot);
  const loads = Array.from((await traceOf(result)).moments, ({ frame }) =>
    Math.max(...robot.joints.map(({ name, maxTorque }) => Math.abs(frame[at[`torque.${name}`]]) / maxTorque)),
  );
  expect(Math.max(...loads)).toBe(1);
});

test("a robot given as files walks, with its own mass and steps", async () => {
  const { outcome, scenario } = await simulate(caseD({ model: "full" }), {
    robot: { files: { "a.urdf": plainUrdf() } },
  });
  expect([outcome.status, scenario.robot.mass, scenario.biped.name]).toEqual(["walked", 32, "plain"]);
});

test("a scenario for a robot that is not at hand is refused", async () => {
  await expect(simulate({ biped: { name: "Atlas", id: "abc" } })).rejects.toThrow(
    /"Atlas", whose model is not at hand/,
  );
});

describe.skipIf(!hasMakers)("Unitree's models (skipped where they are absent; see SEALEGS_UNITREE)", () => {
  test.each(Object.entries(MAKERS))("%s walks case D's deck in full physics", { tags: "long" }, async (_, robot) => {
    const { outcome, metrics } = await simulate({ ...presets["case-d"], model: "full", duration: 20 }, { robot });
    expect(outcome.status).toBe("walked");
    expect(metrics.speedError).toBeLessThanOrEqual(0.04);
  });
});

test("the Lyapunov function of another robot is that of its own tracker's error dynamics", async () => {
  const { biped, robot } = await bipedFrom(SKIPPER);
  const { model, timeline } = await startFull(withRobotDefaults({ biped }));
  model.advance(0.5);
  const { plan, lyapunov } = new Derived(timeline).from(model.snapshot());
  // With AᵀP + PA = −I, eᵀPe is the integral of |e|² as the error dies away.
  const [rate, tick] = [40 / Math.sqrt(robot.size), 1e-5];
  let integral = 0;
  for (const [i, start] of plan.tracker.task.errors.entries())
    for (let [error, speed, time] = [start, plan.tracker.task.errorRates[i], 0]; time < 0.5; time += tick) {
      integral += (error ** 2 + speed ** 2) * tick;
      [error, speed] = [error + speed * tick, speed - rate * (rate * error + 2 * speed) * tick];
    }
  expect(lyapunov.outputs / integral).toBeCloseTo(1, 2);
});
