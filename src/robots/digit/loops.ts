// Closing a loop: one end of a rod swings on a circle about a hinge, the other is fixed, and the hinge
// angle is where that circle meets the sphere of the rod's length. There are two such angles; the
// mechanism stays on the branch that it was assembled on.
import { vec3 } from "gl-matrix";
import { wrapAngle } from "../../math/scalars.ts";
import { newVec3, Z_AXIS } from "../../math/vectors.ts";
import type { LinkPoint, Rod } from "../body.ts";
import { Skeleton } from "../Skeleton.ts";
import { DIGIT_BODY, JOINTS } from "./body.ts";
import { standingPose } from "./pose.ts";

const axis = newVec3();
const crank = newVec3();
const fromAnchor = newVec3();
const tangent = newVec3();

export class Loop {
  private readonly moving: LinkPoint;
  private readonly anchor: LinkPoint;
  private readonly branch: number;

  /** `joint` carries one end of the rod, on its own link or on a rigid child. */
  constructor(
    readonly joint: number,
    private readonly rod: Rod,
    movingEnd: "from" | "to",
  ) {
    this.moving = rod[movingEnd];
    this.anchor = movingEnd === "from" ? rod.to : rod.from;
    this.branch = Math.sign(this.stretchRate(new Skeleton(DIGIT_BODY).place(standingPose()), joint));
  }

  /** Turns the joint so that the rod has its length, and returns the angle: NaN if the rod cannot reach. */
  close(skeleton: Skeleton): number {
    this.place(skeleton, 0);
    this.measure(skeleton, this.joint);
    const axial = vec3.dot(fromAnchor, axis) * vec3.dot(crank, axis);
    const cosPart = vec3.dot(fromAnchor, crank) - axial;
    const sinPart = vec3.dot(fromAnchor, tangent);
    const needed = (this.rod.length ** 2 - vec3.squaredLength(fromAnchor) - vec3.squaredLength(crank)) / 2 - axial;
    const spread = Math.acos(needed / Math.sqrt(cosPart * cosPart + sinPart * sinPart));
    const angle = wrapAngle(Math.atan2(sinPart, cosPart) - this.branch * spread);
    this.place(skeleton, angle);
    return angle;
  }

  /** How far this loop's joint turns per radian of `driver`, a joint between it and the rod's anchor. */
  gearRatio(skeleton: Skeleton, driver: number): number {
    return -this.stretchRate(skeleton, driver) / this.stretchRate(skeleton, this.joint);
  }

  /** The rate of half the squared distance between the rod's ends, per radian of `joint`. */
  private stretchRate(skeleton: Skeleton, joint: number): number {
    this.measure(skeleton, joint);
    return vec3.dot(fromAnchor, tangent);
  }

  private measure(skeleton: Skeleton, joint: number): void {
    const hinge = skeleton.links[joint + 1];
    vec3.scale(axis, vec3.transformQuat(axis, Z_AXIS, hinge.orientation), JOINTS[joint].direction);
    vec3.subtract(crank, skeleton.locate(crank, this.moving), hinge.position);
    vec3.subtract(fromAnchor, hinge.position, skeleton.locate(fromAnchor, this.anchor));
    vec3.cross(tangent, axis, crank);
  }

  private place(skeleton: Skeleton, angle: number): void {
    skeleton.placeLink(this.joint + 1, angle);
    if (this.moving.link !== this.joint + 1) skeleton.placeLink(this.moving.link, 0);
  }
}
