// Finds the steps in a body's motion, whoever moves it. A run and a log are both measured by this.
import type { StepLimits } from "../alip/capture.ts";
import { fallRate, newAlipState } from "../alip/pendulum.ts";
import { limitsFor } from "../alip/stepLimits.ts";
import { lerp, wrapAngle } from "../math/scalars.ts";
import type { XY } from "../math/vectors.ts";
import type { Robot } from "../robots/robot.ts";
import { otherSide, type Side } from "../robots/sides.ts";
import { measureLanding, type StepRecord, UNPLANNED } from "./landing.ts";
import type { BodyMotion } from "./motion.ts";
import { pendulumOf } from "./pendulum.ts";
import type { Gait, Stance } from "./stance.ts";
import { type Footwork, followFeet, type Lifts, newFootwork } from "./touchdowns.ts";

/** What is being measured. It is asked only about the present sample, or a time since the one before. */
export interface Subject {
  motionAt(time: number): BodyMotion;
  /** What the deck's coming motion takes from the capture point, for a pendulum of that rate, m. */
  leadAt(time: number, rate: number): XY;
  /** Gives a new stance its epoch, and what is asked of it. */
  brief?(stance: Stance): void;
}

export type MeterState = Gait["state"] & { feet: Footwork };

/** A robot that is down has no height to speak of, m. */
const LOWEST = 0.05;
/** A stance is expected to last as those before did, and the last counts for this much. */
const RECENCY = 0.5;

export class GaitMeter implements Gait {
  /** Plain data, so that a run can be saved and taken up again. */
  state: MeterState;

  constructor(
    private readonly robot: Robot,
    private readonly subject: Subject,
    time: number,
    support: Side = "left",
  ) {
    const motion = subject.motionAt(time);
    const present = this.stanceOn(support, time, motion, { index: -1, heading: 0, duration: robot.suits.stepTime });
    const startPlace = { ...motion.place };
    this.state = { present, next: present, startPlace, recovery: "none", feet: newFootwork(support, time) };
  }

  get limits(): StepLimits {
    const { comHeight, duration } = this.state.present;
    return limitsFor(this.robot, "full", comHeight, duration);
  }

  /** Takes one sample of the feet, and gives the step that it ended, if it ended one. */
  take(time: number, lifts: Lifts): StepRecord | null {
    const { feet, present } = this.state;
    const { since, bothUntil } = feet;
    const event = followFeet(feet, time, lifts);
    if (event === "touchdown") return this.land(bothUntil - since);
    if (event === "liftOff") {
      // Only now is the support foot sure to lie flat.
      present.support = feet.support;
      present.heading += wrapAngle(this.subject.motionAt(time).feet[feet.support].yaw - present.heading);
      this.subject.brief?.(present);
    }
    return null;
  }

  private land(doubleSupport: number): StepRecord {
    const { state, subject } = this;
    const { present, feet } = state;
    const motion = subject.motionAt(feet.since);
    const lasted = feet.since - present.start;
    // The first stance began with no landing.
    const duration = present.index > 0 ? lerp(present.duration, lasted, RECENCY) : present.duration;
    const next = this.stanceOn(otherSide(present.support), feet.since, motion, { ...present, duration });
    Object.assign(present, { end: feet.since, duration: lasted });
    state.next = next;
    const pendulum = pendulumOf(newAlipState(), feet.since, motion, present);
    const record = measureLanding(this, pendulum, subject.leadAt(feet.since, next.rate), motion, UNPLANNED);
    state.present = next;
    state.startPlace = { ...motion.place };
    return { ...record, doubleSupport };
  }

  private stanceOn(
    support: Side,
    start: number,
    { mass, com, feet }: BodyMotion,
    last: Pick<Stance, "index" | "heading" | "duration">,
  ): Stance {
    const height = Math.max(LOWEST, com[2] - feet[support].ankle[2]);
    const stance = {
      index: last.index + 1,
      epoch: 0,
      support,
      start,
      duration: last.duration,
      end: start + last.duration,
      heading: last.heading + wrapAngle(feet[support].yaw - last.heading),
      mass,
      comHeight: height + this.robot.ankleHeight,
      height,
      rate: fallRate(height),
      desired: { x: Number.NaN, y: Number.NaN },
    };
    this.subject.brief?.(stance);
    return stance;
  }
}
