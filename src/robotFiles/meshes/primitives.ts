// MuJoCo's plain shapes as triangles.
import { TAU } from "../../math/scalars.ts";
import { addFan, type Mesh, welded } from "./mesh.ts";

const AROUND = 24;
const RINGS = 6;

/** A profile of radii and heights, from the top down, spun about z and then stretched. */
function spun(profile: number[][], [x, y]: number[], around = AROUND, start = 0): Mesh {
  const positions = profile.flatMap(([radius, z]) =>
    Array.from({ length: around }, (_, i) => [
      x * radius * Math.cos(start + (TAU * i) / around) + 0,
      y * radius * Math.sin(start + (TAU * i) / around) + 0,
      z,
    ]).flat(),
  );
  const corners: number[] = [];
  for (let at = around; at < positions.length / 3; at++) {
    const next = at % around === around - 1 ? at + 1 - around : at + 1;
    addFan(corners, [at - around, at, next, next - around]);
  }
  return welded({ positions: Float32Array.from(positions), corners: Uint32Array.from(corners) });
}

function rounded(radius: number, half: number): number[][] {
  const cap = Array.from({ length: RINGS + 1 }, (_, i) => [
    Math.sin((TAU * i) / RINGS / 4),
    half + radius * Math.cos((TAU * i) / RINGS / 4),
  ]);
  return [...cap, ...cap.map(([across, z]) => [across, -z]).reverse()];
}

const squared = (radius: number, half: number) => [
  [0, half],
  [radius, half],
  [radius, -half],
  [0, -half],
];

/** By MuJoCo's number for each type, from its three sizes. */
export const PRIMITIVES: Record<number, (size: number[]) => Mesh> = {
  2: ([radius]) => spun(rounded(radius, 0), [radius, radius]),
  3: ([radius, half]) => spun(rounded(radius, half), [radius, radius]),
  4: (size) => spun(rounded(size[2], 0), size),
  5: ([radius, half]) => spun(squared(1, half), [radius, radius]),
  6: (size) => spun(squared(Math.SQRT2, size[2]), size, 4, TAU / 8),
};
