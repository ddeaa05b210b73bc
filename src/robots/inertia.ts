// A link's inertia is six numbers about its CoM: xx, yy, zz, xy, xz, yz.

import { mat3, vec3 } from "gl-matrix";
import type { Quat } from "../math/vectors.ts";
import { newVec3 } from "../math/vectors.ts";
import type { Body, Link } from "./body.ts";

const newMatrix = () => new Float64Array(9);

/** In axes in which the link's own are turned by `turn`. */
export function turnedInertia([xx, yy, zz, xy, xz, yz]: readonly number[], turn: Quat): number[] {
  const rotation = mat3.fromQuat(newMatrix(), turn);
  const half = mat3.multiply(newMatrix(), rotation, [xx, xy, xz, xy, yy, yz, xz, yz, zz]);
  const whole = mat3.multiply(half, half, mat3.transpose(rotation, rotation));
  return [0, 4, 8, 1, 2, 5].map((i) => whole[i]);
}

export type Mass = Pick<Link, "mass" | "com" | "inertia">;

/** Several masses in one frame, as one. */
export function combined(parts: readonly Mass[]): Mass {
  const mass = parts.reduce((sum, part) => sum + part.mass, 0);
  const com = newVec3();
  for (const part of parts) vec3.scaleAndAdd(com, com, part.com, part.mass / mass);
  const inertia = parts.reduce(
    (sum, part) => {
      const [x, y, z] = part.com.map((value, i) => value - com[i]);
      const moved = [y * y + z * z, x * x + z * z, x * x + y * y, -x * y, -x * z, -y * z];
      return sum.map((value, i) => value + part.inertia[i] + part.mass * moved[i]);
    },
    [0, 0, 0, 0, 0, 0],
  );
  return { mass, com, inertia };
}

/** A link with half of each rod that ends on it, as a point mass there. The rods' own mass is placed no further. */
export function inertiaWithRods({ links, rods }: Body, link: number): Mass {
  const ends = rods.flatMap(({ from, to, mass }) =>
    [from, to]
      .filter((end) => end.link === link)
      .map(({ position }) => ({ mass: mass / 2, com: position, inertia: [0, 0, 0, 0, 0, 0] })),
  );
  return combined([links[link], ...ends]);
}
