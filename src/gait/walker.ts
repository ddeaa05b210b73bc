// The two upper layers of the controller, which every model shares: the clock that swaps the feet, the
// planner that chooses each foothold, and the curves that lead the swing foot there.

import type { Planes } from "../alip/pendulum.ts";
import { type Deck, STILL_DECK } from "../deck/deck.ts";
import type { PlaneState } from "../deck/drift.ts";
import { type Motion, mixed, STILL } from "../deck/motion.ts";
import { clamp } from "../math/scalars.ts";
import { turned, type XY } from "../math/vectors.ts";
import { type Felt, type Forecast, newPlan, type Planner, type Situation } from "../planners/planner.ts";
import type { Settings } from "../scenario/schema.ts";
import { feel, feltBy, newFelt } from "./feeling.ts";
import { aim, steerToPath } from "./steering.ts";
import { phaseOf, type Step, scheduleStep } from "./step.ts";
import { type Curves, keepContinuous, type Outputs, perOutput } from "./targets.ts";
import type { Timeline } from "./timeline.ts";
import { learnTrim } from "./trim.ts";

/** Later in a swing than this phase, a change waits for the landing: the foot has no time left to go elsewhere. */
const LAST_PHASE_TO_CHANGE = 0.5;

/** What a model tells the walker about the robot. */
export interface Sensed extends Planes {
  time: number;
  /** The CoM's place on the deck. */
  place: XY;
}

/** Plain data, so that a run can be saved and taken up again. */
export interface WalkerState {
  present: Step;
  next: Step;
  /** The epoch whose settings `next` has, and whose deck the planner expects. */
  epoch: number;
  /** The CoM's place on the deck as the present step began. */
  startPlace: XY;
  lastCorrection: XY;
  trim: number;
  curves: Curves;
  /** The support foot's place on the deck, and what it has felt there. */
  foot: XY;
  felt: Felt;
}

export class Walker {
  state: WalkerState;
  readonly plans = { x: newPlan(), y: newPlan() };
  /** The deck as the planner expects it. */
  expected: Deck = STILL_DECK;
  /** Its vertical motion where this step began. */
  private heave: Motion = STILL;
  private forecast: Forecast | undefined;
  private settings!: Settings;
  private planner!: Planner;
  private readonly goal: XY = { x: 0, y: 0 };
  private readonly situation: Situation = {
    axis: "x",
    time: 0,
    offset: 0,
    velocity: 0,
    rate: 0,
    landingTime: 0,
    stepTime: 0,
    nextRate: 0,
    goal: 0,
    presentGoal: 0,
    eigenvalue: 0,
    byHand: 0,
    deck: STILL,
    heave: STILL,
  };

  /**
   * `pivotHeight` is the support point's above the sole. A body that cannot change its height at once gives a
   * `climbRate`, m/s. Call `liftOff` before anything else.
   */
  constructor(
    private readonly timeline: Timeline,
    private readonly pivotHeight: number,
    private readonly climbRate = Infinity,
  ) {
    this.consult(0);
    const present = scheduleStep(null, this.settings, pivotHeight);
    present.heading = timeline.scenario.start.heading;
    aim(present, this.settings, this.expected);
    this.state = {
      present,
      next: present,
      epoch: 0,
      startPlace: { x: 0, y: 0 },
      lastCorrection: { x: 0, y: 0 },
      trim: 0,
      foot: { x: 0, y: 0 },
      felt: newFelt(),
      curves: perOutput(() => ({ from: 0, to: 0 })),
    };
  }

  restore(state: WalkerState): void {
    this.state = state;
    this.consult(state.epoch);
    this.locateHeave();
  }

  /** The deck as the planner expected it when it chose the present foothold. */
  expectedAtLanding(): Deck {
    const { present, felt } = this.state;
    const { settings, told } = this.timeline.epoch(present.epoch);
    const planner = this.timeline.plannerFor(settings);
    return planner.forecast?.(feltBy(felt, present.start)).deck ?? planner.expectedDeck(told);
  }

  /** Begins the present step, with each output where the model has it. */
  liftOff(epoch: number, place: XY, outputs: Outputs<number>): void {
    const { curves, startPlace } = this.state;
    startPlace.x = place.x;
    startPlace.y = place.y;
    curves.comHeight.from = outputs.comHeight;
    curves.trunkYaw.from = outputs.trunkYaw;
    curves.swingX.from = outputs.swingX;
    curves.swingY.from = outputs.swingY;
    curves.swingHeight.from = outputs.swingHeight;
    curves.swingYaw.from = outputs.swingYaw;
    this.scheduleNext(epoch, this.heightToReach(epoch));
  }

