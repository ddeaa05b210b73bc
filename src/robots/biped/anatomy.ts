// Finds a model's legs from its shape. They are the two limbs that reach lowest, to the same level, with the CoM above
// and between them. Names count only where the feet do not show which way it faces.

import { quat } from "gl-matrix";
import type { Quat, Vec3 } from "../../math/vectors.ts";
import { newQuat, newVec3, turned, Z_AXIS } from "../../math/vectors.ts";
import type { Biped } from "../../scenario/bipedSchema.ts";
import { InputError, nearest, quote } from "../../scenario/errors.ts";
import { counted } from "../../scenario/numbers.ts";
import type { Body } from "../body.ts";
import { extentOf } from "../colliders.ts";
import { Skeleton } from "../Skeleton.ts";
import type { Side } from "../sides.ts";
import type { Description } from "./description.ts";
import { isLeftByName, NOT_ASCII, namer } from "./names.ts";

export interface Anatomy {
  /** The link at which the legs meet. */
  trunk: number;
  /** The links of each leg, from the hip to the one that touches the ground. */
  legs: Record<Side, number[]>;
  /** The base's orientation when the robot stands upright and faces along x. */
  upright: Quat;
}

/** A limb that ends within this share of the robot's height from the ground is a leg. */
const NEAR_GROUND = 0.08;
const FEWEST_JOINTS = 3;
/** The model's own z is tried first. Some have y up. */
const UPS = [
  [0, 0, 1],
  [0, 1, 0],
  [1, 0, 0],
  [0, -1, 0],
  [-1, 0, 0],
  [0, 0, -1],
];

export function chainTo({ links }: Pick<Body, "links">, link: number): number[] {
  return link < 0 ? [] : [...chainTo({ links }, links[link].parent), link];
}

/** The model as it is written or in its keyframe, with its base turned so. */
export function posedAs(description: Description, orientation: Quat) {
  const { links, joints } = description;
  const mass = links.reduce((sum, link) => sum + link.mass, 0);
  const angles = Float64Array.from(joints, ({ reference }) => reference);
  const skeleton = new Skeleton({ links, joints, rods: [], mass }).place({ position: newVec3(), orientation, angles });
  const outlines = links.map(({ outline }, link) =>
    Array.from({ length: outline.length / 3 }, (_, i) =>
      skeleton.locate(newVec3(), { link, position: Float64Array.from(outline.subarray(3 * i, 3 * i + 3)) }),
    ),
  );
  // A link with no shape still has its joint.
  const points = outlines.map((outline, link) => (outline.length ? outline : [skeleton.links[link].position]));
  return { skeleton, outlines, points, com: skeleton.centreOfMass(newVec3()) };
}

type Posed = ReturnType<typeof posedAs>;

const lowestOf = (points: Vec3[]) => points.reduce((least, point) => Math.min(least, point[2]), Infinity);
const middleOf = (points: Vec3[]) =>
  [0, 1].map((i) => (Math.min(...points.map((point) => point[i])) + Math.max(...points.map((point) => point[i]))) / 2);

/** The links from where two chains part. */
function limbsTo(description: Description, a: number, b: number) {
  const chains = [a, b].map((link) => chainTo(description, link));
  const shared = chains[0].filter((link) => chains[1].includes(link));
  return { trunk: shared[shared.length - 1], limbs: chains.map((chain) => chain.slice(shared.length)) };
}

/** A foot with no shape reaches less low than the link before it may. Its joint is still `near` that one's, or below it. */
function endOfLimb(description: Description, skeleton: Skeleton, link: number, near: number): number {
  const height = (one: number) => skeleton.links[one].position[2];
  const next = description.links.findIndex(
    ({ parent, outline }, child) => parent === link && outline.length === 0 && height(child) < height(link) + near / 4,
  );
  return next < 0 ? link : endOfLimb(description, skeleton, next, near);
}

/** The last link of each limb that reaches the ground, or why these are not a biped's two. */
function feetOf(description: Description, { skeleton, points, com }: Posed): number[] | string {
  const lows = points.map(lowestOf);
  const ground = Math.min(...lows);
  const height = points.flat().reduce((most, point) => Math.max(most, point[2]), ground) - ground;
  const isApart = (a: number, b: number) => limbsTo(description, a, b).limbs.every((limb) => limb.length >= 2);
  const feet: number[] = [];
  for (const link of [...lows.keys()].sort((a, b) => lows[a] - lows[b] || b - a)) {
    if (lows[link] <= ground + NEAR_GROUND * height && feet.every((foot) => isApart(foot, link)))
      feet.push(endOfLimb(description, skeleton, link, NEAR_GROUND * height));
  }
  if (feet.length !== 2)
    return feet.length > 2 ? `it stands on ${feet.length} limbs` : "it has no two limbs that reach the ground together";
  const [a, b] = feet.map((foot) => middleOf(points[foot]));
  const [apart, above] = [Math.hypot(a[0] - b[0], a[1] - b[1]), com[2] - ground];
  const isBetween = Math.hypot((a[0] + b[0]) / 2 - com[0], (a[1] + b[1]) / 2 - com[1]) < 0.5 * above;
  return isBetween && apart > 0.02 * above && apart < 1.3 * above ? feet : "its CoM is not above and between two feet";
}

