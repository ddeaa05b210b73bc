// Digit as a robot among others.

import { newQuat } from "../../math/vectors.ts";
import { boxAround, capsuleIn, padOn } from "../colliders.ts";
import type { Collider, Foot, Robot } from "../robot.ts";
import type { Side } from "../sides.ts";
import { perSide } from "../sides.ts";
import { DIGIT_BODY, frameOn, LINKS, SOLE } from "./body.ts";
import { ANKLE_HEIGHT, LEGS } from "./leg.ts";
import { DigitLegSolver } from "./legSolver.ts";
import { standingPose } from "./pose.ts";

function footOf(side: Side): Foot {
  const { foot, hipRoll, hipYaw, hipPitch, knee, shin, tarsus, toePitch, toeRoll } = LEGS[side];
  const joints = [hipRoll, hipYaw, hipPitch, knee, shin, tarsus, toePitch, toeRoll];
  return { link: foot, sole: frameOn(`${side}-sole`), joints, ankles: [toePitch, toeRoll] };
}

function collidersOf(link: number): Collider[] {
  const { name, extent } = LINKS[link];
  const side = name.startsWith("left") ? "left" : "right";
  if (name === "torso") return [{ link, side: null, shape: boxAround(extent) }];
  if (name.endsWith("toe-roll")) return [{ link, side, shape: padOn(frameOn(`${side}-sole`), SOLE) }];
  if (/(hip-pitch|shin|tarsus)$/.test(name)) return [{ link, side, shape: capsuleIn(extent) }];
  return /(shoulder-pitch|shoulder-yaw|elbow)$/.test(name) ? [{ link, side: null, shape: capsuleIn(extent) }] : [];
}

export const DIGIT: Robot = {
  ...DIGIT_BODY,
  name: "Digit",
  size: 1,
  height: 1.55,
  feet: perSide(footOf),
  sole: { ...SOLE, ahead: 0 },
  ankleHeight: ANKLE_HEIGHT,
  // The hip-pitch joint. It rises faster than the CoM does, since the feet stay down.
  reach: { leg: 0.97, hipSideways: 0.096, hipHeight: (comHeight) => 0.753 + 1.13 * (comHeight - 0.9) },
  lowestTorso: 0.35,
  payload: { size: [0.16, 0.26, 0.2], position: [0.186, 0, 0.2] },
  suits: { mass: 46.1, comHeight: 0.9, stepTime: 0.4, stepWidth: 0.2 },
  fromBase: newQuat(),
  order: [...DIGIT_BODY.joints.keys()],
  standingPose,
  colliders: () => [...LINKS.keys()].flatMap(collidersOf),
  posing: { newLegSolver: (side) => new DigitLegSolver(side), comShare: 0.88, tolerance: 5e-5 },
};
