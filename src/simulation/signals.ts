// Every number that a frame holds. A new signal is one entry here.

import { pathError } from "../control/stepping/gait/steering.ts";
import { phaseOf } from "../control/stepping/gait/step.ts";
import { velocityOf } from "../deck/motion.ts";
import { newVec3, turned, type XY } from "../math/vectors.ts";
import { RECOVERED, recoveredIn } from "../measure/landing.ts";
import { pushMarginOf } from "../measure/margin.ts";
import type { Body } from "../robots/body.ts";
import { DIGIT } from "../robots/digit/digit.ts";
import type { Side } from "../robots/sides.ts";
import { sideSign } from "../robots/sides.ts";
import { OUTPUTS, type OutputName, type Seen } from "./derived.ts";

export const FRAME_RATE = 120;
/** How many frames the page keeps: five minutes and a little more. */
export const HISTORY_FRAMES = 305 * FRAME_RATE;

export interface Signal {
  unit: string;
  about: string;
  /** It jumps at a landing, so it is not interpolated across one. */
  jumps?: boolean;
  /** It is NaN in the reduced model. */
  fullOnly?: boolean;
  read(seen: Seen): number;
}

type Read = Signal["read"];

const MOMENTUM = "kg·m²/s";
const smooth = (unit: string, about: string, read: Read): Signal => ({ unit, about, read });
const jumping = (unit: string, about: string, read: Read): Signal => ({ unit, about, read, jumps: true });

const along: XY = { x: 0, y: 0 };
const present = (seen: Seen) => seen.walker.state.present;
/** A world vector, along and across the support foot. */
const toHeading = (seen: Seen, x: number, y: number) => turned(x, y, -present(seen).heading, along);
const momentumScale = (seen: Seen) => present(seen).mass * present(seen).height;

type VelocityOf = (seen: Seen, axis: "x" | "y") => number;
const Ly = (velocity: VelocityOf): Read => {
  return (seen) => momentumScale(seen) * toHeading(seen, velocity(seen, "x"), velocity(seen, "y")).x;
};
const Lx = (velocity: VelocityOf): Read => {
  return (seen) => -momentumScale(seen) * toHeading(seen, velocity(seen, "x"), velocity(seen, "y")).y;
};
const actual: VelocityOf = (seen, axis) => seen.sensed[axis].velocity;
const desired: VelocityOf = (seen, axis) => present(seen).desired[axis];
const predicted: VelocityOf = (seen, axis) => seen.walker.plans[axis].predictedVelocity;

const offset = (seen: Seen) => toHeading(seen, seen.sensed.x.offset, seen.sensed.y.offset);

const takenFoothold = ({ walker }: Seen, axis: "x" | "y") => walker.state.curves[axis === "x" ? "swingX" : "swingY"].to;
const foothold = (seen: Seen) => toHeading(seen, takenFoothold(seen, "x"), takenFoothold(seen, "y"));

/** On the deck, what lies that far from the support foot. */
const fromFoot = ({ sensed }: Seen, axis: "x" | "y", length: number) =>
  sensed.place[axis] - sensed[axis].offset + length;

const planned = (seen: Seen, axis: "x" | "y", foothold = takenFoothold(seen, axis)) =>
  fromFoot(seen, axis, seen.walker.plans[axis].predictedOffset) + foothold;

/** One signal for each coordinate of a vector, next to each other in the frame. */
function vector<Name extends string, Axis extends string>(
  name: Name,
  axes: readonly Axis[],
  unit: string,
  about: string,
  read: (seen: Seen) => Float64Array,
) {
  const entries = axes.map((axis, i) => [
    `${name}.${axis}`,
    smooth(unit, `${about}: ${axis}`, (seen) => read(seen)[i]),
  ]);
  return Object.fromEntries(entries) as Record<`${Name}.${Axis}`, Signal>;
}

const XYZ = ["x", "y", "z"] as const;

const forecast = (axis: "x" | "y") => (seen: Seen) => velocityOf(seen.expected[axis], seen.sensed.time);

const UNKNOWN = newVec3(Number.NaN, Number.NaN, Number.NaN);

const contact = (side: Side, part: "force" | "centre") => (seen: Seen) =>
  seen.dynamics?.contacts[side][part] ?? UNKNOWN;

const fullOnly = <Table extends Record<string, Signal>>(table: Table) =>
  Object.fromEntries(Object.entries(table).map(([name, signal]) => [name, { ...signal, fullOnly: true }])) as Table;

