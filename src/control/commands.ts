// What a policy or an outside program is asked to do, and which velocity it is told.
import type { Vec3 } from "../math/vectors.ts";
import type { Imu } from "../robots/wiring.ts";
import type { Settings } from "../scenario/schema.ts";
import { speedAsked } from "../timeline/askedSpeed.ts";

/** Forward and to the left, m/s, and turning left, rad/s. */
export const velocityCommands = (settings: Settings): number[] => [
  speedAsked(settings),
  settings.gait.lateralSpeed,
  settings.gait.turnRate,
];

export const velocityTold = (imu: Imu, { policy }: Settings): Vec3 =>
  policy.velocity === "world" ? imu.velocity : imu.velocityOverDeck;

/** Whether one that is asked `rate` times a second, and has been asked `count` times, is due. */
export const isDue = (time: number, count: number, rate: number): boolean => time >= count / rate - 1e-9;
