import type { Observed } from "../../control/controller.ts";
import type { Printed } from "../../control/stepping/planners/planner.ts";
import type { Replay } from "../../logs/Replay.ts";
import type { Fall } from "../../measure/falls.ts";
import { FIRM, type Footing, type LostFooting, lossesOf } from "../../measure/footing.ts";
import type { StepRecord } from "../../measure/landing.ts";
import type { Robot } from "../../robots/robot.ts";
import type { Push, Scenario, Settings } from "../../scenario/schema.ts";
import type { Batch } from "../../simulation/batch.ts";
import type { Frame } from "../../simulation/frames.ts";
import type { Signals } from "../../simulation/signals.ts";
import { AT, FRAME_RATE, signalsOf } from "../../simulation/signals.ts";
import { type Epoch, INSTANT, Timeline } from "../../timeline/Timeline.ts";
import { changeTimeAfter } from "../workspace/edits.ts";
import { History } from "./History.ts";

/** s. */
const AFTER_FALL = 3;
const MOST_PRINTED = 5000;

/** What the page knows of one walk. The scene and the plots read it directly. */
export class Track {
  readonly history: History;
  /** The signals at the playhead. */
  frame: Frame;
  /** The landings within the history. */
  steps: StepRecord[] = [];
  fall: Fall | null = null;
  footing: Footing = FIRM;
  /** The latest lines of the person's own `console.log`. It is a new list whenever it changes. */
  printed: readonly Printed[] = [];
  /** What a policy was told, within the history. */
  private observed: Observed[] = [];
  timeline: Timeline;
  /** Set where the frames come from a log, and not from a simulation. */
  replay: Replay | null = null;

  constructor(scenario: Scenario) {
    this.timeline = new Timeline(scenario);
    this.history = new History(this.signals.all);
    this.frame = new Float64Array(this.signals.all.length);
  }

  get robot(): Robot {
    return this.timeline.robot;
  }

  get signals(): Signals {
    return signalsOf(this.robot);
  }

  get scenario(): Scenario {
    return this.timeline.scenario;
  }

  get pushes(): readonly Push[] {
    return (this.replay ?? this.scenario).pushes;
  }

  get time(): number {
    return this.frame[AT.time];
  }

  /** With any change that is about to start, so that a control shows what was just asked for. */
  epochAt(time: number): Epoch {
    return this.timeline.epoch(this.timeline.indexAt(changeTimeAfter(time)));
  }

  get settings(): Settings {
    return this.epochAt(this.time).settings;
  }

  /** Where playing stops. After a fall it goes on only a little, so that the walk stays in the history. */
  get lastTime(): number {
    if (this.replay) return this.replay.lastFrame / FRAME_RATE;
    return this.fall ? this.fall.time + AFTER_FALL : (this.scenario.recording?.time.at(-1) ?? Infinity);
  }

  /** False while it is still catching up with the playhead. */
  covers(time: number): boolean {
    return !this.history.isEmpty && time <= this.history.endTime + INSTANT;
  }

  get hasFallen(): boolean {
    return this.fall !== null && this.fall.time <= this.time + INSTANT;
  }

  /** The latest time before the playhead at which a real foot would not have held. */
  get lostFooting(): LostFooting | null {
    return lossesOf(this.footing, this.fall).findLast(({ time }) => time <= this.time + INSTANT) ?? null;
  }

  /** The landing that ends that step, if it is in the history. */
  landing(step: number): StepRecord | undefined {
    return this.steps[step - this.steps[0]?.index];
  }

  /** The latest landings before the playhead, oldest first. */
  recentSteps(count: number): StepRecord[] {
    const end = this.steps.findLastIndex((step) => step.time <= this.time + INSTANT) + 1;
    return this.steps.slice(Math.max(0, end - count), end);
  }

  observedAt(time: number): Observed | undefined {
    return this.observed.findLast((one) => one.time <= time + INSTANT);
  }

  reset(scenario: Scenario): void {
    this.timeline = new Timeline(scenario);
    this.replay = null;
    this.history.hold(this.signals.all);
    this.frame = Float64Array.from(this.signals.all, (_, i) => this.frame[i] ?? 0);
    this.forgetAfter(-1);
  }

  /** Takes a scenario that differs from the present one only after `frame`. */
  revise(scenario: Scenario, frame: number): void {
    this.timeline.revise(scenario, frame / FRAME_RATE);
    this.forgetAfter(frame);
  }

  add({ frames, steps, fall, footing = FIRM, printed, observed = [] }: Batch): void {
    this.history.append(frames);
    this.steps.push(...steps);
    while (this.steps[0]?.time < this.history.startTime) this.steps.shift();
    // Each batch has its own copy of the names.
    const joints = this.observed[0]?.joints;
    for (const one of observed) this.observed.push(joints ? { ...one, joints } : one);
    while (this.observed[0]?.time < this.history.startTime - 1) this.observed.shift();
    this.fall = fall;
    this.footing = footing;
    if (printed?.length) this.printed = [...this.printed, ...printed].slice(-MOST_PRINTED);
  }

  private forgetAfter(frame: number): void {
    const time = frame / FRAME_RATE + INSTANT;
    this.history.truncate(frame + 1);
    this.steps = this.steps.filter((step) => step.time <= time);
    if (this.fall && this.fall.time > time) this.fall = null;
    this.observed = this.observed.filter((one) => one.time < time - 2 * INSTANT);
    this.printed = this.printed.filter((line) => line.time <= time);
    const unlessLater = (at: number | null) => (at !== null && at <= time ? at : null);
    this.footing = { liftsAt: unlessLater(this.footing.liftsAt), slipsAt: unlessLater(this.footing.slipsAt) };
  }
}
