// How a whole body moves, from its poses alone: its CoM, its angular momentum, and where its feet are.
import { quat, vec3 } from "gl-matrix";
import type { Vec3 } from "../math/vectors.ts";
import { newQuat, newVec3, X_AXIS } from "../math/vectors.ts";
import { inertiaWithRods } from "../robots/inertia.ts";
import type { Robot } from "../robots/robot.ts";
import { Skeleton } from "../robots/Skeleton.ts";
import type { Side } from "../robots/sides.ts";
import { perSide } from "../robots/sides.ts";

/** At one row. Vectors are in the world. */
export interface BodyMotion {
  com: Vec3;
  velocity: Vec3;
  /** About the CoM, over the mass. */
  spin: Vec3;
  /** `lowest` is the height of the sole's lowest corner. */
  feet: Record<Side, { ankle: Vec3; velocity: Vec3; lowest: number; yaw: number }>;
}

const [from, to, term] = [newVec3(), newVec3(), newVec3()];
const turn = newQuat();

function footIn(robot: Robot, side: Side, [before, now, after]: Skeleton[], span: number): BodyMotion["feet"][Side] {
  const { link, sole } = robot.feet[side];
  quat.multiply(turn, now.links[link].orientation, sole.orientation);
  const [forward, left] = [X_AXIS, [0, 1, 0]].map((axis) => vec3.transformQuat(newVec3(), axis, turn));
  const dip = (Math.abs(forward[2]) * robot.sole.length + Math.abs(left[2]) * robot.sole.width) / 2;
  return {
    ankle: now.links[link].position.slice(),
    velocity: after.links[link].position.map((value, i) => (value - before.links[link].position[i]) / span),
    lowest: now.locate(term, { link, position: sole.position })[2] - dip,
    yaw: Math.atan2(forward[1], forward[0]),
  };
}

/** Velocities are central differences. `place` puts a skeleton on that row's pose. */
export function motionOf(
  robot: Robot,
  times: Float64Array,
  place: (skeleton: Skeleton, row: number) => void,
): BodyMotion[] {
  const masses = robot.links.map((_, link) => inertiaWithRods(robot, link));
  const ring = [0, 1, 2].map(() => new Skeleton(robot));
  place(ring[0], 0);
  return Array.from(times, (_, row) => {
    const rows = [Math.max(0, row - 1), row, Math.min(times.length - 1, row + 1)];
    if (rows[2] > row) place(ring[rows[2] % 3], rows[2]);
    const skeletons = rows.map((one) => ring[one % 3]);
    const [before, now, after] = skeletons;
    const span = times[rows[2]] - times[rows[0]];
    const [com, velocity, spin] = [now.centreOfMass(newVec3()), newVec3(), newVec3()];
    for (const [link, { mass, com: position, inertia }] of masses.entries()) {
      vec3.scale(
        to,
        vec3.subtract(to, after.locate(to, { link, position }), before.locate(from, { link, position })),
        1 / span,
      );
      vec3.scaleAndAdd(velocity, velocity, to, mass / robot.mass);
      vec3.cross(term, vec3.subtract(from, now.locate(from, { link, position }), com), to);
      vec3.scaleAndAdd(spin, spin, term, mass / robot.mass);
      // Its own spin, in its own axes.
      quat.multiply(turn, quat.conjugate(turn, before.links[link].orientation), after.links[link].orientation);
      const [x, y, z] = [0, 1, 2].map((i) => (2 * Math.sign(turn[3]) * turn[i]) / span);
      const [xx, yy, zz, xy, xz, yz] = inertia;
      vec3.set(term, xx * x + xy * y + xz * z, xy * x + yy * y + yz * z, xz * x + yz * y + zz * z);
      vec3.scaleAndAdd(spin, spin, vec3.transformQuat(term, term, now.links[link].orientation), 1 / robot.mass);
    }
    return { com, velocity, spin, feet: perSide((side) => footIn(robot, side, skeletons, span)) };
  });
}
