// How a whole body moves, from its poses alone: its CoM, its angular momentum, and where its feet are.

import { quat, vec3 } from "gl-matrix";
import { composed } from "../math/placements.ts";
import { lerp, wrapAngle } from "../math/scalars.ts";
import type { Vec3, XY } from "../math/vectors.ts";
import { newQuat, newVec3, Z_AXIS } from "../math/vectors.ts";
import type { BodyMotion } from "../measure/motion.ts";
import { clearanceOf, yawOf } from "../measure/motion.ts";
import { inertiaWithRods } from "../robots/inertia.ts";
import type { Robot } from "../robots/robot.ts";
import { Skeleton } from "../robots/Skeleton.ts";
import type { Side } from "../robots/sides.ts";
import { perSide } from "../robots/sides.ts";

/** At one row. */
export interface LoggedMotion extends BodyMotion {
  /** Of each ankle, and the height of each sole's lowest corner. */
  velocities: Record<Side, Vec3>;
  lowest: Record<Side, number>;
}

const [from, to, term] = [newVec3(), newVec3(), newVec3()];
const turn = newQuat();

function footIn(robot: Robot, side: Side, [before, now, after]: Skeleton[], span: number) {
  const { link, sole } = robot.feet[side];
  const { position, orientation } = composed(now.links[link], sole);
  const ankle = now.links[link].position.slice();
  const velocity = after.links[link].position.map((value, i) => (value - before.links[link].position[i]) / span);
  return { ankle, velocity, yaw: yawOf(orientation), lowest: clearanceOf(robot, orientation, position[2], Z_AXIS) };
}

/** Between two rows. */
export function blended(a: BodyMotion, b: BodyMotion, share: number): BodyMotion {
  const list = (from: Float64Array, to: Float64Array) => from.map((value, i) => lerp(value, to[i], share));
  const place = (from: XY, to: XY) => ({ x: lerp(from.x, to.x, share), y: lerp(from.y, to.y, share) });
  const com = list(a.com, b.com);
  const feet = perSide((side) => {
    const [from, to] = [a.feet[side], b.feet[side]];
    return {
      ankle: list(from.ankle, to.ankle),
      place: place(from.place, to.place),
      yaw: from.yaw + share * wrapAngle(to.yaw - from.yaw),
      heave: lerp(from.heave, to.heave, share),
    };
  });
  return {
    mass: a.mass,
    com,
    origin: com,
    momentum: list(a.momentum, b.momentum),
    place: place(a.place, b.place),
    feet,
  };
}

/**
 * Velocities are central differences, and a foot's own rise stands for the deck's. `place` puts a skeleton on that row's
 * pose, and `deck` gives the deck's place in the world.
 */
export function motionOf(
  robot: Robot,
  times: Float64Array,
  place: (skeleton: Skeleton, row: number) => void,
  deck: (row: number) => XY,
): LoggedMotion[] {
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
    const onDeck = ([x, y]: Vec3) => ({ x: x - deck(row).x, y: y - deck(row).y });
    const feet = perSide((side) => footIn(robot, side, skeletons, span));
    const { mass } = robot.suits;
    return {
      mass,
      com,
      origin: com,
      momentum: Float64Array.of(...spin, ...velocity).map((value) => mass * value),
      place: onDeck(com),
      feet: perSide((side) => {
        const { ankle, yaw, velocity } = feet[side];
        return { ankle, yaw, place: onDeck(ankle), heave: velocity[2] };
      }),
      velocities: perSide((side) => feet[side].velocity),
      lowest: perSide((side) => feet[side].lowest),
    };
  });
}
