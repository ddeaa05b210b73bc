import type { Joint } from "../../../robots/body.ts";

/** Below this speed, rad/s, friction is cancelled only in proportion, so that a joint at rest does not chatter. */
const CREEP_SPEED = 0.02;

/** What a joint's damping and friction take at that speed, N·m. */
export const lossesOf = ({ damping, friction }: Joint, speed: number): number =>
  damping * speed + friction * Math.max(-1, Math.min(1, speed / CREEP_SPEED));