const outputs = Object.fromEntries(
  OUTPUTS.flatMap(({ name, unit, about }, i) => [
    [`output.${name}`, jumping(unit, about, (seen) => seen.outputs[i])],
    [`target.${name}`, jumping(unit, `Target: ${about}`, (seen) => seen.outputTargets[i])],
  ]),
) as Record<`${"output" | "target"}.${OutputName}`, Signal>;

const TABLE = {
  time: smooth("s", "Time since the start", (seen) => seen.time),
  step: jumping("", "Landings so far", (seen) => present(seen).index),
  support: jumping("", "Support foot: 1 is left, −1 right", (seen) => sideSign(present(seen).support)),
  phase: jumping("", "Share of the step that has passed", (seen) => phaseOf(present(seen), seen.sensed.time)),
  stepTime: jumping("s", "Length of the present step", (seen) => present(seen).duration),
  heading: jumping("rad", "Yaw of the support foot", (seen) => present(seen).heading),
  x: jumping("m", "CoM ahead of the support point", (seen) => offset(seen).x),
  y: jumping("m", "CoM to the left of the support point", (seen) => offset(seen).y),
  Lx: jumping(MOMENTUM, "Angular momentum about the support point, forward axis", Lx(actual)),
  Ly: jumping(MOMENTUM, "Angular momentum about the support point, sideways axis", Ly(actual)),
  "desired.Lx": jumping(MOMENTUM, "Lx that this step should end with", Lx(desired)),
  "desired.Ly": jumping(MOMENTUM, "Ly that this step should end with", Ly(desired)),
  "predicted.Lx": jumping(MOMENTUM, "Lx that the planner expects at the landing", Lx(predicted)),
  "predicted.Ly": jumping(MOMENTUM, "Ly that the planner expects at the landing", Ly(predicted)),
  "ideal.x": jumping("m", "x on the ideal orbit", (seen) => seen.ideal.x),
  "ideal.y": jumping("m", "y on the ideal orbit", (seen) => seen.ideal.y),
  "ideal.Lx": jumping(MOMENTUM, "Lx on the ideal orbit", (seen) => seen.ideal.Lx),
  "ideal.Ly": jumping(MOMENTUM, "Ly on the ideal orbit", (seen) => seen.ideal.Ly),
  trim: jumping("m/s", "What trim adds to this step's goal", (seen) => present(seen).trim),
  "foothold.x": jumping("m", "Planned foothold ahead of the CoM", (seen) => foothold(seen).x),
  "foothold.y": jumping("m", "Planned foothold to the left of the CoM", (seen) => foothold(seen).y),
  "planned.x": jumping("m", "Planned foothold on the deck: x", (seen) => planned(seen, "x")),
  "planned.y": jumping("m", "Planned foothold on the deck: y", (seen) => planned(seen, "y")),
  "planned.yaw": jumping("rad", "Planned yaw of the landing foot", (seen) => seen.walker.state.next.heading),
  "place.x": smooth("m", "CoM's place on the deck: x", (seen) => seen.sensed.place.x),
  "place.y": smooth("m", "CoM's place on the deck: y", (seen) => seen.sensed.place.y),
  pathError: smooth("m", "CoM's distance from the path", (seen) => pathError(seen.settings, seen.sensed.place)),
  ...vector("deck", XYZ, "m", "Deck's position", (seen) => seen.deck.position),
  "deck.roll": smooth("rad", "Deck's roll", (seen) => seen.deck.axes.roll.value),
  "deck.pitch": smooth("rad", "Deck's pitch", (seen) => seen.deck.axes.pitch.value),
  "deck.vx": smooth("m/s", "Deck's velocity: x", (seen) => seen.deck.axes.x.rate),
  "deck.vy": smooth("m/s", "Deck's velocity: y", (seen) => seen.deck.axes.y.rate),
  "deck.vz": smooth("m/s", "Deck's velocity: z", (seen) => seen.deck.axes.z.rate),
  "forecast.vx": jumping("m/s", "Deck's velocity as expected when this foot landed: x", forecast("x")),
  "forecast.vy": jumping("m/s", "Deck's velocity as expected when this foot landed: y", forecast("y")),
  "push.x": smooth("N", "Pushing force: x", (seen) => seen.load.forceX),
  "push.y": smooth("N", "Pushing force: y", (seen) => seen.load.forceY),
  "push.height": jumping("m", "Height of the push above the deck", (seen) => seen.load.height),
  ...vector("com", XYZ, "m", "CoM in the world", (seen) => seen.com),
  ...vector("leftAnkle", XYZ, "m", "Left ankle in the world", (seen) => seen.ankles.left),
  ...vector("rightAnkle", XYZ, "m", "Right ankle in the world", (seen) => seen.ankles.right),
  ...vector("torso", XYZ, "m", "Torso in the world", (seen) => seen.pose.position),
  ...vector("torso", ["qx", "qy", "qz", "qw"], "", "Torso's orientation", (seen) => seen.pose.orientation),
  ...outputs,
  ...fullOnly({
    lyapunov: jumping(
      "",
      "Lyapunov function of the whole robot",
      (seen) => seen.lyapunov.outputs + seen.lyapunov.orbit,
    ),
    "lyapunov.outputs": jumping("", "Its part from the output errors", (seen) => seen.lyapunov.outputs),
    "lyapunov.orbit": jumping("", "Its part from the distance to the orbit", (seen) => seen.lyapunov.orbit),
    ...vector("leftForce", XYZ, "N", "Deck's force on the left foot", contact("left", "force")),
    ...vector("rightForce", XYZ, "N", "Deck's force on the right foot", contact("right", "force")),
    ...vector("leftPressure", XYZ, "m", "Left foot's centre of pressure", contact("left", "centre")),
    ...vector("rightPressure", XYZ, "m", "Right foot's centre of pressure", contact("right", "centre")),
  }),
  margin: jumping("m", "How far the capture point is inside what steps can save", (seen) => seen.margin),
  pushMargin: jumping("N", "The 0.1 s push that would use up the margin", (seen) =>
    pushMarginOf(seen.margin, present(seen)),
  ),
  "capture.x": smooth("m", "Capture point on the deck, corrected for its motion: x", (seen) =>
    fromFoot(seen, "x", seen.capture.x),
  ),
  "capture.y": smooth("m", "Capture point on the deck, corrected for its motion: y", (seen) =>
    fromFoot(seen, "y", seen.capture.y),
  ),
  "wish.x": jumping("m", "Foothold that the planner asks for, on the deck: x", (seen) =>
    planned(seen, "x", seen.walker.plans.x.foothold),
  ),
  "wish.y": jumping("m", "Foothold that the planner asks for, on the deck: y", (seen) =>
    planned(seen, "y", seen.walker.plans.y.foothold),
  ),
  recovery: jumping("", "This step: 0 is the planner's, 1 moved, 2 retimed", (seen) =>
    RECOVERED.indexOf(recoveredIn(seen.walker)),
  ),
};

