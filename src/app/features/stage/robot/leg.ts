// The left leg down to the ankle, each link in its own frame. Metres.
// From the thigh down, x runs along the link and z along its hinge, towards the other leg.

import { roundedRectangle } from "./outlines.ts";
import type { Part } from "./parts.ts";
import type { Solid } from "./Solid.ts";
import { alongX, alongY, beam, boltCircle, drum, plate, turned } from "./shapes.ts";

/** x up, z backwards. It carries the hip-yaw motor upright. */
function hipRoll(): Part {
  const upright = (solid: Solid) => alongX(solid).translate(0, 0, 0.044);
  return {
    casing: [upright(drum(0.037, -0.036, 0.034)), drum(0.032, -0.004, 0.034, 0.003)],
    graphite: [upright(drum(0.035, -0.049, 0.052, 0.006))],
  };
}

/** y left, z down. A bracket from the yaw motor to the inner face of the thigh. */
function hipYaw(): Part {
  const bracket = plate(
    [
      [0.012, -0.022, 0.008],
      [0.068, 0, 0.049],
      [0.012, 0.022, 0.008],
    ],
    -0.028,
    0.003,
    0.005,
  );
  const onPitchAxis = (solid: Solid) => alongY(solid).translate(0, 0, 0.068);
  return {
    casing: [drum(0.034, -0.003, 0.014, 0.003), alongY(bracket)],
    graphite: [onPitchAxis(drum(0.03, -0.032, -0.02))],
  };
}

/** The hip-pitch and knee motors, side by side in one waisted casting. */
function thigh(): Part {
  const motors = (build: () => Solid[]) => [0, 0.12].flatMap((x) => build().map((solid) => solid.translate(x, 0, 0)));
  const casting = (inset: number, bottom: number, top: number, bevel: number) =>
    plate(
      [
        [0, 0, 0.067 - inset],
        [0.06, -0.21, -0.151 - inset],
        [0.12, 0, 0.067 - inset],
        [0.06, 0.21, -0.151 - inset],
      ],
      bottom,
      top,
      bevel,
    );
  return {
    casing: [
      casting(0, -0.097, -0.064, 0.011),
      casting(0, -0.05, -0.036, 0.003),
      drum(0.062, -0.04, -0.008, 0.004),
      ...motors(() => [drum(0.022, -0.107, -0.1)]),
    ],
    graphite: [
      casting(0.003, -0.068, -0.046, 0.001),
      drum(0.052, -0.012, 0.002),
      ...motors(() => [drum(0.047, -0.104, -0.09, 0.004)]),
    ],
    // The last is the stud that holds the Achilles rod.
    steel: [...motors(() => boltCircle(0.034, -0.104, 8)), drum(0.006, 0.03, 0.046, 0.001)],
  };
}

/** The knee motor's output, and the leaf spring through which it drives the shin. */
function knee(): Part {
  const lever = plate(
    [
      [0, 0, 0.049],
      [0.075, 0.02, 0.02],
      [0.061, 0.047, 0.026],
    ],
    -0.03,
    0.028,
    0.005,
  );
  return {
    graphite: [lever, drum(0.044, -0.043, -0.025)],
    casing: [drum(0.034, 0.02, 0.034, 0.003)],
    steel: boltCircle(0.024, 0.034, 6),
    fibreglass: [
      alongX(
        beam(
          [
            [0.07, 0.002, 0.016, -0.022, 0.022, 0.002],
            [0.2, 0.008, 0.016, -0.019, 0.019, 0.002],
          ],
          { bevel: 0.001 },
        ),
      ),
    ],
  };
}

