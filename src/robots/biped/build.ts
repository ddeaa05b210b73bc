// From a model's description to a robot that can walk.

import { quat, vec3 } from "gl-matrix";
import { GRAVITY } from "../../math/scalars.ts";
import type { Quat, Vec3 } from "../../math/vectors.ts";
import { newQuat, newVec3, Z_AXIS } from "../../math/vectors.ts";
import type { Biped } from "../../scenario/bipedSchema.ts";
import { InputError } from "../../scenario/errors.ts";
import type { Body, Joint, Link } from "../body.ts";
import { boxAround, cornersOf, extentOf, padOn } from "../colliders.ts";
import { DIGIT } from "../digit/digit.ts";
import { deckScaleOf, froudeNote } from "../froude.ts";
import { turnedInertia } from "../inertia.ts";
import type { Collider, Robot } from "../robot.ts";
import { Skeleton } from "../Skeleton.ts";
import type { Side } from "../sides.ts";
import { perSide, SIDES } from "../sides.ts";
import { chainTo, findAnatomy, posedAs } from "./anatomy.ts";
import { ChainSolver } from "./ChainSolver.ts";
import type { Description } from "./description.ts";
import { findLeg } from "./legs.ts";
import { someOf } from "./names.ts";
import { posture } from "./posture.ts";
import { masslessIn, shortfallsOf } from "./shortfalls.ts";
import { withTip } from "./tips.ts";

export interface BuiltBiped extends Robot {
  /** The link at which the legs meet. */
  trunk: number;
  /** What was assumed. */
  notes: string[];
}

/** For a robot of Digit's size, s. */
const STEP_TIME = 0.38;
/** Fingers and eyes: joints that carry less than this share of the mass are welded, which saves time. */
const TINY = 0.003;
/** The bulkiest links collide with the deck, for when it falls. */
const MOST_BODIES = 8;
/** The friction of the deck itself. As in MuJoCo, the larger of two counts. */
export const DECK_FRICTION = 0.7;

/** The first link in a frame that is level and faces forward when the robot stands. */
function reframed(links: readonly Link[], turn: Quat): Link[] {
  const move = (point: ArrayLike<number>) => vec3.transformQuat(newVec3(), point as Vec3, turn) as Vec3;
  const [base] = links;
  const corners = cornersOf(base.extent).map(move);
  const torso = { ...base, com: move(base.com), inertia: turnedInertia(base.inertia, turn), extent: extentOf(corners) };
  const child = (link: Link) => ({
    ...link,
    rest: {
      position: move(link.rest.position),
      orientation: quat.multiply(newQuat(), turn, link.rest.orientation) as Quat,
    },
  });
  return [torso, ...links.slice(1).map((link) => (link.parent === 0 ? child(link) : link))];
}

function jointsOf(description: Description, legs: Set<number>, torque: number, notes: string[]): Joint[] {
  const { links, joints } = description;
  const whole = links.reduce((sum, { mass }) => sum + mass, 0);
  const carried = (joint: number) =>
    links.reduce((sum, { mass }, link) => sum + (chainTo(description, link).includes(joint + 1) ? mass : 0), 0);
  const hasMotors = joints.some(({ kind }) => kind === "motor");
  const kinds = joints.map(({ kind }, i) =>
    legs.has(i)
      ? /spring|fixed/.test(kind)
        ? "fixed"
        : "motor"
      : (kind === "motor" || !hasMotors) && carried(i) > TINY * whole
        ? "motor"
        : "fixed",
  );
  const say = (text: string, counts: (joint: Joint, i: number) => boolean) => {
    const names = joints.filter(counts).map(({ name }) => name);
    if (names.length) notes.push(`${text}: ${someOf(names)}.`);
  };
  say(
    "These joints of the legs have no motor of their own, and were given one",
    ({ kind }, i) => kinds[i] === "motor" && kind !== "motor" && legs.has(i),
  );
  say(
    `These joints have no torque limit, and were given ${torque} N·m`,
    ({ maxTorque }, i) => kinds[i] === "motor" && maxTorque === Infinity,
  );
  say(
    "These joints are springs, unpowered or tiny, and are welded",
    ({ kind }, i) => kinds[i] === "fixed" && kind !== "fixed",
  );
  say("The springs of these joints are left out", ({ stiffness }, i) => kinds[i] === "motor" && stiffness > 0);
  return joints.map((joint, i) => ({
    ...joint,
    kind: kinds[i],
    ...(kinds[i] === "fixed" && joint.reference !== 0 && { weldedAt: joint.reference }),
    ...(joint.minTorque === -Infinity && { minTorque: -torque }),
    stiffness: 0,
    maxTorque: joint.maxTorque < Infinity ? joint.maxTorque : torque,
  }));
}

