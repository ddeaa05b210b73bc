// What each joint of a leg is for, judged by where it lies and how it turns when the robot stands.

import { quat, vec3 } from "gl-matrix";
import { TAU } from "../../math/scalars.ts";
import type { Quat, Vec3 } from "../../math/vectors.ts";
import { newQuat, newVec3, Z_AXIS } from "../../math/vectors.ts";
import { InputError, quote } from "../../scenario/errors.ts";
import type { Foot } from "../robot.ts";
import type { Skeleton } from "../Skeleton.ts";
import type { posedAs } from "./anatomy.ts";
import { chainTo } from "./anatomy.ts";
import type { Description } from "./description.ts";
import type { FoundSole } from "./sole.ts";
import { findSole } from "./sole.ts";

/** An ankle's joints lie within this share of the hip's height from the ground. */
const ANKLE_BAND = 0.3;

export interface FoundLeg {
  foot: Foot;
  sole: FoundSole;
  /** The foot has no shape, so its sole is a usual one. */
  isGuessed: boolean;
  /** The joints that swing and that bend the leg most. */
  hip: number;
  knee: number;
}

/** A person's, for a leg of that length. */
const usualSole = (leg: number) =>
  [-0.08, 0.17].flatMap((x) => [-0.06, 0.06].map((y) => newVec3(x * leg, y * leg, -0.08 * leg)));

const axisOf = (skeleton: Skeleton, link: number) =>
  vec3.transformQuat(newVec3(), Z_AXIS, skeleton.links[link].orientation);

/** About the sideways axis through the origin: it reaches as far in every direction. */
function isRound(points: Vec3[]): boolean {
  const reaches = Array.from({ length: 16 }, (_, i) =>
    Math.max(...points.map(([x, , z]) => x * Math.cos((TAU * i) / 16) + z * Math.sin((TAU * i) / 16))),
  );
  return Math.min(...reaches) > 0.9 * Math.max(...reaches);
}

/** `chain` runs from the hip to the link that touches the ground, and `posed` is upright. */
export function findLeg(
  description: Description,
  { skeleton, outlines }: ReturnType<typeof posedAs>,
  chain: number[],
): FoundLeg {
  const { name, links, joints } = description;
  const at = (link: number) => skeleton.links[link].position;
  const below = (link: number) =>
    outlines.flatMap((outline, other) => (chainTo(description, other).includes(link) ? outline : []));
  const last = chain[chain.length - 1];
  const ground = Math.min(...[at(last), ...below(last)].map((point) => point[2]));
  const moves = (link: number) => !/spring|fixed/.test(joints[link - 1].kind);
  const pitches = (link: number) => moves(link) && Math.abs(axisOf(skeleton, link)[1]) > 0.5;
  // The leg swings from here, however long the links above it are.
  const top = chain.find(pitches) ?? chain[0];
  const isLow = (link: number) => at(link)[2] - ground < ANKLE_BAND * (at(top)[2] - ground);
  const tilting = chain
    .slice(3)
    .filter((link) => moves(link) && isLow(link) && Math.abs(axisOf(skeleton, link)[2]) < 0.8);
  // A later joint about the same axis is a toe.
  const second = tilting.find((link) => Math.abs(vec3.dot(axisOf(skeleton, link), axisOf(skeleton, tilting[0]))) < 0.7);
  const ankles = [tilting[0], second].filter((link) => link !== undefined);
  const link = ankles.at(-1) ?? last;
  const upper = chain.slice(0, chain.indexOf(link) + 1).filter((one) => !ankles.includes(one) && moves(one));
  const offLine = (one: number) =>
    Math.min(
      ...[top, link].map((end) =>
        vec3.distance(at(one), end === link && ankles.length === 0 ? [at(one)[0], at(one)[1], ground] : at(end)),
      ),
    );
  const pitching = upper.filter(pitches);
  const knee = pitching.toSorted((a, b) => offLine(b) - offLine(a))[0];
  const hip = pitching
    .filter((one) => one < knee)
    .sort((a, b) => Math.abs(axisOf(skeleton, b)[1]) - Math.abs(axisOf(skeleton, a)[1]))[0];
  if (hip === undefined)
    throw new InputError(
      `${name} cannot walk: the leg to ${quote(links[link].name)} has no hip and knee that turn about the sideways axis`,
    );
  if (upper.every((one) => Math.abs(axisOf(skeleton, one)[0]) < 0.3)) {
    throw new InputError(
      `${name} cannot step sideways: the leg to ${quote(links[link].name)} has no joint that turns about the forward axis`,
    );
  }
  const points = below(link).map((point) => vec3.subtract(newVec3(), point, at(link)) as Vec3);
  const isGuessed = points.length === 0;
  const { low, high } = joints[link - 1];
  if (ankles.length === 1 && high - low > TAU && isRound(points)) {
    throw new InputError(
      `${name} cannot step: its legs end in wheels, such as ${quote(links[link].name)}, and not in feet`,
    );
  }
  const sole = findSole(isGuessed ? usualSole(at(top)[2] - ground) : points, ankles.length);
  const inverse = quat.conjugate(newQuat(), skeleton.links[link].orientation);
  const inLink = {
    position: vec3.transformQuat(newVec3(), sole.position, inverse) as Vec3,
    orientation: quat.multiply(newQuat(), inverse, sole.orientation) as Quat,
  };
  return {
    foot: {
      link,
      sole: inLink,
      joints: chain.slice(0, chain.indexOf(link) + 1).map((one) => one - 1),
      ankles: ankles.map((one) => one - 1),
    },
    sole,
    isGuessed,
    hip: hip - 1,
    knee: knee - 1,
  };
}
