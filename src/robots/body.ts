// What a robot is made of.
import type { Placement, Vec3 } from "../math/vectors.ts";

export interface Link {
  name: string;
  /** Index among the links; −1 for the torso. Parents come before their children. */
  parent: number;
  /** In the parent's frame, at joint angle 0. */
  rest: Placement;
  mass: number;
  com: Vec3;
  /** About the CoM, in the link's frame: xx, yy, zz, xy, xz, yz. */
  inertia: readonly number[];
  /** Two opposite corners of the real part's bounding box, in the link's frame. */
  extent: readonly [Vec3, Vec3];
}

export interface Joint {
  name: string;
  /** A fixed one is welded in a simulation, at `weldedAt` or else at 0, and moves only in a log. */
  kind: "motor" | "spring" | "passive" | "fixed";
  /** Whether a positive angle turns about the link's +z or −z. */
  direction: number;
  /** Limits, rad. Infinite where there are none. */
  low: number;
  high: number;
  weldedAt?: number;
  maxTorque: number;
  /** Only where it is not −`maxTorque`. */
  minTorque?: number;
  rotorInertia: number;
  damping: number;
  friction: number;
  stiffness: number;
}

export const leastTorqueOf = ({ minTorque, maxTorque }: Joint): number => minTorque ?? -maxTorque;

/** The share of what a motor can give, in that direction. */
export const loadOf = (joint: Joint, torque: number): number =>
  torque === 0 ? 0 : Math.abs(torque / (torque > 0 ? joint.maxTorque : leastTorqueOf(joint)));

export interface LinkPoint {
  link: number;
  position: Vec3;
}

/** A rod with ball ends. It fixes one distance, and so closes one loop. */
export interface Rod {
  name: string;
  mass: number;
  length: number;
  from: LinkPoint;
  to: LinkPoint;
}

/** A tree of links. The torso comes first and has no joint, so joint i turns link i + 1, about that link's z axis. */
export interface Body {
  links: readonly Link[];
  joints: readonly Joint[];
  rods: readonly Rod[];
  /** Of the links and rods as measured, kg. A scenario's mass scales them all alike. */
  mass: number;
}

/** The torso's placement in the world, and every joint's angle, rad. */
export interface Pose extends Placement {
  angles: Float64Array;
}
