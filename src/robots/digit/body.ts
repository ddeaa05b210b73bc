// Digit v3 as a tree of links, from the figures in Agility Robotics' public simulation model
// (github.com/jeh15/digit_assets). SI units; x forward, y left, z up. Every hinge turns about its link's ±z.

import { quat } from "gl-matrix";
import { DEGREE } from "../../math/scalars.ts";
import { newQuat, newVec3, type Placement, type Vec3 } from "../../math/vectors.ts";
import type { Body, Joint, Link, Rod } from "../body.ts";
import measurements from "./measurements.json" with { type: "json" };

const vector = ([x, y, z]: number[]): Vec3 => newVec3(x, y, z);

function placement({ position, eulerDeg: [x, y, z] }: { position: number[]; eulerDeg: number[] }): Placement {
  const orientation = newQuat();
  quat.rotateX(orientation, orientation, x * DEGREE);
  quat.rotateY(orientation, orientation, y * DEGREE);
  quat.rotateZ(orientation, orientation, z * DEGREE);
  return { position: vector(position), orientation };
}

export function linkIndex(name: string): number {
  const index = measurements.links.findIndex((link) => link.name === name);
  if (index < 0) throw new Error(`Digit has no link called ${name}`);
  return index;
}

/** A joint is named after the link that it moves. The torso has none, so joint i moves link i + 1. */
export const jointIndex = (name: string): number => linkIndex(name) - 1;

export const LINKS: readonly Link[] = measurements.links.map((link) => ({
  name: link.name,
  parent: link.parent === null ? -1 : linkIndex(link.parent),
  rest: placement(link),
  mass: link.mass,
  com: vector(link.com),
  inertia: link.inertia,
  extent: [vector(link.extent[0]), vector(link.extent[1])],
}));

export const JOINTS: readonly Joint[] = measurements.links.flatMap(({ name, joint }) =>
  joint
    ? {
        name,
        kind: joint.maxTorque ? "motor" : joint.stiffness ? "spring" : "passive",
        direction: joint.axis[2],
        low: (joint.rangeDeg?.[0] ?? -Infinity) * DEGREE,
        high: (joint.rangeDeg?.[1] ?? Infinity) * DEGREE,
        maxTorque: joint.maxTorque ?? 0,
        rotorInertia: joint.rotorInertia ?? 0,
        damping: joint.damping ?? 0,
        friction: joint.friction ?? 0,
        stiffness: joint.stiffness ?? 0,
      }
    : [],
);

export const RODS: readonly Rod[] = measurements.rods.map(({ from, to, ...rod }) => ({
  ...rod,
  from: { link: linkIndex(from.link), position: vector(from.position) },
  to: { link: linkIndex(to.link), position: vector(to.position) },
}));

/** A named frame fixed to a link: `left-sole` (x forward, z up, under the middle of the foot) or `left-hand`. */
export function frameOn(name: string): Placement & { link: number } {
  const frame = measurements.frames.find((candidate) => candidate.name === name);
  if (!frame) throw new Error(`Digit has no frame called ${name}`);
  return { link: linkIndex(frame.link), ...placement(frame) };
}

/** The foot pad's size, m, and its friction coefficient. */
export const SOLE: { length: number; width: number; thickness: number; friction: number } = measurements.sole;

/** Of the links and rods as measured, kg. A scenario's mass scales them all alike. */
export const MEASURED_MASS = [...LINKS, ...RODS].reduce((sum, part) => sum + part.mass, 0);

export const DIGIT_BODY: Body = { links: LINKS, joints: JOINTS, rods: RODS, mass: MEASURED_MASS };
