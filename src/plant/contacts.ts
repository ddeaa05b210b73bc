import { vec3 } from "gl-matrix";
import type { DeckState } from "../deck/deck.ts";
import { newVec3, type Vec3 } from "../math/vectors.ts";
import type { Side } from "../robots/sides.ts";
import type { World } from "./Plant.ts";

/** A foot that bears less than this, N, has no centre of pressure worth showing. */
const LEAST_LOAD = 1;
/** Each foot's sensor gives a force, a torque and the point that the torque is about. */
const SENSOR_SIZE = 9;

const torque = newVec3();

/** The deck's force on a foot over the last tick, and its centre of pressure: NaN while the foot is in the air. */
export function readContact(out: { force: Vec3; centre: Vec3 }, world: World, side: Side, { normal }: DeckState): void {
  const { force, centre } = out;
  const { sensordata } = world.views;
  const start = side === "left" ? 0 : SENSOR_SIZE;
  for (let i = 0; i < 3; i++) {
    force[i] = sensordata[start + i];
    torque[i] = sensordata[start + 3 + i];
    centre[i] = sensordata[start + 6 + i];
  }
  const load = vec3.dot(force, normal);
  // The centre of pressure is the point of the surface about which the contacts do not tip the foot.
  if (load > LEAST_LOAD) vec3.scaleAndAdd(centre, centre, vec3.cross(torque, normal, torque), 1 / load);
  else centre.fill(Number.NaN);
}
