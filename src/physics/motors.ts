import { JOINTS } from "../robots/digit/body.ts";
import { MOTORS } from "./layout.ts";
import type { World } from "./world.ts";

const LIMITS = Float64Array.from(MOTORS, (joint) => JOINTS[joint].maxTorque);

/** Each motor gives its torque, in the order of `JOINTS`, up to its limit. A singular pose may ask for NaN: none. */
export function driveMotors(world: World, torques: Float64Array): void {
  const { ctrl } = world.views;
  for (let motor = 0; motor < MOTORS.length; motor++) {
    const torque = torques[MOTORS[motor]];
    ctrl[motor] = Number.isNaN(torque) ? 0 : Math.max(-LIMITS[motor], Math.min(LIMITS[motor], torque));
  }
}

export function relaxMotors(world: World): void {
  world.views.ctrl.fill(0);
}

/** What the motors gave over the last tick, in the order of `JOINTS`. */
export function readTorques(out: Float64Array, world: World): void {
  const { ctrl } = world.views;
  for (let motor = 0; motor < MOTORS.length; motor++) out[MOTORS[motor]] = ctrl[motor];
}
