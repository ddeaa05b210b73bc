import { expect, test } from "vitest";
import { loadEngine } from "./engine.ts";
import { restoreEngine, saveEngine } from "./engineState.ts";

const LAGGING_ARM = `<mujoco>
  <worldbody><body><joint name="hinge" axis="0 1 0"/><geom type="capsule" size="0.02" fromto="0 0 0 0.3 0 0"/></body></worldbody>
  <actuator><general joint="hinge" dyntype="filter" dynprm="0.03" delay="0.02" nsample="12"/></actuator>
</mujoco>`;

test("an arm whose motor is filtered and delayed goes the same way after a rewind", async () => {
  const engine = await loadEngine();
  const model = engine.MjModel.from_xml_string(LAGGING_ARM);
  const data = new engine.MjData(model);
  const run = (ticks) =>
    Array.from({ length: ticks }, () => {
      data.ctrl[0] = Math.sin(40 * data.time);
      engine.mj_step(model, data);
      return data.qpos[0];
    });
  run(5);
  expect(data.act[0], "the command has not arrived yet").toBe(0);
  run(50);
  const saved = saveEngine(engine, model, data);
  const first = run(80);
  restoreEngine(engine, model, data, saved);
  expect(run(80)).toEqual(first);
  data.delete();
  model.delete();
});
