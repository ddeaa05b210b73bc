// Turns a gait log into frames and landings, as a simulation would give them. What the log lacks is worked out
// where it can be (the body stands on its support foot, on a still deck), and is NaN where it cannot.

import { vec3 } from "gl-matrix";
import { lastAtMost } from "../math/search.ts";
import { newVec3, type XY } from "../math/vectors.ts";
import type { Fall } from "../measure/falls.ts";
import type { StepRecord } from "../measure/landing.ts";
import { RECOVERED, UNPLANNED } from "../measure/landing.ts";
import type { Pose } from "../robots/body.ts";
import { DIGIT } from "../robots/digit/digit.ts";
import type { Robot } from "../robots/robot.ts";
import { Skeleton } from "../robots/Skeleton.ts";
import { otherSide, SIDES, sideSign } from "../robots/sides.ts";
import type { Push } from "../scenario/schema.ts";
import type { Batch } from "../simulation/batch.ts";
import { ankleAt, type Frame, readPose } from "../simulation/frames.ts";
import { Ideal } from "../simulation/ideal.ts";
import { pivotHeightOf } from "../simulation/model.ts";
import { AT, FIRST_JOINT, FRAME_RATE, signalsOf } from "../simulation/signals.ts";
import type { Timeline } from "../timeline/Timeline.ts";
import { fallIn, pushesIn } from "./facts.ts";
import type { GaitLog } from "./GaitLog.ts";
import { closeLoops } from "./loops.ts";

/** A written landing that is this near a change of feet, s, is that change. */
const SAME_LANDING = 1.5 / FRAME_RATE;

/** What a frame holds before the log is read into it. */
function blankFor(robot: Robot): Frame {
  const blank = Float64Array.from(signalsOf(robot).all, ({ name }) =>
    /^(deck\.|push\.|torso\.|heading)/.test(name) ? 0 : Number.NaN,
  );
  blank.set(robot.standingPose().angles, FIRST_JOINT);
  blank[AT["torso.qw"]] = 1;
  return blank;
}

export class Replay {
  readonly pushes: Push[];
  readonly fall: Fall | null;
  private readonly ideal = new Ideal(0);
  private readonly skeleton: Skeleton;
  private readonly pose: Pose;
  private readonly blank: Frame;
  private readonly writtenTimes: number[];
  /** The support foot's place on the deck in each stance, as far as they have been needed. */
  private readonly footholds: XY[] = [{ x: 0, y: 0 }];

  /** The timeline's settings give the ideal orbit and the desired momentum, unless the log has its own. */
  constructor(
    readonly log: GaitLog,
    private readonly timeline: Timeline,
  ) {
    const { comHeight } = timeline.scenario.robot;
    this.pushes = pushesIn(log).map((push) => ({ ...push, height: push.height || comHeight }));
    this.fall = fallIn(log);
    this.writtenTimes = log.landings?.map(({ time }) => time) ?? [];
    this.skeleton = new Skeleton(log.robot);
    this.pose = log.robot.standingPose();
    this.blank = blankFor(log.robot);
    if (log.isDerived) {
      const first = this.frameAt(log.startTime, 0, this.footholds[0]);
      const [x, y] = [0, 1].map((i) => first[ankleAt(log.stances[0].support) + i] - first[AT["deck.x"] + i]);
      this.footholds[0] = { x, y };
    }
  }

  /** Frames `from` to `until`, or to the end of the log. */
  frames(from: number, until: number): Batch {
    const { log } = this;
    const count = Math.max(0, Math.min(until, this.lastFrame + 1) - from);
    const frames = new Float64Array(count * this.blank.length);
    const steps: StepRecord[] = [];
    let stance = log.stanceAt((from - 1) / FRAME_RATE);
    for (let i = 0; i < count; i++) {
      const time = (from + i) / FRAME_RATE;
      for (; stance < log.stanceAt(time); stance++) steps.push(this.landing(stance));
      frames.set(this.frameAt(time, stance, this.footholdOf(stance)), i * this.blank.length);
    }
    const felling = this.fellingLanding();
    const at = felling && Math.ceil(felling.time * FRAME_RATE - 1e-3);
    if (felling && at !== null && at >= from && at < from + count) steps.push(felling);
    return { frames, steps, fall: this.fall };
  }

  get firstFrame(): number {
    return Math.round(this.log.startTime * FRAME_RATE);
  }

  get lastFrame(): number {
    return Math.floor(this.log.endTime * FRAME_RATE + 1e-3);
  }

  /** All of them, without the frames between. */
  get steps(): StepRecord[] {
    return [...this.log.stances.slice(1).map((_, index) => this.landing(index)), this.fellingLanding() ?? []].flat();
  }

  /** A pendulum that falls as it lands never changes feet, so only the written landings show that one. */
  private fellingLanding(): StepRecord | null {
    const { landings, stances } = this.log;
    const [last, index] = [landings?.at(-1), stances.length - 1];
    return last && last.time > stances[index].start + SAME_LANDING ? this.landing(index, last.time) : null;
  }

