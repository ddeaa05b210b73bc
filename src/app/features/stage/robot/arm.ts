// The left arm, each link in its own frame with z along its hinge. Metres.

import type { Part } from "./parts.ts";
import type { Solid } from "./Solid.ts";
import { alongX, alongY, beam, boltCircle, drum, plate, turned } from "./shapes.ts";

/** z backwards. The housing of the shoulder-pitch motor. */
function shoulderRoll(): Part {
  return { graphite: [drum(0.036, 0, 0.094, 0.014)], steel: [drum(0.031, -0.007, 0.004)] };
}

/** z towards the torso. The arm hangs along −y, at z = −0.1. */
function upperArm(): Part {
  const sleeve = beam(
    [
      [-0.152, -0.137, -0.063, -0.037, 0.037, 0.034],
      [-0.08, -0.138, -0.06, -0.04, 0.04, 0.028],
      [0, -0.137, -0.057, -0.0425, 0.0425, 0.015],
    ],
    { blend: 0.04, bevel: 0.003 },
  );
  return {
    shell: [drum(0.043, -0.138, -0.056, 0.014), alongY(sleeve)],
    casing: [drum(0.038, -0.06, -0.04)],
    graphite: [
      drum(0.034, -0.045, -0.005),
      drum(0.023, -0.141, -0.13),
      alongY(drum(0.034, -0.166, -0.14)).translate(0, 0, -0.1),
    ],
    steel: boltCircle(0.015, -0.141, 6),
  };
}

/** z down the arm, to the elbow motor at z = 0.185. */
function lowerSleeve(): Part {
  const atElbow = (solid: Solid) => alongY(solid).translate(0, 0, 0.185);
  const sleeve = turned(
    [
      [0.036, 0],
      [0.036, 0.035],
      [0.028, 0.115],
      [0.03, 0.172],
    ],
    0.008,
  );
  return {
    shell: [sleeve],
    casing: [atElbow(drum(0.037, -0.028, 0.03, 0.004))],
    graphite: [atElbow(drum(0.033, -0.038, 0.039, 0.004))],
  };
}

/** x towards the hand, z away from the torso. It starts outside the elbow motor and slants in to the paddle. */
function forearm(): Part {
  const spar = beam(
    [
      [0.01, -0.029, 0.029, 0, 0.016, 0.007],
      [0.055, -0.025, 0.025, -0.004, 0.017, 0.009],
      [0.11, -0.02, 0.02, -0.031, 0.004, 0.015],
      [0.31, -0.014, 0.014, -0.066, -0.042, 0.011],
    ],
    { blend: 0.04 },
  );
  const paddle = plate(
    [
      [-0.06, 0, 0.019],
      [0.002, -0.009, 0.028],
      [0.002, 0.009, 0.028],
    ],
    0,
    0.028,
    0.012,
  );
  return {
    casing: [drum(0.036, 0, 0.017, 0.004), alongX(spar)],
    graphite: [drum(0.023, 0.01, 0.019)],
    steel: boltCircle(0.015, 0.019, 6),
    // Its inner face is the hand frame's plane.
    rubber: [paddle.rotateY(Math.PI / 18).translate(0.369, 0, -0.079)],
  };
}

/** By link name, without the side. */
export const armParts = (): Record<string, Part> => ({
  "shoulder-roll": shoulderRoll(),
  "shoulder-pitch": upperArm(),
  "shoulder-yaw": lowerSleeve(),
  elbow: forearm(),
});