/** y points to the front of the leg. The knee's axis is at (−0.061, −0.047) and the tarsus's at (0.435, 0.02). */
function shin(): Part {
  const shroud = beam(
    [
      [-0.115, -0.036, 0.002, -0.028, 0.03, 0.017],
      [-0.082, -0.032, 0.05, -0.035, 0.042, 0.024],
      [-0.005, -0.02, 0.08, -0.045, 0.047, 0.026],
      [0.13, -0.014, 0.066, -0.04, 0.04, 0.022],
      [0.3, 0.001, 0.047, -0.026, 0.026, 0.019],
    ],
    { bevel: 0.008, blend: 0.05 },
  );
  const onTube = (solid: Solid) => alongX(solid).translate(0, 0.022, 0);
  const atJoint = (solid: Solid) => solid.translate(0.4348, 0.02, 0);
  const fork = (bottom: number) =>
    plate(
      [
        [0.385, 0.022, 0.014],
        [0.4348, 0.02, 0.023],
      ],
      bottom,
      bottom + 0.011,
      0.003,
    );
  const tube = turned([
    [0.0175, 0.29],
    [0.0175, 0.355],
    [0.022, 0.378],
    [0.022, 0.398],
  ]);
  const springClamp = plate(roundedRectangle(0.118, 0.146, -0.044, -0.002, 0.006), -0.023, 0.023);
  return {
    shell: [alongX(shroud)],
    casing: [onTube(tube), fork(-0.027), fork(0.016)],
    graphite: [onTube(drum(0.0205, 0.29, 0.314)), springClamp, atJoint(drum(0.014, -0.029, 0.029))],
    steel: [atJoint(drum(0.006, -0.031, 0.031, 0.001))],
  };
}

/** The two toe motors sit high on it, facing opposite ways. The ankle is at (0.408, −0.04). */
function tarsus(): Part {
  const housing = plate(
    [
      [0.059, -0.034, 0.036],
      [0.111, -0.034, 0.036],
      [0.175, -0.026, 0.022],
      [0.06, -0.002, 0.018],
    ],
    -0.02,
    0.02,
    0.006,
  );
  const heel = plate(
    [
      [0, 0, 0.021],
      [-0.012, -0.032, 0.014],
      [0.04, -0.04, 0.022],
      [0.055, -0.008, 0.018],
    ],
    -0.015,
    0.015,
    0.003,
  );
  const strut = beam([
    [0.14, -0.05, -0.004, -0.018, 0.018, 0.012],
    [0.25, -0.046, -0.012, -0.014, 0.014, 0.012],
    [0.35, -0.05, -0.024, -0.012, 0.012, 0.01],
    [0.385, -0.051, -0.027, -0.018, 0.018, 0.008],
  ]);
  const fork = (bottom: number) =>
    plate(
      [
        [0.375, -0.039, 0.011],
        [0.408, -0.04, 0.015],
      ],
      bottom,
      bottom + 0.008,
    );
  return {
    casing: [housing, alongX(strut)],
    graphite: [
      heel,
      fork(-0.023),
      fork(0.015),
      drum(0.027, -0.023, 0.036, 0.004).translate(0.059, -0.034, 0),
      drum(0.027, -0.031, 0.023, 0.004).translate(0.111, -0.034, 0),
    ],
  };
}

/** A leaf spring, clamped to the tarsus, whose tip holds the Achilles rod at (0.114, −0.011). */
function heelSpring(): Part {
  const leaf = beam(
    [
      [0, -0.006, 0.006, -0.021, 0.021, 0.002],
      [0.11, -0.001, 0.006, -0.013, 0.013, 0.002],
    ],
    { bevel: 0.001 },
  );
  return {
    fibreglass: [alongX(leaf)],
    graphite: [
      plate(roundedRectangle(-0.03, 0.018, -0.012, 0.012, 0.005), -0.024, 0.024),
      plate(roundedRectangle(0.1, 0.122, -0.007, 0.009, 0.004), -0.015, 0.015),
    ],
  };
}

/** A toe motor's crank, with the pin for its rod at x = 0.057. */
function toeCrank(): Part {
  const crank = plate(
    [
      [0, 0, 0.021],
      [0.057, 0, 0.008],
    ],
    -0.001,
    0.007,
  );
  return {
    steel: [crank, drum(0.018, -0.008, 0), drum(0.004, -0.014, 0.009, 0.001).translate(0.057, 0, 0)],
    graphite: [drum(0.011, 0.004, 0.009)],
  };
}

/** The cross of the ankle's universal joint. */
function ankleCross(): Part {
  return { steel: [drum(0.007, -0.026, 0.026), alongX(drum(0.007, -0.021, 0.021))] };
}

/** By link name, without the side. */
export function legParts(): Record<string, Part> {
  const crank = toeCrank();
  return {
    "hip-roll": hipRoll(),
    "hip-yaw": hipYaw(),
    "hip-pitch": thigh(),
    knee: knee(),
    shin: shin(),
    tarsus: tarsus(),
    "heel-spring": heelSpring(),
    "toe-A": crank,
    "toe-B": crank,
    "toe-pitch": ankleCross(),
  };
}
