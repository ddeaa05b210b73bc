// Why a robot may fall in full physics, as far as its stance shows.

import { vec3 } from "gl-matrix";
import { GRAVITY } from "../../math/scalars.ts";
import { newVec3, Z_AXIS } from "../../math/vectors.ts";
import type { Body, Pose } from "../body.ts";
import { leastTorqueOf, loadOf } from "../body.ts";
import { Skeleton } from "../Skeleton.ts";
import type { Description } from "./description.ts";
import type { FoundLeg } from "./legs.ts";
import { someOf } from "./names.ts";
import { SPARE_TRAVEL, travelOf } from "./posture.ts";

/** Past this share of a motor's torque, nothing is left for stepping. */
const MOST_LOAD = 0.9;
/** What a URDF's link is given in place of none, kg, and a little more. */
const MASSLESS = 1e-5;

/** The torque that each joint of that leg gives with the whole weight on its passive ankle, N·m. */
function holdingTorques(body: Body, { foot }: FoundLeg, pose: Pose): number[] {
  const skeleton = new Skeleton(body).place(pose);
  const ankle = skeleton.links[foot.link].position;
  const force = vec3.subtract(newVec3(), skeleton.centreOfMass(newVec3()), ankle);
  vec3.scale(force, force, (body.mass * GRAVITY) / force[2]);
  return foot.joints.map((joint) => {
    const { position, orientation } = skeleton.links[joint + 1];
    const moment = vec3.cross(newVec3(), vec3.subtract(newVec3(), ankle, position), force);
    return -vec3.dot(moment, vec3.transformQuat(newVec3(), Z_AXIS, orientation));
  });
}

export function shortfallsOf(body: Body, legs: FoundLeg[], pose: Pose, massless: string[]): string[] {
  const short = (value: number) => Number(Math.abs(value).toPrecision(2));
  const weak = legs.flatMap((leg) =>
    holdingTorques(body, leg, pose).flatMap((torque, i) => {
      const joint = body.joints[leg.foot.joints[i]];
      const limit = torque > 0 ? joint.maxTorque : leastTorqueOf(joint);
      const part = leg.foot.joints[i] < leg.knee ? "hips" : "knees";
      const text = `${joint.name} needs ${short(torque)} N·m and has ${short(limit)}`;
      return joint.kind === "motor" && loadOf(joint, torque) > MOST_LOAD ? { part, text } : [];
    }),
  );
  const tight = legs
    .flatMap(({ foot }) => foot.joints)
    .filter((joint) => body.joints[joint].kind === "motor")
    .map((joint) => ({ name: body.joints[joint].name, travel: travelOf(body.joints[joint], pose.angles[joint]) }))
    .filter(({ travel }) => travel < SPARE_TRAVEL);
  return [
    weak.length > 0 &&
      `Its ${[...new Set(weak.map(({ part }) => part))].join(" and ")} cannot hold it on one leg and still step, so it may fall in full physics: ${someOf(weak.map(({ text }) => text))}.`,
    tight.length > 0 &&
      `These joints stand near their stops, and may reach them as it walks: ${someOf(tight.map(({ name, travel }) => `${name} (${travel.toFixed(2)} rad)`))}.`,
    massless.length > 0 &&
      `These links move but have no mass, which full physics bears only where other links make up for it: ${someOf(massless)}.`,
  ].filter((note) => note !== false);
}

/** A link between two hinges of one body is not one of the model's own, and is named after its joint. */
export const masslessIn = ({ links, joints }: Description): string[] =>
  links
    .filter(({ mass, name }, link) => link > 0 && mass < MASSLESS && !name.startsWith(joints[link - 1].name))
    .map(({ name }) => name);
