import { vec3 } from "gl-matrix";
import { expect, test } from "vitest";
import { newVec3 } from "../../math/vectors.ts";
import { BodySolver, newBodyTargets } from "../BodySolver.ts";
import { Skeleton } from "../Skeleton.ts";
import { SIDES, sideSign } from "../sides.ts";
import { DIGIT_BODY, frameOn, JOINTS, LINKS, RODS } from "./body.ts";
import { DIGIT } from "./digit.ts";
import { LEGS } from "./leg.ts";
import { standingPose } from "./pose.ts";

const massOf = (parts) => parts.reduce((sum, part) => sum + part.mass, 0);

function zeroPose() {
  const pose = standingPose();
  pose.position.fill(0);
  pose.angles.fill(0);
  return pose;
}

function stanceTargets() {
  const targets = newBodyTargets();
  targets.com.set([0, 0, 0.9]);
  for (const side of SIDES) targets.feet[side].position.set([0, 0.1 * sideSign(side), 0.063]);
  return targets;
}

test("Digit has 20 motors, 4 springs, 6 passive joints and 6 rods, and its measured mass", () => {
  const count = (kind) => JOINTS.filter((joint) => joint.kind === kind).length;
  expect([count("motor"), count("spring"), count("passive"), RODS.length]).toEqual([20, 4, 6, 6]);
  expect(massOf(LINKS)).toBeCloseTo(47.23, 2);
  expect(massOf(RODS)).toBeCloseTo(0.7, 2);
});

test("with every angle at zero, the sole is where Digit's own model has it and the rods fit", () => {
  const skeleton = new Skeleton(DIGIT_BODY).place(zeroPose());
  const at = (point) => skeleton.locate(newVec3(), point);
  expect(vec3.distance(at(frameOn("left-sole")), [0.07267, 0.42536, -0.85018])).toBeLessThan(1e-5);
  for (const { from, to, length } of RODS) expect(vec3.distance(at(from), at(to))).toBeCloseTo(length, 4);
});

test("standing, the ankles are 0.2 m apart under a CoM that is 0.9 m up", () => {
  const skeleton = new Skeleton(DIGIT_BODY).place(standingPose());
  for (const side of SIDES) {
    expect(vec3.distance(skeleton.links[LEGS[side].foot].position, [0, 0.1 * sideSign(side), 0.063])).toBeLessThan(
      5e-4,
    );
  }
  const com = newVec3();
  for (const [link, { com: position, mass }] of LINKS.entries()) {
    vec3.scaleAndAdd(com, com, skeleton.locate(newVec3(), { link, position }), mass / massOf(LINKS));
  }
  expect(vec3.distance(com, [0, 0, 0.9])).toBeLessThan(5e-4);
});

test("from straight hips, the solver finds the measured standing angles", () => {
  const standing = standingPose();
  const targets = stanceTargets();
  new Skeleton(DIGIT_BODY).place(standing).centreOfMass(targets.com);
  const pose = standingPose();
  for (const { hipRoll, toeRoll } of Object.values(LEGS)) pose.angles.fill(0, hipRoll, toeRoll + 1);
  new BodySolver(DIGIT).solve(pose, targets, "left");
  for (const [i, { name }] of JOINTS.entries()) expect(pose.angles[i], name).toBeCloseTo(standing.angles[i], 2);
});

test("a foot that is out of reach stretches the leg to 0.97 m, and the leg then holds still", () => {
  const solver = new BodySolver(DIGIT);
  const pose = standingPose();
  const targets = stanceTargets();
  targets.feet.right.position.set([0.8, -0.3, 0.063]);
  for (let i = 0; i < 5; i++) solver.solve(pose, targets, "left");
  const stretched = pose.angles.slice();
  solver.solve(pose, targets, "left");
  const { links } = solver.skeleton;
  expect(vec3.distance(links[LEGS.right.hipPitch + 1].position, links[LEGS.right.foot].position)).toBeCloseTo(
    DIGIT.reach.leg,
    2,
  );
  expect(vec3.distance(links[LEGS.left.foot].position, targets.feet.left.position)).toBeLessThan(1e-4);
  for (const [i, { name }] of JOINTS.entries()) expect(pose.angles[i], name).toBeCloseTo(stretched[i], 2);
});
