import { quat, vec3 } from "gl-matrix";
import type { DeckState } from "../deck/deck.ts";
import { fromYawPitchRoll, newVec3, turned } from "../math/vectors.ts";
import { BodySolver, newBodyTargets } from "../robots/BodySolver.ts";
import { SIDES, sideSign } from "../robots/sides.ts";
import type { Scenario } from "../scenario/schema.ts";
import type { World } from "./Plant.ts";

/** The solver takes small steps, and a deep crouch is far from the pose that it starts in. */
const PASSES = 3;

/** Stands the robot on both feet over the deck's origin, moving as one body with the deck and its start speed. */
export function stand(world: World, { robot, gait, start }: Scenario, deck: DeckState): void {
  const { ankleHeight, standingPose } = world.robot;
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
  const solver = new BodySolver(world.robot);
  for (let pass = 0; pass < PASSES; pass++) solver.solve(pose, targets, "left");
  const speed = turned(start.forwardSpeed, start.lateralSpeed, start.heading);
  const velocity = deck.velocityOf(newVec3(), newVec3());
  vec3.add(velocity, velocity, [speed.x, speed.y, 0]);
  world.place(pose, velocity, newVec3());
}