  private footholdOf(stance: number): XY {
    while (this.footholds.length <= stance) this.footholds.push(this.landing(this.footholds.length - 1).foothold);
    return this.footholds[stance];
  }

  private landing(index: number, time = this.log.stances[index + 1].start): StepRecord {
    const { log } = this;
    const { support, start } = log.stances[index];
    const from = this.footholdOf(index);
    const [first, last] = [start, time].map((when) => this.frameAt(when, index, from));
    const next = index + 1 < log.stances.length ? this.frameAt(time, index + 1, from) : last;
    const written = log.landings?.[lastAtMost(this.writtenTimes, time + SAME_LANDING)];
    const own = written && Math.abs(written.time - time) < SAME_LANDING ? written : log.measured?.[index];
    const [x, y, Lx, Ly] = (["x", "y", "Lx", "Ly"] as const).map((name) => own?.[name] ?? last[AT[name]]);
    const swing = ankleAt(otherSide(support));
    const [stepX, stepY] = own ? [own.stepX, own.stepY] : [x - next[AT.x], y - next[AT.y]];
    const placed = log.hasJoints || log.has("leftAnkle.x");
    const { robot } = this.timeline.scenario;
    return {
      ...UNPLANNED,
      doubleSupport: log.measured?.[index]?.doubleSupport,
      recovered: RECOVERED[Math.round(last[AT.recovery])] ?? "kept",
      margin: next[AT.margin],
      pushMargin: next[AT.pushMargin],
      epoch: 0,
      height: log.measured?.[index]?.height ?? robot.comHeight - pivotHeightOf(this.timeline.scenario),
      heading: last[AT.heading],
      momentumError: Ly - last[AT["desired.Ly"]],
      ...{ time: own?.time ?? time, support, x, y, Lx, Ly, stepX, stepY, duration: time - start },
      index: log.firstStep + index,
      speedError: Math.abs(Ly - last[AT["desired.Ly"]]) / (robot.mass * robot.comHeight),
      travel: x - first[AT.x],
      foothold: placed
        ? { x: last[swing] - last[AT["deck.x"]], y: last[swing + 1] - last[AT["deck.y"]] }
        : { x: from.x + (stepX || 0), y: from.y + (stepY || 0) },
      footYaw: next[AT.heading],
    };
  }

  private frameAt(time: number, index: number, foothold: XY): Frame {
    const { log } = this;
    const { support, start } = log.stances[index];
    const epoch = this.timeline.epoch(0);
    const duration = (log.stances[index + 1]?.start ?? start + epoch.settings.gait.stepTime) - start;
    const frame = this.blank.slice();
    const ideal = this.ideal.at(epoch, { start, support, heading: 0 }, time);
    for (const name of ["x", "y", "Lx", "Ly"] as const) frame[AT[`ideal.${name}`]] = ideal[name];
    for (const name of ["Lx", "Ly"] as const) frame[AT[`desired.${name}`]] = this.ideal.end[name];
    frame[AT.phase] = (time - start) / duration;
    frame[AT.stepTime] = duration;
    const read = log.reader(time, index);
    const { all, at } = signalsOf(log.robot);
    for (const [name, series] of log.series) frame[at[name]] = read(series, all[at[name]].jumps);
    frame[AT.time] = time;
    frame[AT.step] = log.firstStep + index;
    frame[AT.support] = sideSign(support);
    const ankle = newVec3(foothold.x, foothold.y, log.robot.ankleHeight);
    vec3.add(ankle, ankle, frame.subarray(AT["deck.x"]));
    if (log.hasJoints) this.standBody(frame, ankle, index);
    else this.standPendulum(frame, ankle, index);
    if (!log.has("place.x"))
      frame.set(
        [0, 1].map((i) => frame[AT["com.x"] + i] - frame[AT["deck.x"] + i]),
        AT["place.x"],
      );
    return frame;
  }

  private standBody(frame: Frame, ankle: Float64Array, index: number): void {
    const { log, pose, skeleton } = this;
    const { joints, feet } = log.robot;
    readPose(pose, frame);
    if (log.robot === DIGIT) closeLoops(pose, skeleton, (joint) => log.has(`joint.${joints[joint].name}`));
    else skeleton.place(pose);
    if (!log.has("torso.z")) {
      vec3.add(
        pose.position,
        pose.position,
        vec3.subtract(ankle, ankle, skeleton.links[feet[log.stances[index].support].link].position),
      );
      skeleton.place(pose);
    }
    frame.set(pose.position, AT["torso.x"]);
    frame.set(pose.angles, FIRST_JOINT);
    frame.set(skeleton.centreOfMass(newVec3()), AT["com.x"]);
    for (const side of SIDES) frame.set(skeleton.links[feet[side].link].position, ankleAt(side));
  }

  private standPendulum(frame: Frame, ankle: Float64Array, index: number): void {
    const height = this.timeline.scenario.robot.comHeight - this.log.robot.ankleHeight;
    frame.set(ankle, ankleAt(this.log.stances[index].support));
    frame.set([ankle[0] + (frame[AT.x] || 0), ankle[1] + (frame[AT.y] || 0), ankle[2] + height], AT["com.x"]);
  }
}
