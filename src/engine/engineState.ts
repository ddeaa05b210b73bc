// All that MuJoCo's next step depends on, whatever the model: the time, positions, velocities, actuators' filters, the
// history that delays read from, controls, applied forces and the solver's warm start.
import type { MjData, MjModel } from "@mujoco/mujoco";
import type { Engine } from "./engine.ts";

export function saveEngine(engine: Engine, model: MjModel, data: MjData): number[] {
  const parts = engine.mjtState.mjSTATE_INTEGRATION.value;
  const buffer = new engine.DoubleBuffer(engine.mj_stateSize(model, parts));
  try {
    engine.mj_getState(model, data, buffer, parts);
    return Array.from(buffer.GetView() as Float64Array);
  } finally {
    buffer.delete();
  }
}

export const restoreEngine = (engine: Engine, model: MjModel, data: MjData, state: number[]): void =>
  engine.mj_setState(model, data, state, engine.mjtState.mjSTATE_INTEGRATION.value);
