// A robot, as every other part of Sea Legs sees it. SI units; x forward, y left, z up.
import type { Placement, Quat } from "../math/vectors.ts";
import type { Body, Pose } from "./body.ts";
import type { Skeleton } from "./Skeleton.ts";
import type { Side } from "./sides.ts";
import type { WrittenModel } from "./written.ts";

export interface Foot {
  /** Its origin is the ankle. */
  link: number;
  /** In that link's frame: x forward and z up, under the middle of the foot. */
  sole: Placement;
  /** From the hip down. */
  joints: readonly number[];
  /** The last of those, which tilt the foot: none, pitch alone, or pitch and roll. */
  ankles: readonly number[];
}

/** Something that collides in full physics, in its link's frame. */
export interface Collider {
  link: number;
  /** A leg's also meets the other leg. */
  side: Side | null;
  shape:
    | ({ type: "box"; half: readonly number[] } & Placement)
    | { type: "capsule"; radius: number; ends: readonly number[] };
}

export interface Robot extends Body {
  name: string;
  /** Over Digit's. It scales the swing's height and the step's limits. */
  size: number;
  /** Of its top as it walks, m. */
  height: number;
  feet: Record<Side, Foot>;
  /** `ahead` is from under the ankle to its middle. */
  sole: { length: number; width: number; ahead: number; friction: number };
  /** From the sole up to the ankle, m. The ankle is the pendulum's support point in full physics. */
  ankleHeight: number;
  /** A quick fit to the whole body: a leg is this long, and its hip lies so far beside the CoM and above the ankle. */
  reach: { leg: number; hipSideways: number; hipHeight(comHeight: number): number };
  /** With its torso's origin lower than this, m, it has fallen. */
  lowestTorso: number;
  /** The box that it can carry, in the torso's frame: its whole extent, and its centre. */
  payload: { size: readonly [number, number, number]; position: readonly [number, number, number] };
  /** The settings that it walks with, unless a scenario says otherwise. */
  suits: { mass: number; comHeight: number; stepTime: number; stepWidth: number };
  /** Turns the model's base frame, in which logs give its pose, into the torso's: torso = base × this. */
  fromBase: Quat;
  /** For each joint of the model's file, in its order: its place among the joints, or −1. A ball joint counts as four. */
  order: readonly number[];
  /** Digit has none, and nor has a robot that release 2 stored. */
  written?: WrittenModel;
  /** Upright on flat feet, over the origin. The upper body keeps these angles while it walks. */
  standingPose(): Pose;
  colliders(): Collider[];
  /** How it is posed: see `BodySolver`. */
  posing: {
    newLegSolver(side: Side): LegSolver;
    /** With the feet held, the CoM moves about this share of what the torso does. */
    comShare: number;
    /** A foot or the CoM that ends farther than this from its target, m, is out of reach. */
    tolerance: number;
  };
}

export interface LegSolver {
  /** With the torso in place: sets the leg's angles and links, so that its ankle and its sole are as near `target` as can be. */
  solve(skeleton: Skeleton, angles: Float64Array, target: Placement): void;
}

/** How far over the deck a straight leg reaches from under its hip, m. */
export const levelReach = ({ reach }: Robot, comHeight: number): number =>
  Math.sqrt(Math.max(0, reach.leg ** 2 - reach.hipHeight(comHeight) ** 2));

/** Between that deck and the robot's feet. */
export const frictionOn = (deck: { friction: number | null }, { sole }: Robot): number =>
  deck.friction ?? sole.friction;