export function linkCalled({ name, links }: Description, wanted: string): number {
  const inAscii = namer(NOT_ASCII);
  const link = [(body: string) => body, inAscii]
    .map((spell) => links.findIndex(({ bodies }) => bodies.map((body) => spell(body)).includes(wanted)))
    .find((place) => place >= 0);
  if (link !== undefined) return link;
  throw new InputError(
    `${name} has no link ${quote(wanted)}; the nearest is ${
      nearest(
        wanted,
        links.flatMap(({ bodies }) => bodies),
      ).word
    }`,
  );
}

/** Toes are this share of a foot's length further from its ankle than its heel is. */
const TOES = 0.12;

/** Where its toes point; or else as its names have left and right; or else along the model's own x. */
function facingOf(description: Description, { skeleton, points }: Posed, feet: number[], isLeftFirst: boolean): number {
  const [a, b] = feet.map((foot) => skeleton.links[foot].position);
  // A maker's axes are square to the robot, even where its keyframe is not quite.
  const across = (Math.PI / 2) * Math.round(Math.atan2(a[1] - b[1], a[0] - b[0]) / (Math.PI / 2));
  const facing = across - Math.PI / 2;
  if (isLeftFirst) return facing;
  const [[back, right, bottom], [front, left]] = extentOf(
    points[feet[0]].map(([x, y, z]) => [...Object.values(turned(x - a[0], y - a[1], -facing)), z - a[2]]),
  );
  // The last link of a leg that ends in a point is a shin, which is tall and not long.
  const isFoot = front - back > Math.max(1.2 * (left - right), -0.5 * bottom);
  const toes = isFoot ? (front + back) / (front - back) : 0;
  const [first, second] = limbsTo(description, feet[0], feet[1]).limbs.map((limb) =>
    limb.toReversed().flatMap((link) => [description.links[link].name, description.joints[link - 1].name]),
  );
  const byName = first.map((name, i) => isLeftByName(name, second[i] ?? "")).find((isLeft) => isLeft !== null);
  const isAhead = Math.abs(toes) > TOES || byName === undefined ? toes + TOES * Math.cos(facing) >= 0 : byName;
  return isAhead ? facing : facing + Math.PI;
}

export function findAnatomy(description: Description, { leftFoot, rightFoot }: Partial<Biped>): Anatomy {
  const { name, links, baseOrientation } = description;
  const refusal = (why: string) => new InputError(`${name} is not a biped: ${why}`);
  if (links.length <= 2 * FEWEST_JOINTS)
    throw refusal(`it has ${counted(links.length - 1, "hinge")}, and each leg needs ${FEWEST_JOINTS}`);
  const named = [leftFoot, rightFoot].map((foot) => (foot === undefined ? -1 : linkCalled(description, foot)));
  const tryUp = (up: number[]) => {
    const turn = quat.rotationTo(newQuat(), up, Z_AXIS);
    const orientation = quat.multiply(turn, turn, baseOrientation) as Quat;
    const posed = posedAs(description, orientation);
    const byShape = feetOf(description, posed);
    // A stray mesh must not hide legs that the joints show.
    const joints = posed.skeleton.links.map(({ position }) => [position]);
    const byJoints = typeof byShape === "string" ? feetOf(description, { ...posed, points: joints }) : byShape;
    return { orientation, posed, feet: typeof byJoints === "string" ? byShape : byJoints };
  };
  const asWritten = tryUp(UPS[0]);
  const hasManyLegs = typeof asWritten.feet === "string" && asWritten.feet.includes("stands on");
  const hasLongLegs = ({ feet }: typeof asWritten) =>
    typeof feet !== "string" &&
    limbsTo(description, feet[0], feet[1]).limbs.every((limb) => limb.length > FEWEST_JOINTS + 1);
  const {
    orientation,
    posed,
    feet: found,
  } = typeof asWritten.feet !== "string" || hasManyLegs
    ? asWritten
    : (UPS.slice(1).map(tryUp).find(hasLongLegs) ?? asWritten);
  if (typeof found === "string" && named.includes(-1))
    throw refusal(`${found}. If it is one, name its links as biped.leftFoot and biped.rightFoot`);
  const otherThan = (link: number) =>
    (found as number[]).find((foot) => limbsTo(description, foot, link).limbs.every((limb) => limb.length >= 2)) ??
    link;
  const isNamed = named.some((link) => link >= 0);
  const feet = isNamed ? named.map((link, i) => (link >= 0 ? link : otherThan(named[1 - i]))) : (found as number[]);
  const facing = facingOf(description, posed, feet, isNamed);
  const [a, b] = feet.map((foot) => posed.skeleton.links[foot].position);
  if (turned(a[0] - b[0], a[1] - b[1], -facing).y < 0) feet.reverse();
  const { trunk, limbs } = limbsTo(description, feet[0], feet[1]);
  const shortest = Math.min(...limbs.map(({ length }) => length));
  if (shortest < FEWEST_JOINTS) {
    throw refusal(
      `the legs to ${feet.map((foot) => quote(links[foot].name)).join(" and ")} have only ${counted(shortest, "hinge")}, and each needs ${FEWEST_JOINTS}`,
    );
  }
  const upright = quat.multiply(newQuat(), quat.rotateZ(newQuat(), newQuat(), -facing), orientation) as Quat;
  return { trunk, legs: { left: limbs[0], right: limbs[1] }, upright };
}
