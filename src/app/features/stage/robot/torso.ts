// The torso, in its own frame: x forward, y left, z up, with the origin between the hip-roll axes. Metres.

import { type Pulley, roundedRectangle } from "./outlines.ts";
import type { Part } from "./parts.ts";
import type { Solid } from "./Solid.ts";
import { alongX, alongY, beam, boltCircle, drum, loft, plate, turned } from "./shapes.ts";

/** z; the x of the shell's face and of its open edge; half the width at that edge and across the flat of the face. */
type ShellStation = readonly [z: number, face: number, edge: number, halfWidth: number, faceHalfWidth: number];

const CHEST: ShellStation[] = [
  [0.048, 0.074, 0.012, 0.066, 0.03],
  [0.15, 0.086, 0.014, 0.088, 0.042],
  [0.31, 0.106, -0.03, 0.121, 0.07],
  [0.425, 0.1, -0.03, 0.121, 0.07],
  [0.464, 0.066, -0.03, 0.086, 0.048],
];

const BACK: ShellStation[] = [
  [0.068, -0.108, -0.055, 0.07, 0.04],
  [0.15, -0.128, -0.06, 0.088, 0.056],
  [0.31, -0.134, -0.034, 0.121, 0.072],
  [0.425, -0.128, -0.034, 0.121, 0.072],
  [0.464, -0.1, -0.034, 0.086, 0.05],
];

/** Half of the body's cross-section: a flat face, wide chamfers, and sides that end at an open edge. */
function shellSection([face, edge, halfWidth, faceHalfWidth]: number[]): Pulley[] {
  const way = Math.sign(face - edge);
  const [lip, radius] = [0.004, 0.022];
  const chamfer = Math.min(0.75 * (halfWidth - faceHalfWidth), 0.4 * Math.abs(face - edge));
  const half: Pulley[] = [
    [face - way * radius, way * (faceHalfWidth - radius / 2), radius],
    [face - way * (radius + chamfer), way * (halfWidth - radius), radius],
    [edge + way * lip, way * (halfWidth - lip + 0.0005), lip],
  ];
  return [...half, ...half.map(([x, y, r]): Pulley => [x, -y, r]).reverse()];
}

const onBothSides = (build: (sign: number) => Solid | Solid[]) => [1, -1].flatMap(build);

/** A thin panel that faces along x, centred on the origin. */
const panel = (width: number, height: number, radius: number, thickness = 0.008) =>
  alongX(
    plate(roundedRectangle(-width / 2, width / 2, -height / 2, height / 2, radius), -thickness / 2, thickness / 2),
  );

function body(): Part {
  const frame = beam([
    [0.056, -0.09, 0.045, -0.061, 0.061, 0.02],
    [0.15, -0.09, 0.04, -0.083, 0.083, 0.02],
    [0.31, -0.07, 0.02, -0.116, 0.116, 0.02],
    [0.423, -0.07, 0.02, -0.116, 0.116, 0.02],
    [0.461, -0.07, 0.02, -0.081, 0.081, 0.02],
  ]);
  return { shell: [loft(CHEST, shellSection), loft(BACK, shellSection)], graphite: [frame] };
}

function chestSensors(): Part {
  // The chest leans back a little between its two upper creases.
  const onChest = (solid: Solid) => solid.rotateY(-0.052).translate(0.1005, 0, 0.378);
  const lens = (radius: number, top: number) =>
    onBothSides((sign) => onChest(alongX(drum(radius, 0, top, 0.0005)).translate(0, sign * 0.028, 0)));
  return {
    graphite: [onChest(panel(0.108, 0.044, 0.016)), ...lens(0.0085, 0.0055)],
    glass: [onChest(panel(0.099, 0.035, 0.012, 0.01)), ...lens(0.0062, 0.006)],
  };
}

function battery(): Part {
  const onBack = (solid: Solid) => solid.rotateY(-0.0375).translate(-0.131, 0, 0.23);
  const vent = (z: number) => panel(0.085, 0.0055, 0.0025).translate(-0.1275 + 0.052 * (z - 0.38), 0, z);
  return {
    graphite: [onBack(panel(0.092, 0.125, 0.014, 0.014))],
    casing: [onBack(panel(0.05, 0.008, 0.0035).translate(-0.006, 0, 0.04))],
    rubber: [0.356, 0.368, 0.38, 0.392].map(vent),
  };
}

function lidar(): Part {
  const onNeck = (solid: Solid) => solid.translate(0.002, 0, 0);
  const neck = turned([
    [0.046, 0.46],
    [0.044, 0.468],
    [0.029, 0.474],
    [0.027, 0.492],
  ]);
  return {
    graphite: [neck].map(onNeck),
    rubber: [drum(0.0455, 0.487, 0.501, 0.003), drum(0.0455, 0.527, 0.54, 0.006)].map(onNeck),
    glass: [drum(0.0435, 0.498, 0.53)].map(onNeck),
  };
}

/** The keel between the hips, with a downward camera, and the hip-roll motors on either side of it. */
function pelvis(): Part {
  const atHip = (sign: number) => (solid: Solid) => alongX(solid).translate(0, sign * 0.091, 0);
  const keel = beam(
    [
      [-0.037, -0.05, 0.056, -0.03, 0.03, 0.014],
      [0.0, -0.085, 0.082, -0.044, 0.044, 0.018],
      [0.06, -0.092, 0.068, -0.046, 0.046, 0.018],
    ],
    { bevel: 0.006, blend: 0.012 },
  );
  const yoke: Pulley[] = [
    [-0.091, 0, 0.04],
    [0, -0.12, -0.098],
    [0.091, 0, 0.04],
    [0.04, 0.06, 0.02],
    [-0.04, 0.06, 0.02],
  ];
  return {
    graphite: [
      keel,
      alongX(plate(yoke, 0.004, 0.04, 0.004)),
      ...onBothSides((sign) => atHip(sign)(drum(0.024, 0.07, 0.0785))),
    ],
    casing: onBothSides((sign) => atHip(sign)(drum(0.037, 0.036, 0.076, 0.006))),
    glass: [panel(0.05, 0.015, 0.006).rotateY(-0.23).translate(0.0745, 0, 0.021)],
    steel: onBothSides((sign) => boltCircle(0.016, 0.0785, 6).map(atHip(sign))),
  };
}

/** Fairings over the shoulder-roll motors, and the dark sockets in which the arms turn. */
function shoulders(): Part {
  const fairing = (sign: number) =>
    loft(
      [
        [0.002, 0.118, 0.039],
        [0.045, 0.116, 0.039],
        [0.088, 0.078, 0.027],
      ],
      ([y, radius]) =>
        roundedRectangle(sign * y - radius, sign * y + radius, -1.05 * radius, 1.05 * radius, 0.85 * radius),
      { bevel: 0.005, blend: 0.022 },
    );
  const socket = roundedRectangle(-0.04, 0.04, -0.102, 0.01, 0.03);
  return {
    shell: onBothSides((sign) => alongX(fairing(sign)).translate(0, 0, 0.398)),
    graphite: [alongY(plate(socket, -0.1225, 0.1225, 0.004)).translate(0, 0, 0.392)],
  };
}

export const torsoParts = (): Part[] => [body(), chestSensors(), battery(), lidar(), pelvis(), shoulders()];