  /** Chooses the coming foothold afresh, and bends the swing curve towards it. */
  replan(sensed: Sensed): void {
    const { next, curves } = this.state;
    if (this.planner.forecast) this.learn(sensed.time);
    turned(next.trim, 0, next.heading, this.goal);
    this.planner.plan(this.plans.x, this.situationIn("x", sensed.time, sensed.x, next.desired.x + this.goal.x));
    this.planner.plan(this.plans.y, this.situationIn("y", sensed.time, sensed.y, next.desired.y + this.goal.y));
    curves.swingX.to = this.plans.x.foothold;
    curves.swingY.to = this.plans.y.foothold;
  }

  /** Takes up a live change, if the swing is young enough. Otherwise the next `liftOff` does. */
  takeChange(epoch: number, sensed: Sensed): void {
    const phase = phaseOf(this.state.present, sensed.time);
    if (phase > LAST_PHASE_TO_CHANGE) return;
    this.replan(sensed);
    const before = structuredClone(this.state.curves);
    // Such a body cannot start to rise or sink in mid-step either: its foot would leave the deck.
    this.scheduleNext(epoch, this.climbRate < Infinity ? this.state.next.comHeight : this.heightToReach(epoch));
    this.replan(sensed);
    keepContinuous(this.state.curves, before, phase);
  }

  /** Swaps the feet. `sensed` is the state just before. */
  land(sensed: Sensed): void {
    const { state } = this;
    const { desired, heading, index, trim, correction } = state.present;
    // No foothold was chosen for the first step, so its error says nothing about the planner.
    if (index > 0) {
      const error = turned(desired.x - sensed.x.velocity, desired.y - sensed.y.velocity, -heading, this.goal).x;
      state.trim = learnTrim(state.trim, this.settings.gait.trim, error, trim);
    }
    state.foot.x = sensed.place.x + this.plans.x.foothold;
    state.foot.y = sensed.place.y + this.plans.y.foothold;
    state.lastCorrection = correction;
    state.present = state.next;
  }

  private consult(epoch: number): void {
    const { settings, told } = this.timeline.epoch(epoch);
    this.settings = settings;
    this.planner = this.timeline.plannerFor(settings);
    this.expected = this.planner.expectedDeck(told);
    this.forecast = undefined;
  }

  /** The goal follows the forecast too, since it may hold a share of the deck's velocity. */
  private learn(time: number): void {
    const { felt, foot } = this.state;
    if (!feel(felt, this.timeline, foot, time) && this.forecast) return;
    this.forecast = this.planner.forecast?.(feltBy(felt, time));
    this.expected = this.forecast?.deck ?? this.expected;
    this.aimNext();
  }

  private aimNext(): void {
    const { next, present, lastCorrection, startPlace } = this.state;
    aim(next, this.settings, this.expected, this.forecast?.trust);
    steerToPath(next, present, lastCorrection, startPlace, this.settings);
  }

  /** The tilts are taken to be small. */
  private locateHeave(): void {
    const { z, roll, pitch } = this.expected;
    const { x, y } = this.state.startPlace;
    this.heave = mixed(1, mixed(1, z, y, roll), -x, pitch);
  }

  private heightToReach(epoch: number): number {
    const { comHeight, duration } = this.state.present;
    const most = this.climbRate * duration;
    return clamp(this.timeline.epoch(epoch).settings.robot.comHeight, comHeight - most, comHeight + most);
  }

  private scheduleNext(epoch: number, comHeight: number): void {
    const { state } = this;
    const { present, curves } = state;
    if (epoch !== state.epoch) this.consult(epoch);
    const next = scheduleStep(present, this.settings, this.pivotHeight, comHeight);
    next.trim = state.trim;
    next.epoch = epoch;
    state.next = next;
    state.epoch = epoch;
    this.aimNext();
    this.locateHeave();
    curves.comHeight.to = next.comHeight;
    curves.trunkYaw.to = (present.heading + next.heading) / 2;
    curves.swingYaw.to = next.heading;
  }

  private situationIn(axis: "x" | "y", time: number, plane: PlaneState, goal: number): Situation {
    const { situation } = this;
    const { present, next } = this.state;
    situation.axis = axis;
    situation.time = time;
    situation.offset = plane.offset;
    situation.velocity = plane.velocity;
    situation.rate = present.rate;
    situation.landingTime = present.end;
    situation.stepTime = next.duration;
    situation.nextRate = next.rate;
    situation.goal = goal;
    situation.presentGoal = present.desired[axis];
    situation.eigenvalue = this.settings.gait.eigenvalue;
    situation.deck = axis === "x" ? this.expected.x : this.expected.y;
    situation.byHand = this.settings.gait.foothold;
    situation.heave = this.heave;
    return situation;
  }
}
