// How a run starts: the robot on both feet over the deck's origin, moving as one body with the deck and its start speed.
import { quat, vec3 } from "gl-matrix";
import { wFirst } from "../engine/xml.ts";
import { composed } from "../math/placements.ts";
import { fromYawPitchRoll, newQuat, newVec3, type Quat, turned, Z_AXIS } from "../math/vectors.ts";
import { clearanceOf } from "../measure/motion.ts";
import { BodySolver, newBodyTargets } from "../robots/BodySolver.ts";
import type { Pose } from "../robots/body.ts";
import { Skeleton } from "../robots/Skeleton.ts";
import { SIDES, sideSign } from "../robots/sides.ts";
import type { Scenario } from "../scenario/schema.ts";
import type { Timeline } from "../timeline/Timeline.ts";
import type { Plant } from "./Plant.ts";

/** The solver takes small steps, and a deep crouch is far from the pose that it starts in. */
const PASSES = 3;

function place({ multibody, rig, deck }: Plant, { position, orientation, angles }: Pose, start: Scenario["start"]) {
  const { qpos, qvel } = multibody.views;
  const base = quat.multiply(newQuat(), orientation, quat.conjugate(newQuat(), rig.base.toTorso)) as Quat;
  qpos.set([...position, ...wFirst(base)], rig.base.qpos);
  for (const [joint, at] of rig.joints.entries()) if (at.qpos >= 0) qpos[at.qpos] = angles[joint];
  const speed = turned(start.forwardSpeed, start.lateralSpeed, start.heading);
  const velocity = deck.velocityOf(newVec3(), newVec3());
  qvel.fill(0).set(vec3.add(velocity, velocity, [speed.x, speed.y, 0]), rig.base.dof);
}

/** With the CoM's height, the step's width and the lean that the scenario asks for. */
export function standToStep(plant: Plant, timeline: Timeline): void {
  const { robot, gait, start } = timeline.scenario;
  const { ankleHeight, standingPose } = timeline.robot;
  const deck = plant.deck.at(timeline.epoch(0).deck, 0);
  const targets = newBodyTargets();
  for (const side of SIDES) {
    const { x, y } = turned(-start.lean, (sideSign(side) * gait.stepWidth) / 2, start.heading);
    deck.toWorld(targets.feet[side].position, newVec3(x, y, ankleHeight));
    quat.rotateZ(targets.feet[side].orientation, deck.orientation, start.heading);
  }
  vec3.lerp(targets.com, targets.feet.left.position, targets.feet.right.position, 0.5);
  const lean = turned(start.lean, 0, start.heading);
  vec3.add(targets.com, targets.com, [lean.x, lean.y, 0]);
  targets.com[2] = targets.feet.left.position[2] - ankleHeight + robot.comHeight;
  fromYawPitchRoll(targets.trunk, start.heading, 0, 0);

  const pose = standingPose();
  vec3.add(pose.position, pose.position, deck.position);
  const solver = new BodySolver(timeline.robot);
  for (let pass = 0; pass < PASSES; pass++) solver.solve(pose, targets, "left");
  place(plant, pose, start);
}

/** Square to the deck with those angles, or in the model's own stance, and with its lower sole just down. */
export function standAtRest(plant: Plant, timeline: Timeline, rest?: ArrayLike<number>): void {
  const { robot, scenario } = timeline;
  const deck = plant.deck.at(timeline.epoch(0).deck, 0);
  const pose = robot.standingPose();
  if (robot.written) {
    // Its ball and sliding joints are no part of a pose.
    plant.multibody.views.qpos.set(robot.written.posture, plant.rig.base.qpos + 7);
    plant.truth.readPose(pose, 0);
  }
  pose.angles.set(rest ?? []);
  vec3.zero(pose.position);
  fromYawPitchRoll(pose.orientation, scenario.start.heading, 0, 0);
  const { links } = new Skeleton(robot).place(pose);
  const clearances = SIDES.map((side) => {
    const sole = composed(links[robot.feet[side].link], robot.feet[side].sole);
    return clearanceOf(robot, sole.orientation, sole.position[2], Z_AXIS);
  });
  deck.toWorld(pose.position, newVec3(0, 0, -Math.min(...clearances)));
  quat.multiply(pose.orientation, deck.orientation, pose.orientation);
  place(plant, pose, scenario.start);
}
