// What both trackers are asked for at one tick: 32 equations in the 32 velocities of the rigid-spring robot.
//
//     18 outputs       the CoM's height, the trunk's orientation, the swing foot's place and orientation, the arms
//     12 constraints   the support foot moves with the deck, and the six rods keep their lengths
//      2 free rows     the support ankle's pitch and roll, which no motor drives
//
// Horizontal outputs are along and across the step's heading. An orientation's error is a rotation vector.
// The deck's motion here is the true one, as a sensor in the support foot would give it.
import { quat, vec3 } from "gl-matrix";
import type { DeckState } from "../deck/deck.ts";
import type { Sample } from "../deck/motion.ts";
import type { Step } from "../gait/step.ts";
import type { Targets } from "../gait/targets.ts";
import { LuSolver } from "../math/lu.ts";
import { newQuat, newVec3, type Quat, type Vec3, Z_AXIS } from "../math/vectors.ts";
import { frameOn, JOINTS, RODS } from "../robots/digit/body.ts";
import { ANKLE_HEIGHT, LEGS } from "../robots/digit/leg.ts";
import { standingPose } from "../robots/digit/pose.ts";
import type { Side } from "../robots/sides.ts";
import { otherSide } from "../robots/sides.ts";
import type { Estimate } from "./estimate.ts";
import { BASE_DOFS } from "./layout.ts";
import { Rows } from "./rows.ts";

/** The first row of each group. Threes are x, y, z, or roll, pitch, yaw. */
export const ROW = { height: 0, trunk: 1, swing: 4, swingTurn: 7, arms: 10, support: 18, rods: 24, ankle: 30 } as const;
export const OUTPUTS = 18;
export const EQUATIONS = 32;

export const ARM_JOINTS = JOINTS.flatMap(({ name }, joint) => (/shoulder|elbow/.test(name) ? joint : []));
const STANDING = standingPose().angles;
const SOLES = { left: frameOn("left-sole").orientation, right: frameOn("right-sole").orientation };

const point = newVec3();
const other = newVec3();
const onDeck = newVec3();
const direction = newVec3();
const miss = newVec3();
const rate = newVec3();
const acceleration = newVec3();
const term = newVec3();
const actual = newQuat();
const wanted = newQuat();

export class Task {
  support: Side = "left";
  readonly rows: Rows;
  /** h: each output less its target, and the rate of that. */
  readonly errors = new Float64Array(OUTPUTS);
  readonly errorRates = new Float64Array(OUTPUTS);
  /** What each row's rate and acceleration would be with no error. Zero for the free rows. */
  readonly rates = new Float64Array(EQUATIONS);
  readonly accelerations = new Float64Array(EQUATIONS);
  private readonly axes = [newVec3(), newVec3(), Z_AXIS];
  private readonly solver = new LuSolver(EQUATIONS);
  private readonly solution = new Float64Array(EQUATIONS);
  /** The velocities that are solved for. Those farthest from the base come first, which keeps the factors sparse. */
  private readonly unknowns: Int32Array;

  constructor(readonly estimate: Estimate) {
    const joints = [...estimate.world.layout.dofOf].filter((_, joint) => JOINTS[joint].kind !== "spring");
    this.unknowns = Int32Array.from([...Array(BASE_DOFS).keys(), ...joints]).reverse();
    this.rows = new Rows(estimate, EQUATIONS);
  }

  /** Writes the equations for the present state. */
  update({ support, heading }: Step, targets: Targets, deck: DeckState): void {
    const { rows, axes, errorRates, rates } = this;
    this.support = support;
    axes[0][0] = axes[1][1] = Math.cos(heading);
    axes[0][1] = Math.sin(heading);
    axes[1][0] = -axes[0][1];
    rows.clear();
    this.holdHeight(targets.comHeight);
    this.turnTrunk(targets.trunkYaw);
    this.placeSwingFoot(targets, deck);
    this.turnSwingFoot(targets.swingYaw, deck);
    this.holdArms();
    this.rideDeck(deck);
    this.keepRods();
    rows.addJoint(ROW.ankle, LEGS[support].toePitch);
    rows.addJoint(ROW.ankle + 1, LEGS[support].toeRoll);
    for (let row = 0; row < OUTPUTS; row++) errorRates[row] = rows.rateOf(row) - rates[row];
  }

  /** Call it once after `update`, before `solve`. */
  factor(): void {
    const { jacobian, width } = this.rows;
    const { solver, unknowns } = this;
    for (let row = 0; row < EQUATIONS; row++) {
      for (let i = 0; i < EQUATIONS; i++) solver.matrix[row * EQUATIONS + i] = jacobian[row * width + unknowns[i]];
    }
    solver.factor();
  }

  /** The x with J x = `values`, by velocity index. The springs' entries are not written. */
  solve(out: Float64Array, values: Float64Array): void {
    this.solver.solve(this.solution, values);
    for (let i = 0; i < EQUATIONS; i++) out[this.unknowns[i]] = this.solution[i];
  }

  /** The orientation of a sole in the world: x forward and z up. */
  soleOrientation(out: Quat, side: Side): Quat {
    quat.multiply(out, this.estimate.orientationOf(out, LEGS[side].foot), SOLES[side]);
    return out;
  }

  private holdHeight(target: Sample): void {
    const { estimate, rows } = this;
    const { foot } = LEGS[this.support];
    estimate.positionOf(point, foot);
    rows.addCom(ROW.height, Z_AXIS, 1);
    rows.addPoint(ROW.height, foot, point, Z_AXIS, -1);
    this.errors[ROW.height] = estimate.com[2] - point[2] + ANKLE_HEIGHT - target.value;
    this.rates[ROW.height] = target.rate;
    this.accelerations[ROW.height] = target.acceleration;
  }

