// How a whole body moves, from its poses alone: its CoM, its angular momentum, and where its feet are.

import { quat, vec3 } from "gl-matrix";
import { composed } from "../math/placements.ts";
import { clamp, lerp, wrapAngle } from "../math/scalars.ts";
import type { Placement, Vec3, XY } from "../math/vectors.ts";
import { newQuat, newVec3, Z_AXIS } from "../math/vectors.ts";
import type { BodyMotion } from "../measure/motion.ts";
import { yawOf } from "../measure/motion.ts";
import { inertiaWithRods } from "../robots/inertia.ts";
import type { Robot } from "../robots/robot.ts";
import type { Skeleton } from "../robots/Skeleton.ts";
import type { Side } from "../robots/sides.ts";
import { perSide, SIDES } from "../robots/sides.ts";

export interface SoleMotion {
  corners: Vec3[];
  normal: Vec3;
  /** Of the point that it would pivot on: its middle if it is level, and otherwise its lower edge. */
  velocity: Vec3;
}

/** At one row. */
export interface LoggedMotion extends BodyMotion {
  soles: Record<Side, SoleMotion>;
}

/** A row's pose, between two that are `span` seconds apart. They hold only until the next row is asked for. */
export interface Poses {
  before: Skeleton;
  now: Skeleton;
  after: Skeleton;
  span: number;
}

/** A sole that slopes this much stands on its edge. */
const ON_EDGE = 0.03;

const [from, to, term] = [newVec3(), newVec3(), newVec3()];
const turn = newQuat();

function pointOn({ position, orientation }: Placement, x: number, y: number): Vec3 {
  const point = newVec3(x, y, 0);
  vec3.add(point, position, vec3.transformQuat(point, point, orientation));
  return point;
}

function footIn(robot: Robot, side: Side, { before, now, after, span }: Poses) {
  const { link, sole } = robot.feet[side];
  const [was, is, willBe] = [before, now, after].map(({ links }) => composed(links[link], sole));
  const [length, width] = [robot.sole.length / 2, robot.sole.width / 2];
  const normal = newVec3();
  vec3.transformQuat(normal, Z_AXIS, is.orientation);
  const downhill = (x: number, y: number) => clamp((is.position[2] - pointOn(is, x, y)[2]) / ON_EDGE, -1, 1);
  const [start, end] = [was, willBe].map((at) => pointOn(at, length * downhill(1, 0), width * downhill(0, 1)));
  const velocity = end.map((value, i) => (value - start[i]) / span);
  const corners = [-length, length].flatMap((x) => [-width, width].map((y) => pointOn(is, x, y)));
  return {
    foot: { ankle: now.links[link].position.slice(), yaw: yawOf(is.orientation), place: { x: 0, y: 0 }, heave: 0 },
    sole: { corners, normal, velocity },
  };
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

/** In the world. `setOnDeck` adds what depends on the deck. */
export function motionOf(robot: Robot, times: Float64Array, posesAt: (row: number) => Poses): LoggedMotion[] {
  const masses = robot.links.map((_, link) => inertiaWithRods(robot, link));
  return Array.from(times, (_, row) => {
    const poses = posesAt(row);
    const { before, now, after, span } = poses;
    const [com, velocity, spin] = [now.centreOfMass(newVec3()), newVec3(), newVec3()];
    for (const [link, { mass, com: position, inertia }] of masses.entries()) {
      vec3.subtract(to, after.locate(to, { link, position }), before.locate(from, { link, position }));
      vec3.scale(to, to, 1 / span);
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
    const feet = perSide((side) => footIn(robot, side, poses));
    const { mass } = robot.suits;
    return {
      mass,
      com,
      origin: com,
      momentum: Float64Array.of(...spin, ...velocity).map((value) => mass * value),
      place: { x: 0, y: 0 },
      feet: perSide((side) => feet[side].foot),
      soles: perSide((side) => feet[side].sole),
    };
  });
}

/** `deck` is the deck's place in the world. A foot's own rise stands for the deck's. */
export function setOnDeck(motion: LoggedMotion, deck: XY): void {
  const onDeck = ([x, y]: Vec3) => ({ x: x - deck.x, y: y - deck.y });
  motion.place = onDeck(motion.com);
  for (const side of SIDES) {
    const foot = motion.feet[side];
    Object.assign(foot, { place: onDeck(foot.ankle), heave: motion.soles[side].velocity[2] });
  }
}
