// What every robot's tracker is asked for at one tick, as rows of a Jacobian:
//
//     10 outputs       the CoM's height, the trunk's orientation, and the swing foot's place and orientation
//      6 constraints   the support foot moves with the deck
//
// Horizontal outputs are along and across the step's heading. An orientation's error is a rotation vector.
// The deck's motion here is the true one, as a sensor in the support foot would give it.
import { quat, vec3 } from "gl-matrix";
import type { DeckState } from "../../../deck/deck.ts";
import type { Sample } from "../../../deck/motion.ts";
import type { Quat, Vec3 } from "../../../math/vectors.ts";
import { newQuat, newVec3, Z_AXIS } from "../../../math/vectors.ts";
import type { Robot } from "../../../robots/robot.ts";
import type { Side } from "../../../robots/sides.ts";
import { otherSide } from "../../../robots/sides.ts";
import type { Step } from "../gait/step.ts";
import type { Targets } from "../gait/targets.ts";
import type { CentroidalDynamics } from "./CentroidalDynamics.ts";
import { Rows } from "./rows.ts";

/** The first row of each output. Threes are x, y, z, or roll, pitch, yaw. A robot's own outputs follow. */
export const OUTPUT_ROW = { height: 0, trunk: 1, swing: 4, swingTurn: 7, own: 10 } as const;

const UPWARD = [Z_AXIS];

