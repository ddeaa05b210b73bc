// Inverse kinematics of one leg, with the torso given and the leaf springs rigid. The three hip joints and
// the knee put the ankle in place and aim the leg's plane; the toe joints and all three loops then follow
// in closed form. Joint limits win over the target: first the foot's tilt gives way, then its position.
import { quat, vec3 } from "gl-matrix";
import { solveInPlace } from "../../math/linear.ts";
import { clamp, wrapAngle } from "../../math/scalars.ts";
import { newQuat, newVec3, type Placement, type Vec3, Z_AXIS } from "../../math/vectors.ts";
import { Skeleton } from "../Skeleton.ts";
import type { Side } from "../sides.ts";
import { DIGIT_BODY, frameOn, JOINTS } from "./body.ts";
import { LEGS, type Leg } from "./leg.ts";
import { Loop } from "./loops.ts";
import { standingPose } from "./pose.ts";

const SIZE = 4;
const MAX_ITERATIONS = 12;
/** A Newton step below this, rad, leaves an error of about its square. */
const SETTLED = 3e-4;
const MAX_TURN = 0.3;
/** Metres of ankle error that one radian of the foot's heading is worth, once a limit forces a choice. */
const HEADING_WEIGHT = 0.003;
const BISECTIONS = 24;
/** The least damping. It gives a blocked joint no step. */
const RIDGE = 1e-12;

const within = (joint: number, angle: number) => angle >= JOINTS[joint].low && angle <= JOINTS[joint].high;
const limited = (joint: number, angle: number) => clamp(angle, JOINTS[joint].low, JOINTS[joint].high);

/** The largest share from 0 to 1 that `allowed` accepts. It accepts 0, and is last called with the answer. */
function largestShare(allowed: (share: number) => boolean): number {
  let good = 0;
  for (let step = 0.5, i = 0; i < BISECTIONS; i++, step /= 2) if (allowed(good + step)) good += step;
  allowed(good);
  return good;
}

const footOrientation = newQuat();
const relative = newQuat();
const rollAxis = newVec3();
const planeNormal = newVec3();
const axis = newVec3();
const lever = newVec3();
const column = newVec3();
const jacobian = new Float64Array(SIZE * SIZE);
const normal = new Float64Array(SIZE * SIZE);
const error = new Float64Array(SIZE);
const step = new Float64Array(SIZE);

export class DigitLegSolver {
  private readonly leg: Leg;
  private readonly driven: readonly number[];
  private readonly low: readonly number[];
  private readonly high: readonly number[];
  private readonly soleToFoot = newQuat();
  private readonly achilles: Loop;
  private readonly toeA: Loop;
  private readonly toeB: Loop;

  constructor(side: Side) {
    const leg = LEGS[side];
    this.leg = leg;
    this.achilles = new Loop(leg.tarsus, leg.achillesRod, "to");
    this.toeA = new Loop(leg.toeA, leg.toeARod, "from");
    this.toeB = new Loop(leg.toeB, leg.toeBRod, "from");
    quat.conjugate(this.soleToFoot, frameOn(`${side}-sole`).orientation);
    const hip = [leg.hipRoll, leg.hipYaw, leg.hipPitch];
    this.driven = [...hip, leg.knee];
    this.low = [...hip.map((joint) => JOINTS[joint].low), this.kneeLimit(JOINTS[leg.knee].low)];
    this.high = [...hip.map((joint) => JOINTS[joint].high), this.kneeLimit(JOINTS[leg.knee].high)];
  }

  /** Moves `angles` from their present values to put the ankle at `target.position`, with the sole turned as `target` is. */
  solve(skeleton: Skeleton, angles: Float64Array, target: Placement): void {
    quat.multiply(footOrientation, target.orientation, this.soleToFoot);
    vec3.transformQuat(rollAxis, Z_AXIS, footOrientation);
    this.placeDownToAnkle(skeleton, angles);
    for (let i = 0; i < MAX_ITERATIONS; i++) {
      this.linearise(skeleton, target.position);
      const turned = this.newtonStep(angles);
      this.placeDownToAnkle(skeleton, angles);
      if (turned < SETTLED) break;
    }
    this.turnFoot(skeleton, angles);
  }

  /** The tarsus follows the knee, and meets its own limit first. */
  private kneeLimit(ownLimit: number): number {
    const { knee, shin, tarsus } = this.leg;
    const skeleton = new Skeleton(DIGIT_BODY).place(standingPose());
    const share = largestShare((share) => {
      skeleton.placeLink(knee + 1, share * ownLimit);
      skeleton.placeLink(shin + 1, 0);
      return within(tarsus, this.achilles.close(skeleton));
    });
    return share * ownLimit;
  }

  private placeDownToAnkle(skeleton: Skeleton, angles: Float64Array): void {
    for (const joint of this.driven) skeleton.placeLink(joint + 1, angles[joint]);
    skeleton.placeLink(this.leg.shin + 1, 0);
    angles[this.leg.tarsus] = this.achilles.close(skeleton);
    skeleton.placeLink(this.leg.toePitch + 1, 0);
  }

