// The quantities that a tracker steers, as the body has them. Every robot has these; Digit's other eight are its arms' joints.
import { quat } from "gl-matrix";
import { clamp, wrapAngle } from "../math/scalars.ts";
import { newQuat, newVec3, type Quat } from "../math/vectors.ts";
import type { Skeleton } from "../robots/Skeleton.ts";
import { otherSide } from "../robots/sides.ts";
import type { Snapshot } from "./snapshot.ts";

export const OUTPUTS = [
  { name: "comHeight", unit: "m", about: "CoM above the support sole" },
  { name: "swingX", unit: "m", about: "Swing ankle from the CoM: x" },
  { name: "swingY", unit: "m", about: "Swing ankle from the CoM: y" },
  { name: "swingHeight", unit: "m", about: "Swing foot above the deck" },
  { name: "trunkRoll", unit: "rad", about: "Trunk's roll" },
  { name: "trunkPitch", unit: "rad", about: "Trunk's pitch" },
  { name: "trunkYaw", unit: "rad", about: "Trunk's yaw" },
  { name: "swingRoll", unit: "rad", about: "Swing foot's roll on the deck" },
  { name: "swingPitch", unit: "rad", about: "Swing foot's pitch on the deck" },
  { name: "swingYaw", unit: "rad", about: "Swing foot's yaw" },
] as const;
export type OutputName = (typeof OUTPUTS)[number]["name"];

const [turn, inverse] = [newQuat(), newQuat()];
const onDeck = newVec3();

/** Roll, pitch and yaw. The yaw counts whole turns, so it is the one nearest to `near`. */
function writeAngles(out: Float64Array, at: number, [x, y, z, w]: Quat, near: number): void {
  const yaw = Math.atan2(2 * (w * z + x * y), 1 - 2 * (y * y + z * z));
  out[at] = Math.atan2(2 * (w * x + y * z), 1 - 2 * (x * x + y * y));
  out[at + 1] = Math.asin(clamp(2 * (w * y - z * x), -1, 1));
  out[at + 2] = near + wrapAngle(yaw - near);
}

/** `skeleton` is only room to work in. */
export function measureOutputs(out: Float64Array, snapshot: Snapshot, skeleton: Skeleton): Float64Array {
  const { robot, gait, pose, com, ankles, deck } = snapshot;
  const { support, heading } = gait.state.present;
  const swing = otherSide(support);
  const { link, sole } = robot.feet[swing];
  out[0] = com[2] - ankles[support][2] + robot.ankleHeight;
  out[1] = ankles[swing][0] - com[0];
  out[2] = ankles[swing][1] - com[1];
  out[3] = deck.toDeck(onDeck, ankles[swing])[2] - robot.ankleHeight;
  writeAngles(out, 4, pose.orientation, heading);
  quat.multiply(turn, skeleton.place(pose).links[link].orientation, sole.orientation);
  quat.multiply(turn, quat.conjugate(inverse, deck.orientation), turn);
  writeAngles(out, 7, turn, heading);
  return out;
}
