// The pendulum inside a whole robot. The support point S is the ankle:
//
//     offset = CoM − S        velocity = (Ly, −Lx) / (mass × height)
//
// L is about S and includes the robot's own spin. It is taken with the world's horizontal velocities, but with
// vertical ones relative to S, so that a heaving deck is not mistaken for walking.
import { vec3 } from "gl-matrix";
import type { AlipState, Planes } from "../alip/pendulum.ts";
import { newVec3 } from "../math/vectors.ts";
import type { BodyMotion, CentroidalMomentum, FootMotion } from "./motion.ts";
import type { Stance } from "./stance.ts";

const [arm, linear, angular] = [newVec3(), newVec3(), newVec3()];

export function planesOf(
  out: Planes,
  body: CentroidalMomentum,
  { ankle, heave }: Pick<FootMotion, "ankle" | "heave">,
  { mass, height }: Stance,
): void {
  const { com, momentum } = body;
  for (let i = 0; i < 3; i++) linear[i] = momentum[3 + i];
  vec3.cross(angular, vec3.subtract(arm, body.origin, ankle), linear);
  out.x.offset = com[0] - ankle[0];
  out.y.offset = com[1] - ankle[1];
  const Lx = angular[0] + (momentum[0] - body.mass * (out.y.offset * heave));
  const Ly = angular[1] + (momentum[1] + body.mass * (out.x.offset * heave));
  out.x.velocity = Ly / (mass * height);
  out.y.velocity = -Lx / (mass * height);
}

/** About that stance's foot. */
export function pendulumOf(out: AlipState, time: number, motion: BodyMotion, stance: Stance): AlipState {
  planesOf(out, motion, motion.feet[stance.support], stance);
  out.time = time;
  out.place.x = motion.place.x;
  out.place.y = motion.place.y;
  return out;
}