  /** Rows: the ankle's x, y, z, and the foot's roll axis leaving the leg's plane. Columns: the driven joints. */
  private linearise(skeleton: Skeleton, ankleTarget: Vec3): void {
    const { knee, tarsus, toePitch } = this.leg;
    const ankle = skeleton.links[toePitch + 1].position;
    vec3.transformQuat(planeNormal, Z_AXIS, skeleton.links[knee + 1].orientation);
    vec3.subtract(error, ankleTarget, ankle);
    error[3] = -HEADING_WEIGHT * vec3.dot(planeNormal, rollAxis);
    for (let i = 0; i < SIZE; i++) {
      const joint = this.driven[i];
      const hinge = skeleton.links[joint + 1];
      vec3.scale(axis, vec3.transformQuat(axis, Z_AXIS, hinge.orientation), JOINTS[joint].direction);
      vec3.subtract(lever, ankle, hinge.position);
      if (joint === knee) {
        vec3.subtract(column, ankle, skeleton.links[tarsus + 1].position);
        vec3.scaleAndAdd(lever, lever, column, this.achilles.gearRatio(skeleton, knee));
      }
      vec3.cross(column, axis, lever);
      for (let row = 0; row < 3; row++) jacobian[row * SIZE + i] = column[row];
      jacobian[3 * SIZE + i] = HEADING_WEIGHT * vec3.dot(vec3.cross(column, axis, planeNormal), rollAxis);
    }
  }

  /** One least-squares step, taken again without any joint that it would press into a limit. Returns its size. */
  private newtonStep(angles: Float64Array): number {
    for (let attempt = 0, blocked = true; blocked && attempt <= SIZE; attempt++) {
      // Against a limit the error stays, and an undamped step would spin the leg about its own length.
      solveLeastSquares(attempt === 0 ? RIDGE : RIDGE + vec3.length(error));
      blocked = false;
      for (let i = 0; i < SIZE && !blocked; i++) {
        const angle = angles[this.driven[i]];
        blocked = (angle <= this.low[i] && step[i] < 0) || (angle >= this.high[i] && step[i] > 0);
        if (blocked) for (let row = 0; row < SIZE; row++) jacobian[row * SIZE + i] = 0;
      }
    }
    const largest = Math.max(Math.abs(step[0]), Math.abs(step[1]), Math.abs(step[2]), Math.abs(step[3]));
    const scale = largest > MAX_TURN ? MAX_TURN / largest : 1;
    for (let i = 0; i < SIZE; i++) {
      angles[this.driven[i]] = clamp(angles[this.driven[i]] + scale * step[i], this.low[i], this.high[i]);
    }
    return largest;
  }

  private turnFoot(skeleton: Skeleton, angles: Float64Array): void {
    const { toePitch, toeRoll } = this.leg;
    quat.conjugate(relative, skeleton.links[toePitch + 1].orientation);
    vec3.transformQuat(axis, rollAxis, relative);
    const pitch = limited(toePitch, Math.atan2(axis[1], axis[0]));
    skeleton.placeLink(toePitch + 1, pitch);
    skeleton.placeLink(toeRoll + 1, 0);
    quat.multiply(relative, quat.conjugate(relative, skeleton.links[toeRoll + 1].orientation), footOrientation);
    const roll = limited(toeRoll, wrapAngle(2 * Math.atan2(relative[2], relative[3])));
    if (!this.placeFoot(skeleton, angles, pitch, roll)) {
      largestShare((share) => this.placeFoot(skeleton, angles, share * pitch, share * roll));
    }
  }

  /** False if the toe motors cannot turn far enough for these angles. */
  private placeFoot(skeleton: Skeleton, angles: Float64Array, pitch: number, roll: number): boolean {
    const { toePitch, toeRoll, toeA, toeB } = this.leg;
    angles[toePitch] = pitch;
    angles[toeRoll] = roll;
    skeleton.placeLink(toePitch + 1, pitch);
    skeleton.placeLink(toeRoll + 1, roll);
    angles[toeA] = this.toeA.close(skeleton);
    angles[toeB] = this.toeB.close(skeleton);
    return within(toeA, angles[toeA]) && within(toeB, angles[toeB]);
  }
}

/** `step` from the normal equations of `jacobian` and `error`. */
function solveLeastSquares(damping: number): void {
  for (let i = 0; i < SIZE; i++) {
    step[i] = 0;
    for (let row = 0; row < SIZE; row++) step[i] += jacobian[row * SIZE + i] * error[row];
    for (let j = 0; j <= i; j++) {
      let sum = i === j ? damping : 0;
      for (let row = 0; row < SIZE; row++) sum += jacobian[row * SIZE + i] * jacobian[row * SIZE + j];
      normal[i * SIZE + j] = normal[j * SIZE + i] = sum;
    }
  }
  solveInPlace(normal, step, SIZE);
}
