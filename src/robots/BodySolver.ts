// Whole-body inverse kinematics: the torso moves until the CoM of all links and rods is on its target,
// while each leg keeps its foot in place.
import { quat, vec3 } from "gl-matrix";
import { newPlacement, newQuat, newVec3, type Placement, type Quat, type Vec3 } from "../math/vectors.ts";
import type { Body, Pose } from "./body.ts";
import type { LegSolver, Robot } from "./robot.ts";
import { Skeleton } from "./Skeleton.ts";
import type { Side } from "./sides.ts";
import { otherSide, perSide, SIDES } from "./sides.ts";

/** All in the world. A foot's position is its ankle's, and its orientation its sole's. */
export interface BodyTargets {
  com: Vec3;
  trunk: Quat;
  feet: Record<Side, Placement>;
}

export const newBodyTargets = (): BodyTargets => ({
  com: newVec3(),
  trunk: newQuat(),
  feet: { left: newPlacement(), right: newPlacement() },
});

const TOLERANCE = 2e-5;
/** A foot that misses by this much more than the torso has yet to move, m, will not get there. */
const HOPELESS = 1e-3;
const MAX_ITERATIONS = 10;

const miss = newVec3();

export class BodySolver {
  readonly skeleton: Skeleton;
  private readonly legs: Record<Side, LegSolver>;

  constructor(private readonly robot: Body & Pick<Robot, "feet" | "posing">) {
    this.skeleton = new Skeleton(robot);
    this.legs = perSide(robot.posing.newLegSolver);
  }

  /** Moves `pose`, which should be near already, onto the targets. Out of reach, the support foot wins over the CoM,
   * or with `giveUp` it stops as soon as that is plain. */
  solve(pose: Pose, targets: BodyTargets, support: Side, giveUp = false): void {
    const { skeleton } = this;
    quat.copy(pose.orientation, targets.trunk);
    for (let i = 1; ; i++) {
      this.placeOnFeet(pose, targets, support);
      vec3.subtract(miss, targets.com, skeleton.centreOfMass(miss));
      if (vec3.length(miss) < TOLERANCE || i === MAX_ITERATIONS) break;
      if (giveUp && i > 1 && this.footMiss(targets) > HOPELESS + 3 * vec3.length(miss)) return;
      vec3.scaleAndAdd(pose.position, pose.position, miss, 1 / this.robot.posing.comShare);
    }
    vec3.subtract(miss, targets.feet[support].position, skeleton.links[this.robot.feet[support].link].position);
    if (vec3.length(miss) > TOLERANCE) {
      vec3.add(pose.position, pose.position, miss);
      this.placeOnFeet(pose, targets, support);
    }
  }

  private footMiss({ feet }: BodyTargets): number {
    const { links } = this.skeleton;
    return Math.max(
      ...SIDES.map((side) => vec3.distance(feet[side].position, links[this.robot.feet[side].link].position)),
    );
  }

  private placeOnFeet(pose: Pose, { feet }: BodyTargets, support: Side): void {
    const swing = otherSide(support);
    this.skeleton.place(pose);
    this.legs[support].solve(this.skeleton, pose.angles, feet[support]);
    this.legs[swing].solve(this.skeleton, pose.angles, feet[swing]);
  }
}
