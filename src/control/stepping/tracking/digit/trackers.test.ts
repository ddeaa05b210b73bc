import { vec3 } from "gl-matrix";
import { expect, test } from "vitest";
import { presets, simulate } from "../../../../index.ts";
import { mean } from "../../../../math/scalars.ts";
import { jointIndex } from "../../../../robots/digit/body.ts";
import { startFull, watch } from "../../../../testing/physics.ts";
import { OUTPUT_ROW } from "../task.ts";
import { EQUATIONS, ROW } from "./equations.ts";

test.each([
  ["the CoM's height", OUTPUT_ROW.height, 0.03],
  ["the trunk's pitch", OUTPUT_ROW.trunk + 1, 0.1],
  ["the swing foot's place", OUTPUT_ROW.swing, 0.2],
  ["the swing foot's roll", OUTPUT_ROW.swingTurn, 1],
  ["an arm", ROW.arms + 1, 2],
])("under io, a jolt to %s dies away as h'' = −2500 h − 100 h'", async (_name, row, speed) => {
  const { model, world } = await startFull(presets["full-a"]);
  model.advance(0.9);
  const saved = model.save();
  const trace = () => {
    const errors = [];
    watch(model, 0.901, 1, 1000, ({ plan }) => errors.push(plan.tracker.task.errors.slice()));
    return errors;
  };
  const calm = trace();

  model.restore(saved);
  const { task } = model.snapshot().plan.tracker;
  const jolt = new Float64Array(world.layout.dofs);
  task.factor();
  task.solve(jolt, new Float64Array(EQUATIONS).with(row, speed));
  for (const [dof, change] of jolt.entries()) world.views.qvel[dof] += change;
  model.restore(model.save());

  const peak = speed / 50 / Math.E;
  let [error, rate] = [0, speed];
  for (const [tick, errors] of trace().entries()) {
    rate -= 0.001 * (2500 * error + 100 * rate);
    error += 0.001 * rate;
    expect(Math.abs(errors[row] - calm[tick][row] - error)).toBeLessThan(0.1 * peak);
    if (row !== OUTPUT_ROW.height)
      expect(Math.abs(errors[OUTPUT_ROW.height] - calm[tick][OUTPUT_ROW.height])).toBeLessThan(0.02 * peak);
  }
});

test.each(["io", "ik"])(
  "under %s the support ankle is passive: the deck has next to no moment about its axes",
  async (tracker) => {
    const { model, world } = await startFull({ ...presets["full-b"], tracker });
    const moments = [];
    watch(model, 2, 4, 100, ({ gait, pendulum, ankles }) => {
      const { support, start } = gait.state.present;
      if (pendulum.time - start < 0.08) return;
      const [force, torque, point] = [0, 3, 6].map((at) =>
        world.data.sensordata.slice(at + (support === "left" ? 0 : 9)),
      );
      const moment = vec3.add([], torque, vec3.cross([], vec3.subtract([], point, ankles[support]), force));
      for (const name of ["pitch", "roll"]) {
        const joint = world.engine.mj_name2id(
          world.model,
          world.engine.mjtObj.mjOBJ_JOINT.value,
          `joint${jointIndex(`${support}-toe-${name}`)}`,
        );
        moments.push(Math.abs(vec3.dot(moment, world.data.xaxis.subarray(3 * joint))));
      }
    });
    // What is left spins the toe motors' rotors. Gravity's moment is 45 N·m for each 10 cm of lean.
    expect(mean(moments)).toBeLessThan(0.5);
    expect(Math.max(...moments)).toBeLessThan(2);
  },
);

test("under ik the body itself stays at its height, with the trunk upright", async () => {
  const { model } = await startFull(presets["treadmill-b"]);
  watch(model, 1, 4, 50, ({ com, pose }) => {
    expect(Math.abs(com[2] - 0.92)).toBeLessThan(0.005);
    expect(Math.hypot(pose.orientation[0], pose.orientation[1])).toBeLessThan(0.01);
  });
});

test("on free springs ik walks and io falls", { tags: "long" }, async () => {
  expect((await simulate(presets["springs-ik"])).outcome).toEqual({ status: "walked" });
  expect((await simulate(presets["springs-io"])).outcome).toMatchObject({ status: "fell", reason: "toppled" });
});
