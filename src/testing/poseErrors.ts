// Measures a whole walk's poses against what they must keep to, from the joint angles alone.
import { quat, vec3 } from "gl-matrix";
import { newQuat, newVec3 } from "../math/vectors.ts";
import type { Joint } from "../robots/body.ts";
import { DIGIT_BODY, frameOn, JOINTS, RODS } from "../robots/digit/body.ts";
import { ANKLE_HEIGHT, LEGS } from "../robots/digit/leg.ts";
import { Skeleton } from "../robots/Skeleton.ts";
import { otherSide } from "../robots/sides.ts";
import { startWalk, walkUntil } from "./walking.ts";

const FRAME = 1 / 60;
/** The poses on the two sides of a landing are this far from it, s. */
const MOMENT = 1e-7;

const skeleton = new Skeleton(DIGIT_BODY);
const touchesLimit = ({ low, high }: Joint, angle: number) => Math.min(angle - low, high - angle) < 1e-5;

/** The worst of each, in m or rad, over every step before the one that ends in a fall. */
export function poseErrors(input: unknown, duration: number) {
  const rehearsal = walkUntil(input, duration);
  const landings = rehearsal.steps.slice(0, rehearsal.fall ? -1 : undefined);
  const model = startWalk(input);
  const worst = {
    com: 0,
    rod: 0,
    supportAnkle: 0,
    supportTilt: 0,
    tiltAtLimit: 0,
    swingAnkle: 0,
    pastLimit: 0,
    linkJump: 0,
    steps: 0,
  };
  const note = (name: keyof typeof worst, error: number) => {
    worst[name] = Math.max(worst[name], error);
  };

  function measure(time: number) {
    model.advance(time);
    const { pose, deck, pendulum, gait, plan } = model.snapshot();
    const { targets } = plan;
    const { support, heading, index } = gait.state.present;
    const foothold = landings[index - 1]?.foothold ?? { x: 0, y: -firstOffset };
    skeleton.place(pose);
    const wanted = deck.toWorld(newVec3(), newVec3(foothold.x, foothold.y, 0));
    vec3.add(wanted, wanted, [pendulum.x.offset, pendulum.y.offset, targets.comHeight.value]);
    note("com", vec3.distance(skeleton.centreOfMass(newVec3()), wanted));

    const foot = skeleton.links[LEGS[support].foot];
    note("supportAnkle", vec3.distance(deck.toDeck(newVec3(), foot.position), [foothold.x, foothold.y, ANKLE_HEIGHT]));
    const sole = quat.multiply(newQuat(), foot.orientation, frameOn(`${support}-sole`).orientation);
    const flat = quat.rotateZ(newQuat(), deck.orientation, heading);
    const atLimit = JOINTS.some((joint, i) => joint.name.startsWith(support) && touchesLimit(joint, pose.angles[i]));
    note(atLimit ? "tiltAtLimit" : "supportTilt", 2 * Math.acos(Math.min(1, Math.abs(quat.dot(sole, flat)))));

    const [x, y] = [wanted[0] + targets.swingX.value, wanted[1] + targets.swingY.value];
    const swing = newVec3(x, y, deck.heightAt(x, y) + targets.swingHeight.value);
    vec3.scaleAndAdd(swing, swing, deck.normal, ANKLE_HEIGHT);
    note("swingAnkle", vec3.distance(skeleton.links[LEGS[otherSide(support)].foot].position, swing));

    for (const { from, to, length } of RODS) {
      note("rod", Math.abs(vec3.distance(skeleton.locate(newVec3(), from), skeleton.locate(newVec3(), to)) - length));
    }
    for (const [i, { low, high }] of JOINTS.entries())
      note("pastLimit", Math.max(low - pose.angles[i], pose.angles[i] - high));
    return skeleton.links.map(({ position }) => position.slice());
  }

  const firstOffset = model.snapshot().pendulum.y.offset;
  for (const { time, duration: stepTime } of landings) {
    for (let between = time - stepTime + FRAME; between < time - MOMENT; between += FRAME) measure(between);
    const before = measure(time - MOMENT);
    const after = measure(time + MOMENT);
    for (const [link, position] of before.entries()) note("linkJump", vec3.distance(position, after[link]));
    worst.steps++;
  }
  return worst;
}