  private turnTrunk(yaw: Sample): void {
    quat.rotateZ(wanted, quat.identity(wanted), yaw.value);
    this.estimate.orientationOf(actual, 0);
    rate[0] = rate[1] = acceleration[0] = acceleration[1] = 0;
    rate[2] = yaw.rate;
    acceleration[2] = yaw.acceleration;
    this.turn(ROW.trunk, 0);
  }

  private turnSwingFoot(yaw: Sample, deck: DeckState): void {
    const swing = otherSide(this.support);
    quat.rotateZ(wanted, deck.orientation, yaw.value);
    this.soleOrientation(actual, swing);
    for (let i = 0; i < 3; i++) {
      rate[i] = deck.spin[i] + deck.normal[i] * yaw.rate;
      acceleration[i] = deck.spinRate[i] + deck.normal[i] * yaw.acceleration;
    }
    this.turn(ROW.swingTurn, LEGS[swing].foot);
  }

  /** Three rows that take a link from `actual` to `wanted`, which spins at `rate` and `acceleration`. */
  private turn(first: number, link: number): void {
    quat.multiply(actual, actual, quat.conjugate(wanted, wanted));
    const sine = Math.sqrt(actual[0] * actual[0] + actual[1] * actual[1] + actual[2] * actual[2]);
    const scale = sine === 0 ? 0 : (2 * Math.atan(sine / actual[3])) / sine;
    for (let i = 0; i < 3; i++) miss[i] = scale * actual[i];
    for (let i = 0; i < 3; i++) {
      this.rows.addSpin(first + i, link, this.axes[i]);
      this.aim(first + i, this.axes[i]);
    }
  }

  private placeSwingFoot({ swingX, swingY, swingHeight }: Targets, deck: DeckState): void {
    const { estimate, rows, axes } = this;
    const { foot } = LEGS[otherSide(this.support)];
    estimate.positionOf(point, foot);
    miss[0] = point[0] - estimate.com[0] - swingX.value;
    miss[1] = point[1] - estimate.com[1] - swingY.value;
    rate[0] = swingX.rate;
    rate[1] = swingY.rate;
    acceleration[0] = swingX.acceleration;
    acceleration[1] = swingY.acceleration;
    for (let i = 0; i < 2; i++) {
      rows.addPoint(ROW.swing + i, foot, point, axes[i], 1);
      rows.addCom(ROW.swing + i, axes[i], -1);
      this.aim(ROW.swing + i, axes[i]);
    }

    // The height is along the deck's normal, from the deck's point that the foot is passing.
    deck.toDeck(onDeck, point);
    deck.velocityOf(rate, onDeck);
    deck.accelerationOf(acceleration, onDeck);
    vec3.cross(term, deck.spin, vec3.subtract(term, estimate.velocityOf(term, foot, point), rate));
    for (let i = 0; i < 3; i++) {
      miss[i] = deck.normal[i] * (onDeck[2] - ANKLE_HEIGHT - swingHeight.value);
      rate[i] += deck.normal[i] * swingHeight.rate;
      acceleration[i] += deck.normal[i] * swingHeight.acceleration + 2 * term[i];
    }
    rows.addPoint(ROW.swing + 2, foot, point, deck.normal, 1);
    this.aim(ROW.swing + 2, deck.normal);
  }

  private holdArms(): void {
    const { views, layout } = this.estimate.world;
    for (let i = 0; i < ARM_JOINTS.length; i++) {
      const joint = ARM_JOINTS[i];
      this.rows.addJoint(ROW.arms + i, joint);
      this.errors[ROW.arms + i] = views.qpos[layout.dofOf[joint] + 1] - STANDING[joint];
    }
  }

  private rideDeck(deck: DeckState): void {
    const { rows, axes } = this;
    const { foot } = LEGS[this.support];
    deck.toDeck(onDeck, this.estimate.positionOf(point, foot));
    deck.velocityOf(rate, onDeck);
    deck.accelerationOf(acceleration, onDeck);
    for (let i = 0; i < 3; i++) {
      rows.addPoint(ROW.support + i, foot, point, axes[i], 1);
      this.aim(ROW.support + i, axes[i]);
    }
    vec3.copy(rate, deck.spin);
    vec3.copy(acceleration, deck.spinRate);
    for (let i = 0; i < 3; i++) {
      rows.addSpin(ROW.support + 3 + i, foot, axes[i]);
      this.aim(ROW.support + 3 + i, axes[i]);
    }
  }

  private keepRods(): void {
    const { estimate, rows } = this;
    for (let i = 0; i < RODS.length; i++) {
      const { from, to, length } = RODS[i];
      vec3.subtract(direction, estimate.locate(point, to), estimate.locate(other, from));
      vec3.normalize(direction, direction);
      rows.addPoint(ROW.rods + i, to.link, point, direction, 1);
      rows.addPoint(ROW.rods + i, from.link, other, direction, -1);
      // A rod that swings pulls its ends together.
      vec3.subtract(rate, estimate.velocityOf(rate, to.link, point), estimate.velocityOf(term, from.link, other));
      vec3.cross(term, rate, direction);
      rows.bias[ROW.rods + i] += vec3.squaredLength(term) / length;
    }
  }

  /** Takes a row's share of `miss`, `rate` and `acceleration`. */
  private aim(row: number, axis: Vec3): void {
    if (row < OUTPUTS) this.errors[row] = vec3.dot(miss, axis);
    this.rates[row] = vec3.dot(rate, axis);
    this.accelerations[row] = vec3.dot(acceleration, axis);
  }
}
