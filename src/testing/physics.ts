import { onTestFinished } from "vitest";
import type { Driver } from "../control/controller.ts";
import { parseScenario } from "../scenario/parse.ts";
import { createModel } from "../simulation/createModel.ts";
import { Timeline } from "../timeline/Timeline.ts";

/** A robot in full physics at time zero. It is freed when the test ends. */
export async function startFull(input: object, driver?: Driver) {
  const timeline = new Timeline(parseScenario({ ...input, model: "full" }));
  const model = await createModel(timeline, { driver });
  onTestFinished(() => model.dispose());
  return { model, timeline, world: model.plant.multibody };
}

/** Looks at the robot `rate` times a second, from one time to another. */
export function watch(model, from: number, to: number, rate: number, look): void {
  for (let frame = Math.round(from * rate); frame <= to * rate; frame++) {
    model.advance(frame / rate);
    look(model.snapshot());
  }
}

/** A controller with no memory, which answers each reading with `act`. */
export const driverOf = (act, rest = undefined): Driver => ({
  start: () => ({ rest, act, save: () => null, restore() {} }),
});
