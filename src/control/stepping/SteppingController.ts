// The paper's controller, for a whole robot:
//
//     rigid-body dynamics → pendulum → planner → gait targets → tracker → torques
//
// The feet swap roles on its clock, wherever they are.
import { newAlipState } from "../../alip/pendulum.ts";
import type { DeckState } from "../../deck/deck.ts";
import { newSample } from "../../deck/motion.ts";
import type { RigidBodyDynamics } from "../../engine/generated/GeneratedModel.ts";
import { TICK_RATE } from "../../engine/generated/layout.ts";
import type { XY } from "../../math/vectors.ts";
import type { Account } from "../../measure/landing.ts";
import { DIGIT } from "../../robots/digit/digit.ts";
import type { Command, Readings } from "../../robots/wiring.ts";
import { loadAt } from "../../timeline/pushes.ts";
import { INSTANT, type Timeline } from "../../timeline/Timeline.ts";
import type { Controller, Stepper } from "../controller.ts";
import { accountOf } from "./account.ts";
import { perOutput } from "./gait/targets.ts";
import { Walker } from "./gait/walker.ts";
import type { Plan } from "./plan.ts";
import type { Planner } from "./planners/planner.ts";
import { outputsAtLiftOff, sense } from "./senses.ts";
import { CentroidalDynamics } from "./tracking/CentroidalDynamics.ts";
import { digitTracker } from "./tracking/digit/trackers.ts";
import { addTick, newTracking } from "./tracking/errors.ts";
import { generalTracker } from "./tracking/general/tracker.ts";
import type { Tracker } from "./tracking/tracker.ts";

/**
 * The swing foot aims this far into the deck, m. A contact takes a few ticks to take up load, and a foot that only
 * just touches when the clock makes it the support skids for that long.
 */
const LANDING_DEPTH = 0.001;

/** How fast a new CoM height is approached, m/s. */
const CLIMB_RATE = 0.08;

const newState = () => ({
  /** The pendulum, as it last sensed it. */
  sensed: newAlipState(),
  epoch: 0,
  tracking: newTracking(),
  /** The feet have swapped, and the swing's curves have yet to be laid from where the limbs are. */
  isLifting: true,
});

export class SteppingController implements Controller, Stepper {
  readonly stepper = this;
  readonly gait: Walker;
  readonly tracker: Tracker;
  private state = newState();
  private deck!: DeckState;
  /** When a push next starts or stops, s. */
  private pushEdge: number;
  private readonly centroidal: CentroidalDynamics;
  private readonly targets = perOutput(newSample);
  private readonly command: { torque: Float64Array };

  /** `dynamics` is its model of the robot, which its owner keeps at the state of the readings. */
  constructor(
    private readonly timeline: Timeline,
    dynamics: RigidBodyDynamics,
    custom?: Planner,
  ) {
    const { robot, scenario } = timeline;
    this.gait = new Walker(timeline, custom, robot.ankleHeight, CLIMB_RATE);
    this.gait.state.curves.swingHeight.to = -LANDING_DEPTH;
    this.gait.state.curves.trunkYaw.to = scenario.start.heading;
    this.centroidal = new CentroidalDynamics(dynamics);
    this.tracker = (robot === DIGIT ? digitTracker : generalTracker)(this.centroidal);
    this.command = { torque: new Float64Array(robot.joints.length) };
    this.pushEdge = loadAt(scenario.pushes, 0).until;
  }

  sense({ time, epoch, deck }: Readings): void {
    const { state, gait: walker } = this;
    const { sensed } = state;
    if (time >= this.pushEdge - INSTANT) {
      this.pushEdge = loadAt(this.timeline.scenario.pushes, time).until;
      walker.swing.tighten(sensed.time);
    }
    this.deck = deck;
    this.centroidal.update();
    sense(sensed, time, this.centroidal, walker.state.present, deck);
    if (epoch !== state.epoch) walker.takeChange(epoch, sensed);
    state.epoch = epoch;
    if (!state.isLifting) return;
    state.isLifting = false;
    const { present, curves } = walker.state;
    walker.liftOff(epoch, sensed.place, outputsAtLiftOff(this.tracker.task, present.support, curves.trunkYaw.to, deck));
  }

  act(): Command | null {
    const { gait: walker, tracker } = this;
    const { sensed, epoch, tracking } = this.state;
    if (sensed.time >= walker.state.swing.reviewAt - INSTANT) walker.review(sensed);
    const ticksInStep = Math.round((sensed.time - walker.state.present.start) * TICK_RATE);
    if (ticksInStep % tracker.period !== 0) {
      walker.replan(sensed);
      return null;
    }
    this.aim();
    tracker.track(this.command.torque, this.timeline.epoch(epoch).settings.tracker);
    addTick(tracking, tracker.task.errors);
    return this.command;
  }

  account(): Account {
    const { sensed, tracking } = this.state;
    this.gait.replan(sensed);
    return { ...accountOf(this.gait, sensed), tracking };
  }

  land(): void {
    this.gait.land(this.state.sensed);
    this.state.tracking = newTracking();
    this.state.isLifting = true;
  }

  plan(time: number): Plan {
    // It is told nothing after a fall, while its outputs go on changing.
    this.centroidal.update();
    this.aim(true);
    this.gait.swing.targetsAt(this.targets, time);
    return { walker: this.gait, targets: this.targets, tracker: this.tracker };
  }

  motionsFor(offset: XY, velocity: XY) {
    this.aim();
    return this.tracker.motionsFor(this.gait.state.present, offset, velocity);
  }

  save() {
    return structuredClone({ own: this.state, walker: this.gait.state });
  }

  restore(saved: unknown): void {
    const { own, walker } = structuredClone(saved as ReturnType<this["save"]>);
    this.state = own;
    this.gait.restore(walker);
    this.pushEdge = loadAt(this.timeline.scenario.pushes, own.sensed.time).until;
  }

  private aim(isForShow = false): void {
    const { gait: walker, targets } = this;
    const { sensed } = this.state;
    walker.replan(sensed, isForShow);
    walker.swing.targetsAt(targets, sensed.time);
    this.tracker.task.update(walker.state.present, targets, this.deck);
  }
}