export type SignalName = keyof typeof TABLE | `joint.${string}` | `torque.${string}`;

export type NamedSignal = Signal & { name: SignalName };

const named = (table: Record<string, Signal>): NamedSignal[] =>
  Object.entries(table).map(([name, signal]) => ({ name: name as SignalName, jumps: false, ...signal }));

const COMMON = named(TABLE);

/** A frame begins with the signals that every robot has. Its joints' angles follow from here, and then its torques. */
export const FIRST_JOINT = COMMON.length;

/** The signals of one robot. */
export interface Signals {
  /** In the order of a frame. */
  all: readonly NamedSignal[];
  at: Record<SignalName, number>;
  /** Their places, in the order of a file's columns. */
  listed: readonly number[];
}

const known = new WeakMap<Body, Signals>();

export function signalsOf(body: Body): Signals {
  const kept = known.get(body);
  if (kept) return kept;
  const angles = body.joints.map(({ name }, i) => [
    `joint.${name}`,
    smooth("rad", `Angle of ${name}`, (seen) => seen.pose.angles[i]),
  ]);
  const torques = body.joints.flatMap(({ name, kind }, i) => {
    const read: Read = ({ dynamics }) => dynamics?.torques[i] ?? Number.NaN;
    return kind === "motor" ? [[`torque.${name}`, smooth("N·m", `Torque of ${name}`, read)]] : [];
  });
  const all = [...COMMON, ...named(Object.fromEntries(angles)), ...named(fullOnly(Object.fromEntries(torques)))];
  const at = Object.fromEntries(all.map(({ name }, i) => [name, i])) as Signals["at"];
  const rank = (i: number) => (i < FIRST_JOINT ? i : (all[i].fullOnly ? at["leftForce.x"] : at.lyapunov) - 0.5);
  const signals = { all, at, listed: [...all.keys()].sort((a, b) => rank(a) - rank(b)) };
  known.set(body, signals);
  return signals;
}

/** Digit's. The places of all but the joints and torques hold for every robot. */
export const { all: SIGNALS, at: AT } = signalsOf(DIGIT);

export function writeFrame(frames: Float64Array, start: number, seen: Seen): void {
  const { all } = signalsOf(seen.walker.robot);
  for (let i = 0; i < all.length; i++) frames[start + i] = all[i].read(seen);
}
