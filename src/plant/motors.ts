import type { Joint } from "../robots/body.ts";
import type { World } from "./Plant.ts";

/** Each motor gives its torque, in the order of the joints, up to its limit. A singular pose may ask for NaN: none. */
export function driveMotors(world: World, torques: Float64Array): void {
  const { ctrl } = world.views;
  const { motors, maxTorques } = world.layout;
  for (let motor = 0; motor < motors.length; motor++) {
    const torque = torques[motors[motor]];
    ctrl[motor] = Number.isNaN(torque) ? 0 : Math.max(-maxTorques[motor], Math.min(maxTorques[motor], torque));
  }
}

export function relaxMotors(world: World): void {
  world.views.ctrl.fill(0);
}

/** What the motors gave over the last tick, in the order of the joints. */
export function readTorques(out: Float64Array, world: World): void {
  const { ctrl } = world.views;
  const { motors } = world.layout;
  for (let motor = 0; motor < motors.length; motor++) out[motors[motor]] = ctrl[motor];
}

/** Below this speed, rad/s, friction is cancelled only in proportion, so that a joint at rest does not chatter. */
const CREEP_SPEED = 0.02;

/** What a joint's damping and friction take at that speed, N·m. */
export const lossesOf = ({ damping, friction }: Joint, speed: number): number =>
  damping * speed + friction * Math.max(-1, Math.min(1, speed / CREEP_SPEED));
