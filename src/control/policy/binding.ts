// A description, fitted to one robot: its names become places, and each of its numbers a list of the right length.
import { median } from "../../math/scalars.ts";
import type { Robot } from "../../robots/robot.ts";
import { InputError, nearest, quote } from "../../scenario/errors.ts";
import { agesOf, type PolicyDescription, type Term, widthOf } from "./description.ts";

type Bounds = [least: number[], most: number[]];

export interface BoundTerm extends Pick<Term, "term" | "frequency" | "offsets" | "input"> {
  width: number;
  ages: number[];
  scale: number[];
  clip: Bounds;
}

export interface Binding {
  /** For each of the network's joints, its place among the robot's. The next three are in that order too. */
  joints: number[];
  actionScale: number[];
  actionOffset: number[];
  targetClip: Bounds;
  /** In the robot's order. A joint that the policy leaves alone is held at rest, with its middling gains. */
  rest: Float64Array;
  gains: { stiffness: Float64Array; damping: Float64Array } | null;
  terms: BoundTerm[];
}

/** One number for all, or a list with one for each. */
export function spread(name: string, value: number | readonly number[], count: number): number[] {
  if (typeof value === "number") return Array(count).fill(value);
  if (value.length !== count) throw new InputError(`${name} has ${value.length} numbers, and needs one, or ${count}`);
  return [...value];
}

const boundsOf = (name: string, clip: Term["clip"], count: number): Bounds => [
  spread(name, clip?.[0] ?? -Infinity, count),
  spread(name, clip?.[1] ?? Infinity, count),
];

function jointsOf({ joints }: PolicyDescription, robot: Robot, driven: readonly number[]): number[] {
  const names = driven.map((joint) => robot.joints[joint].name);
  if (names.length === 0) throw new InputError(`${robot.name}'s model has no motors or position servos`);
  const places = (joints ?? [...names.keys()]).map((joint) => {
    const place = typeof joint === "number" ? joint : names.indexOf(joint);
    if (place in driven) return driven[place];
    throw new InputError(
      typeof joint === "number"
        ? `joints names motor ${joint}, and ${robot.name} has only ${names.length}`
        : `${robot.name} has no driven joint ${quote(joint)}; the nearest is ${quote(nearest(joint, names).word)}`,
    );
  });
  const twice = places.find((joint, i) => places.indexOf(joint) !== i);
  if (twice !== undefined) throw new InputError(`joints names ${quote(robot.joints[twice].name)} twice`);
  return places;
}

/** In the robot's order: a keyframe's angles, or else the model's own stance. */
export function anglesIn(robot: Robot, keyframe?: string): Float64Array {
  const { angles } = robot.standingPose();
  const { keyframes = {}, posture = [] } = robot.written ?? {};
  if (keyframe !== undefined && !Object.hasOwn(keyframes, keyframe))
    throw new InputError(
      `rest is ${quote(keyframe)}, but ${robot.name} has no such keyframe; it has ${Object.keys(keyframes).map(quote).join(", ") || "none"}`,
    );
  for (const [i, angle] of (keyframe === undefined ? posture : keyframes[keyframe]).entries())
    if (robot.order[i] >= 0) angles[robot.order[i]] = angle;
  return angles;
}

export function bind(description: PolicyDescription, robot: Robot, driven: readonly number[]): Binding {
  const { rest: given, stiffness, damping, observations, actionScale, actionOffset, targetClip } = description;
  const joints = jointsOf(description, robot, driven);
  const count = joints.length;
  const placed = (all: Float64Array, values: number[]) => {
    for (const [i, joint] of joints.entries()) all[joint] = values[i];
    return all;
  };
  const rest = anglesIn(robot, typeof given === "string" ? given : undefined);
  if (given !== undefined && typeof given !== "string") placed(rest, spread("rest", given, count));
  const gainOf = (name: string, gain: number | number[] = 0) => {
    const values = spread(name, gain, count);
    return placed(
      rest.map(() => median(values)),
      values,
    );
  };
  return {
    joints,
    rest,
    actionScale: spread("actionScale", actionScale, count),
    actionOffset: spread("actionOffset", actionOffset ?? joints.map((joint) => rest[joint]), count),
    targetClip: boundsOf("targetClip", targetClip, count),
    gains:
      stiffness === undefined
        ? null
        : { stiffness: gainOf("stiffness", stiffness), damping: gainOf("damping", damping) },
    terms: observations.map((term) => {
      const width = widthOf(term, count);
      const scale = spread(`The scale of ${term.term}`, term.scale, width);
      return {
        ...term,
        width,
        ages: agesOf(term),
        scale,
        clip: boundsOf(`The clip of ${term.term}`, term.clip, width),
      };
    }),
  };
}