function collidersOf(robot: Omit<Robot, "colliders">, knees: Record<Side, number>): Collider[] {
  const { links, feet, sole, size, ankleHeight, reach } = robot;
  const volume = (link: number) => boxAround(links[link].extent).half.reduce((product, half) => product * half);
  const isBelowKnee = (link: number) => SIDES.some((side) => chainTo(robot, link).includes(knees[side] + 1));
  const skeleton = new Skeleton(robot).place(robot.standingPose());
  // A stray mesh would drag along the deck.
  const isClear = (link: number) =>
    cornersOf(links[link].extent).every((position) => skeleton.locate(newVec3(), { link, position })[2] > ankleHeight);
  const bulkiest = [...links.keys()]
    .filter((link) => !isBelowKnee(link) && volume(link) > 0 && isClear(link))
    .sort((a, b) => volume(b) - volume(a));
  const legs = SIDES.flatMap((side): Collider[] => {
    const [shin, { link }] = [skeleton.links[knees[side] + 1], feet[side]];
    const toAnkle = vec3.subtract(newVec3(), skeleton.links[link].position, shin.position);
    vec3.transformQuat(toAnkle, toAnkle, quat.conjugate(newQuat(), shin.orientation));
    const radius = Math.min(0.03 * size, 0.4 * reach.hipSideways);
    return [
      { link, side, shape: padOn(feet[side].sole, { ...sole, thickness: Math.max(0.01 * size, ankleHeight / 2) }) },
      {
        link: knees[side] + 1,
        side,
        shape: { type: "capsule", radius, ends: [0, 0, 0, ...vec3.scale(toAnkle, toAnkle, 0.7)] },
      },
    ];
  });
  return [
    ...legs,
    ...bulkiest.slice(0, MOST_BODIES).map((link) => ({ link, side: null, shape: boxAround(links[link].extent) })),
  ];
}

/** Of the foot or of what is fixed under it, or else of the shin that a point foot ends. */
function frictionOf(description: Description, foot: number): number {
  const { links } = description;
  const parts = links.filter((_, link) => chainTo(description, link).includes(foot));
  const known = parts.flatMap(({ floorFriction }) => floorFriction ?? []);
  return known.length ? Math.max(...known) : Math.max(DECK_FRICTION, links[foot].friction);
}

const rounded = (value: number, digits = 3) => Number(value.toPrecision(digits));

function examined(written: Description, biped: Partial<Biped>) {
  const { upright, trunk, legs: chains } = findAnatomy(written, biped);
  const found = perSide((side) => findLeg(written, posedAs(written, upright), chains[side]));
  const pointed = SIDES.map((side) => found[side]).filter(({ foot }) => foot.ankles.length === 0);
  // From the later one, so that the earlier keeps its place.
  const description = pointed.sort((a, b) => b.foot.link - a.foot.link).reduce(withTip, written);
  const posed = posedAs(description, upright);
  const placeOf = (link: number) => description.links.findIndex(({ name }) => name === written.links[link].name);
  const legs = perSide((side) => {
    const chain = chains[side].map(placeOf);
    return findLeg(description, posed, pointed.includes(found[side]) ? [...chain, chain[chain.length - 1] + 1] : chain);
  });
  return { description, upright, trunk, posed, legs };
}

