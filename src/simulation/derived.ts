// What the signals need beyond a model's own observation, worked out in the same way for every model.

import { quat } from "gl-matrix";
import { outputLyapunov, stepLyapunov, stepMatrix } from "../alip/stability.ts";
import type { PhasePoint } from "../control/stepping/gait/orbit.ts";
import type { Step } from "../control/stepping/gait/step.ts";
import type { Walker } from "../control/stepping/gait/walker.ts";
import type { Deck } from "../deck/deck.ts";
import { clamp, wrapAngle } from "../math/scalars.ts";
import type { XY } from "../math/vectors.ts";
import { newQuat, newVec3, type Quat, turned } from "../math/vectors.ts";
import { captureOn, marginOf } from "../measure/margin.ts";
import { Skeleton } from "../robots/Skeleton.ts";
import { otherSide } from "../robots/sides.ts";
import type { Timeline } from "../timeline/Timeline.ts";
import { INSTANT } from "../timeline/Timeline.ts";
import { Ideal } from "./ideal.ts";
import { type Observation, pivotHeightOf } from "./model.ts";

/** The outputs that every robot has. Digit's other eight are its arms' joints. */
export const OUTPUTS = [
  { name: "comHeight", unit: "m", about: "CoM above the support sole" },
  { name: "swingX", unit: "m", about: "Swing ankle from the CoM: x" },
  { name: "swingY", unit: "m", about: "Swing ankle from the CoM: y" },
  { name: "swingHeight", unit: "m", about: "Swing foot above the deck" },
  { name: "trunkRoll", unit: "rad", about: "Trunk's roll" },
  { name: "trunkPitch", unit: "rad", about: "Trunk's pitch" },
  { name: "trunkYaw", unit: "rad", about: "Trunk's yaw" },
  { name: "swingRoll", unit: "rad", about: "Swing foot's roll on the deck" },
  { name: "swingPitch", unit: "rad", about: "Swing foot's pitch on the deck" },
  { name: "swingYaw", unit: "rad", about: "Swing foot's yaw" },
] as const;
export type OutputName = (typeof OUTPUTS)[number]["name"];

export interface Seen extends Observation {
  ideal: PhasePoint;
  /** The deck as the planner expected it when it chose the present foothold. */
  expected: Deck;
  /** In the order of `OUTPUTS`. */
  outputs: Float64Array;
  outputTargets: Float64Array;
  lyapunov: { outputs: number; orbit: number };
  /** From the support foot, corrected for the deck. */
  capture: XY;
  margin: number;
}

const turn = newQuat();
const inverse = newQuat();
const onDeck = newVec3();

export class Derived {
  private readonly ideal: Ideal;
  private readonly skeleton: Skeleton;
  private readonly outputs = new Float64Array(OUTPUTS.length);
  private readonly outputTargets = new Float64Array(OUTPUTS.length);

  private expected?: { step: Step; deck: Deck };

  constructor(private readonly timeline: Timeline) {
    this.skeleton = new Skeleton(timeline.robot);
    this.ideal = new Ideal(pivotHeightOf(timeline.scenario));
  }

  from(observation: Observation): Seen {
    const { walker, sensed } = observation;
    const { present } = walker.state;
    const epoch = this.timeline.epoch(present.epoch);
    const ideal = this.ideal.at(epoch, present, sensed.time);
    if (this.expected?.step !== present) this.expected = { step: present, deck: walker.expectedAtLanding() };
    this.measureOutputs(observation);
    const lyapunov = lyapunovOf(observation, ideal, epoch.settings.gait.eigenvalue);
    const capture = captureOn(
      this.timeline.epoch(this.timeline.indexAt(sensed.time - 2 * INSTANT)).deck,
      sensed,
      present,
    );
    // Filled in, since spreading the observation into a new object costs an eighth of a frame.
    const seen = observation as Seen;
    seen.capture = capture;
    seen.margin = marginOf(walker, sensed.time, capture, plannedStride(walker));
    seen.ideal = ideal;
    seen.expected = this.expected.deck;
    seen.outputs = this.outputs;
    seen.outputTargets = this.outputTargets;
    seen.lyapunov = lyapunov;
    return seen;
  }

  private measureOutputs({ walker, targets, pose, com, ankles, deck }: Observation): void {
    const { outputs, outputTargets } = this;
    const { support } = walker.state.present;
    const swing = otherSide(support);
    const { ankleHeight, feet } = this.timeline.robot;
    outputTargets[0] = targets.comHeight.value;
    outputTargets[1] = targets.swingX.value;
    outputTargets[2] = targets.swingY.value;
    outputTargets[3] = targets.swingHeight.value;
    outputTargets[6] = targets.trunkYaw.value;
    outputTargets[9] = targets.swingYaw.value;
    outputs[0] = com[2] - ankles[support][2] + ankleHeight;
    outputs[1] = ankles[swing][0] - com[0];
    outputs[2] = ankles[swing][1] - com[1];
    outputs[3] = deck.toDeck(onDeck, ankles[swing])[2] - ankleHeight;
    this.writeAngles(4, pose.orientation);
    quat.multiply(turn, this.skeleton.place(pose).links[feet[swing].link].orientation, feet[swing].sole.orientation);
    quat.multiply(turn, quat.conjugate(inverse, deck.orientation), turn);
    this.writeAngles(7, turn);
  }

  /** Roll, pitch and yaw. The yaw counts whole turns, as its target does. */
  private writeAngles(at: number, [x, y, z, w]: Quat): void {
    const { outputs, outputTargets } = this;
    const yaw = Math.atan2(2 * (w * z + x * y), 1 - 2 * (y * y + z * z));
    outputs[at] = Math.atan2(2 * (w * x + y * z), 1 - 2 * (x * x + y * y));
    outputs[at + 1] = Math.asin(clamp(2 * (w * y - z * x), -1, 1));
    outputs[at + 2] = outputTargets[at + 2] + wrapAngle(yaw - outputTargets[at + 2]);
  }
}

const plannedStride = ({ plans, state: { curves } }: Walker): XY => ({
  x: plans.x.predictedOffset + curves.swingX.to,
  y: plans.y.predictedOffset + curves.swingY.to,
});

/** The paper's V = βh Vh + βη Vη, with both weights 1. */
function lyapunovOf(
  { dynamics, walker, sensed }: Observation,
  ideal: PhasePoint,
  eigenvalue: number,
): Seen["lyapunov"] {
  if (!dynamics) return { outputs: Number.NaN, orbit: Number.NaN };
  const { rate, duration, heading, mass, height } = walker.state.present;
  const matrix = stepMatrix(rate, duration, eigenvalue);
  const offset = turned(ideal.x, ideal.y, heading);
  const velocity = turned(ideal.Ly / (mass * height), -ideal.Lx / (mass * height), heading);
  const inPlane = (axis: "x" | "y") =>
    stepLyapunov(matrix, sensed[axis].offset - offset[axis], sensed[axis].velocity - velocity[axis]);
  const { outputErrors, outputErrorRates, gains } = dynamics;
  return {
    outputs: outputErrors.reduce(
      (sum, error, i) => sum + outputLyapunov(gains.stiffness, gains.damping, error, outputErrorRates[i]),
      0,
    ),
    orbit: inPlane("x") + inPlane("y"),
  };
}
