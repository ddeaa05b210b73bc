import type { Tracking } from "../../../measure/landing.ts";
import { OUTPUT_ROW } from "./task.ts";

export const newTracking = (): Tracking => ({ ticks: 0, height: 0, swing: 0, swingPeak: 0, swingAngle: 0 });

/** Counts one tick's output errors. */
export function addTick(tracking: Tracking, errors: Float64Array): void {
  let distance = 0;
  let angle = 0;
  for (let i = 0; i < 3; i++) {
    distance += errors[OUTPUT_ROW.swing + i] * errors[OUTPUT_ROW.swing + i];
    angle += errors[OUTPUT_ROW.swingTurn + i] * errors[OUTPUT_ROW.swingTurn + i];
  }
  tracking.ticks++;
  tracking.height += Math.abs(errors[OUTPUT_ROW.height]);
  tracking.swing += Math.sqrt(distance);
  tracking.swingPeak = Math.max(tracking.swingPeak, Math.sqrt(distance));
  tracking.swingAngle += Math.sqrt(angle);
}
