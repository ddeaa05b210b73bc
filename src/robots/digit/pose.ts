import { newQuat, newVec3 } from "../../math/vectors.ts";
import type { Pose } from "../body.ts";
import { SIDES, sideSign } from "../sides.ts";
import { JOINTS, jointIndex } from "./body.ts";

/** Of the left side; the right side is the negative. The arms keep these angles while walking. */
const STANDING_ANGLES = {
  "hip-roll": 0.3642,
  "hip-yaw": -0.0064,
  "hip-pitch": 0.1512,
  knee: 0.0119,
  tarsus: -0.0119,
  "toe-A": 0.0144,
  "toe-B": -0.0221,
  "toe-pitch": -0.019,
  "toe-roll": -0.0128,
  "shoulder-roll": -0.15,
  "shoulder-pitch": 1.09,
  "shoulder-yaw": 0,
  elbow: -0.14,
};

const STANDING = new Float64Array(JOINTS.length);
for (const side of SIDES) {
  for (const [name, angle] of Object.entries(STANDING_ANGLES)) {
    STANDING[jointIndex(`${side}-${name}`)] = sideSign(side) * angle;
  }
}

/** Upright on flat feet, with the ankles at y = ±0.1 m and the links' CoM 0.9 m above the origin. */
export const standingPose = (): Pose => ({
  position: newVec3(0.0454, 0, 0.9264),
  orientation: newQuat(),
  angles: STANDING.slice(),
});
