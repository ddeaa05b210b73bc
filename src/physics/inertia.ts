import { vec3 } from "gl-matrix";
import { newVec3, type Vec3 } from "../math/vectors.ts";
import { LINKS, RODS } from "../robots/digit/body.ts";

export interface Inertia {
  mass: number;
  com: Vec3;
  /** About the CoM, in the link's frame: xx, yy, zz, xy, xz, yz. */
  moments: number[];
}

/** A link with half of each rod that ends on it, as a point mass there. The rods' own mass is placed no further. */
export function inertiaWithRods(link: number): Inertia {
  const own = LINKS[link];
  const ends = RODS.flatMap(({ from, to, mass }) =>
    [from, to].filter((end) => end.link === link).map(({ position }) => ({ mass: mass / 2, com: position })),
  );
  const parts = [own, ...ends];
  const mass = parts.reduce((sum, part) => sum + part.mass, 0);
  const com = newVec3();
  for (const part of parts) vec3.scaleAndAdd(com, com, part.com, part.mass / mass);
  const moments = [...own.inertia];
  for (const part of parts) {
    const [x, y, z] = vec3.subtract(newVec3(), part.com, com);
    const parallelAxis = [y * y + z * z, x * x + z * z, x * x + y * y, -x * y, -x * z, -y * z];
    for (const [i, moment] of parallelAxis.entries()) moments[i] += part.mass * moment;
  }
  return { mass, com, moments };
}
