import { ROW } from "../../physics/task.ts";
import type { Tracking } from "../landing.ts";

export const newTracking = (): Tracking => ({ ticks: 0, height: 0, swing: 0, swingPeak: 0, swingAngle: 0 });

/** Counts one tick's output errors. */
export function addTick(tracking: Tracking, errors: Float64Array): void {
  let distance = 0;
  let angle = 0;
  for (let i = 0; i < 3; i++) {
    distance += errors[ROW.swing + i] * errors[ROW.swing + i];
    angle += errors[ROW.swingTurn + i] * errors[ROW.swingTurn + i];
  }
  tracking.ticks++;
  tracking.height += Math.abs(errors[ROW.height]);
  tracking.swing += Math.sqrt(distance);
  tracking.swingPeak = Math.max(tracking.swingPeak, Math.sqrt(distance));
  tracking.swingAngle += Math.sqrt(angle);
}