export function buildBiped(written: Description, biped: Partial<Biped> = {}): BuiltBiped {
  const { description, upright, trunk, posed, legs } = examined(written, biped);
  const mass = description.links.reduce((sum, link) => sum + link.mass, 0);
  const { sole } = legs.left;
  const ankleHeight = -vec3.dot(sole.position, vec3.transformQuat(newVec3(), Z_AXIS, sole.orientation));
  const notes = [...description.warnings];
  if (legs.left.isGuessed)
    notes.push("Its feet have no shape that was read, so its soles are a guess, of a usual size.");
  const above = posed.com[2] - posed.skeleton.links[legs.left.foot.link].position[2];
  const feet = perSide((side) => legs[side].foot);
  const joints = jointsOf(
    description,
    new Set(SIDES.flatMap((side) => feet[side].joints)),
    biped.torque ?? rounded(0.6 * mass * GRAVITY * above, 2),
    notes,
  );
  const body: Body = { links: reframed(description.links, upright), joints, rods: [], mass };
  const legMass = SIDES.reduce(
    (sum, side) => sum + feet[side].joints.reduce((leg, joint) => leg + body.links[joint + 1].mass, 0),
    0,
  );
  const posing = {
    newLegSolver: (side: Side) => new ChainSolver(body, feet[side]),
    comShare: 1 - (0.4 * legMass) / mass,
    tolerance: 1e-3,
  };
  const angles = Float64Array.from(description.joints, ({ reference }) => reference);
  const least = 0.02 * above;
  const [length, width] = [
    biped.soleLength ?? Math.max(least, sole.length),
    biped.soleWidth ?? Math.max(least, sole.width),
  ];
  const stance = posture({ ...body, name: description.name, feet, posing, ankleHeight }, legs, angles, width);
  const { comHeight, stepWidth, pose, reach } = stance;
  notes.push(...shortfallsOf(body, [legs.left, legs.right], pose, masslessIn(written)));
  const size = comHeight / DIGIT.suits.comHeight;
  // Steps quicken as a pendulum of that height does.
  const stepTime = Math.max(0.18, rounded(STEP_TIME * Math.sqrt(size), 2));
  const skeleton = new Skeleton(body).place(pose);
  const corners = body.links.flatMap(({ extent }, link) =>
    cornersOf(extent).map((position) => skeleton.locate(newVec3(), { link, position })),
  );
  const chest = Math.max(
    0,
    ...corners
      .filter(([, y, z]) => Math.abs(y) < reach.hipSideways * 1.5 && z > comHeight + 0.1 * size)
      .map(([x]) => x),
  );
  const robot = {
    ...body,
    name: description.name,
    size,
    height: extentOf(corners)[1][2],
    feet,
    sole: {
      length,
      width,
      ahead: sole.position[0],
      friction: frictionOf(description, feet.left.link),
    },
    ankleHeight,
    reach,
    lowestTorso: 0.45 * pose.position[2],
    payload: {
      size: [0.16 * size, 0.26 * size, 0.2 * size],
      position: [chest + 0.08 * size - pose.position[0], 0, comHeight + 0.22 * size - pose.position[2]],
    } as const,
    suits: { mass: rounded(mass, 4), comHeight, stepTime, stepWidth },
    standingPose: () => ({ position: pose.position.slice(), orientation: newQuat(), angles: pose.angles.slice() }),
    posing,
    order: description.order,
    fromBase: quat.conjugate(newQuat(), upright) as Quat,
    written: description.written,
  };
  if (!(mass >= 0.2 && mass <= 500 && comHeight >= 0.08 && comHeight <= 2)) {
    throw new InputError(
      `${robot.name} weighs ${rounded(mass)} kg with its CoM at ${comHeight} m; the limits are 0.2 to 500 kg and 0.08 to 2 m. Check the model's units`,
    );
  }
  if (deckScaleOf(robot) < 1) notes.push(froudeNote(robot));
  const knees = perSide((side) => legs[side].knee);
  return {
    ...robot,
    colliders: () => collidersOf(robot, knees),
    trunk,
    notes,
  };
}