const point = newVec3();
const onDeck = newVec3();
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
  readonly errors: Float64Array;
  readonly errorRates: Float64Array;
  /** What each row's rate and acceleration would be with no error. */
  readonly rates: Float64Array;
  readonly accelerations: Float64Array;
  private readonly axes = [newVec3(), newVec3(), Z_AXIS];
  private readonly swingAxes = [...this.axes];
  private readonly robot: Robot;

  /** The support foot's rows come straight after the `outputs`. */
  constructor(
    readonly centroidal: CentroidalDynamics,
    private readonly outputs: number,
    equations: number,
  ) {
    this.robot = centroidal.model.robot;
    this.rows = new Rows(centroidal, equations);
    this.errors = new Float64Array(outputs);
    this.errorRates = new Float64Array(outputs);
    this.rates = new Float64Array(equations);
    this.accelerations = new Float64Array(equations);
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
    this.rideDeck(deck);
    this.addOwnRows();
    for (let row = 0; row < OUTPUT_ROW.own; row++) errorRates[row] = rows.rateOf(row) - rates[row];
  }

  /** The orientation of a sole in the world: x forward and z up. */
  soleOrientation(out: Quat, side: Side): Quat {
    const { link, sole } = this.robot.feet[side];
    quat.multiply(out, this.centroidal.orientationOf(out, link), sole.orientation);
    return out;
  }

  /** With their errors, and the rates of those. */
  protected addOwnRows(): void {}

  /** The point of the support foot that its rows speak of. */
  protected heldPoint(out: Vec3): Vec3 {
    return this.centroidal.positionOf(out, this.robot.feet[this.support].link);
  }

  private holdHeight(target: Sample): void {
    const { centroidal, rows } = this;
    const foot = this.robot.feet[this.support].link;
    centroidal.positionOf(point, foot);
    rows.addCom(OUTPUT_ROW.height, Z_AXIS, 1);
    rows.addPoint(OUTPUT_ROW.height, foot, point, UPWARD, -1);
    this.errors[OUTPUT_ROW.height] = centroidal.com[2] - point[2] + this.robot.ankleHeight - target.value;
    this.rates[OUTPUT_ROW.height] = target.rate;
    this.accelerations[OUTPUT_ROW.height] = target.acceleration;
  }

  private turnTrunk(yaw: Sample): void {
    quat.rotateZ(wanted, quat.identity(wanted), yaw.value);
    this.centroidal.orientationOf(actual, 0);
    rate[0] = rate[1] = acceleration[0] = acceleration[1] = 0;
    rate[2] = yaw.rate;
    acceleration[2] = yaw.acceleration;
    this.turn(OUTPUT_ROW.trunk, 0);
  }

  private turnSwingFoot(yaw: Sample, deck: DeckState): void {
    const swing = otherSide(this.support);
    quat.rotateZ(wanted, deck.orientation, yaw.value);
    this.soleOrientation(actual, swing);
    for (let i = 0; i < 3; i++) {
      rate[i] = deck.spin[i] + deck.normal[i] * yaw.rate;
      acceleration[i] = deck.spinRate[i] + deck.normal[i] * yaw.acceleration;
    }
    this.turn(OUTPUT_ROW.swingTurn, this.robot.feet[swing].link);
  }

  /** Three rows that take a link from `actual` to `wanted`, which spins at `rate` and `acceleration`. */
  private turn(first: number, link: number): void {
    quat.multiply(actual, actual, quat.conjugate(wanted, wanted));
    const sine = Math.sqrt(actual[0] * actual[0] + actual[1] * actual[1] + actual[2] * actual[2]);
    const scale = sine === 0 ? 0 : (2 * Math.atan(sine / actual[3])) / sine;
    for (let i = 0; i < 3; i++) miss[i] = scale * actual[i];
    this.rows.addSpin(first, link, this.axes);
    for (let i = 0; i < 3; i++) this.aim(first + i, this.axes[i]);
  }

  private placeSwingFoot({ swingX, swingY, swingHeight }: Targets, deck: DeckState): void {
    const { centroidal, rows, axes } = this;
    const foot = this.robot.feet[otherSide(this.support)].link;
    centroidal.positionOf(point, foot);
    this.swingAxes[2] = deck.normal;
    rows.addPoint(OUTPUT_ROW.swing, foot, point, this.swingAxes, 1);
    miss[0] = point[0] - centroidal.com[0] - swingX.value;
    miss[1] = point[1] - centroidal.com[1] - swingY.value;
    rate[0] = swingX.rate;
    rate[1] = swingY.rate;
    acceleration[0] = swingX.acceleration;
    acceleration[1] = swingY.acceleration;
    for (let i = 0; i < 2; i++) {
      rows.addCom(OUTPUT_ROW.swing + i, axes[i], -1);
      this.aim(OUTPUT_ROW.swing + i, axes[i]);
    }

    // The height is along the deck's normal, from the deck's point that the foot is passing.
    deck.toDeck(onDeck, point);
    deck.velocityOf(rate, onDeck);
    deck.accelerationOf(acceleration, onDeck);
    vec3.cross(term, deck.spin, vec3.subtract(term, rows.lastPoint.velocity, rate));
    for (let i = 0; i < 3; i++) {
      miss[i] = deck.normal[i] * (onDeck[2] - this.robot.ankleHeight - swingHeight.value);
      rate[i] += deck.normal[i] * swingHeight.rate;
      acceleration[i] += deck.normal[i] * swingHeight.acceleration + 2 * term[i];
    }
    this.aim(OUTPUT_ROW.swing + 2, deck.normal);
  }

  private rideDeck(deck: DeckState): void {
    const { rows, axes } = this;
    const foot = this.robot.feet[this.support].link;
    deck.toDeck(onDeck, this.heldPoint(point));
    deck.velocityOf(rate, onDeck);
    deck.accelerationOf(acceleration, onDeck);
    rows.addPoint(this.outputs, foot, point, axes, 1);
    for (let i = 0; i < 3; i++) this.aim(this.outputs + i, axes[i]);
    vec3.copy(rate, deck.spin);
    vec3.copy(acceleration, deck.spinRate);
    rows.addSpin(this.outputs + 3, foot, axes);
    for (let i = 0; i < 3; i++) this.aim(this.outputs + 3 + i, axes[i]);
  }

  /** Takes a row's share of `miss`, `rate` and `acceleration`. */
  private aim(row: number, axis: Vec3): void {
    if (row < this.outputs) this.errors[row] = vec3.dot(miss, axis);
    this.rates[row] = vec3.dot(rate, axis);
    this.accelerations[row] = vec3.dot(acceleration, axis);
  }
}
