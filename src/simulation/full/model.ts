// The full model: the robot as rigid bodies on a moving deck, held up by its motors alone. Every millisecond:
//
//     state → CoM and angular momentum → planner → gait targets → tracker → torques → MuJoCo → state
//
// The world has x forward, y left and z up. The state is measured without noise or delay. The feet swap roles on
// the clock, wherever they are. Everything happens on a tick, so how the run is watched changes nothing.
import { vec3 } from "gl-matrix";
import { newPlanes } from "../../alip/pendulum.ts";
import { perOutput } from "../../control/stepping/gait/targets.ts";
import { type Sensed, Walker, type WalkerState } from "../../control/stepping/gait/walker.ts";
import { footfall, liesDown, outputsAtLiftOff, sense } from "../../control/stepping/senses.ts";
import { Estimate } from "../../control/stepping/tracking/CentroidalDynamics.ts";
import { digitController } from "../../control/stepping/tracking/digit/trackers.ts";
import { addTick, newTracking } from "../../control/stepping/tracking/errors.ts";
import { generalController } from "../../control/stepping/tracking/general/tracker.ts";
import type { Task } from "../../control/stepping/tracking/task.ts";
import type { Controller } from "../../control/stepping/tracking/tracker.ts";
import { DeckState } from "../../deck/deck.ts";
import { newSample } from "../../deck/motion.ts";
import type { Engine } from "../../engine/engine.ts";
import { TICK_RATE, TORSO } from "../../engine/generated/layout.ts";
import { newVec3 } from "../../math/vectors.ts";
import { recordStep, type StepRecord, type Tracking } from "../../measure/landing.ts";
import { driveMotors, relaxMotors } from "../../plant/motors.ts";
import { World, type WorldState } from "../../plant/Plant.ts";
import { stand } from "../../plant/standing.ts";
import { DIGIT } from "../../robots/digit/digit.ts";
import { type Load, loadAt } from "../../timeline/pushes.ts";
import { type Epoch, INSTANT, type Timeline } from "../../timeline/Timeline.ts";
import { type Fall, type Model, type Observation, pivotHeightOf } from "../model.ts";
import { Observer } from "./Photographer.ts";

interface State {
  /** The time that was asked for, and the whole ticks in it. */
  time: number;
  tick: number;
  epoch: number;
  /** At the last tick, or at the fall. */
  sensed: Sensed;
  tracking: Tracking;
  fall: Fall | null;
  /** The motion was too violent for the physics, which has stopped. */
  wrecked: boolean;
}

interface Saved {
  state: State;
  walker: WalkerState;
  world: WorldState;
}

/**
 * The swing foot aims this far into the deck, m. A contact takes a few ticks to take up load, and a foot that only
 * just touches when the clock makes it the support skids for that long.
 */
const LANDING_DEPTH = 0.001;

/** How fast a new CoM height is approached, m/s. */
const CLIMB_RATE = 0.08;

/** MuJoCo is asked for its warnings once in this many ticks, since asking is dear. */
const WARNING_TICKS = 100;

const force = newVec3();
const torque = newVec3();
const place = { x: 0, y: 0 };

export class FullModel implements Model {
  readonly steps: StepRecord[] = [];
  readonly world: World;
  private state: State;
  private epoch: Epoch;
  private load: Load;
  private readonly walker: Walker;
  private readonly estimate: Estimate;
  private readonly task: Task;
  private readonly controller: Controller;
  private readonly observer: Observer;
  private readonly deck = new DeckState();
  private readonly targets = perOutput(newSample);
  private readonly torques: Float64Array;

  constructor(
    engine: Engine,
    private readonly timeline: Timeline,
  ) {
    const { scenario, robot } = timeline;
    const sensed = { time: 0, ...newPlanes(), place: { x: 0, y: 0 } };
    this.state = { time: 0, tick: 0, epoch: 0, sensed, tracking: newTracking(), fall: null, wrecked: false };
    this.epoch = timeline.epoch(0);
    this.load = loadAt(scenario.pushes, 0);
    this.walker = new Walker(timeline, pivotHeightOf(scenario), CLIMB_RATE);
    this.world = new World(engine, robot, scenario);
    this.estimate = new Estimate(this.world);
    this.controller = (robot === DIGIT ? digitController : generalController)(this.estimate);
    this.task = this.controller.task;
    this.torques = new Float64Array(robot.joints.length);
    this.observer = new Observer(this.task, this.walker, this.controller.gains);

    stand(this.world, scenario, this.deck.at(this.epoch.deck, 0));
    this.measure();
    this.walker.state.curves.swingHeight.to = -LANDING_DEPTH;
    this.liftOff(scenario.start.heading);
  }

  get fall(): Fall | null {
    return this.state.fall;
  }

  advance(time: number): void {
    const { state } = this;
    const last = Math.floor((time + INSTANT) * TICK_RATE);
    while (state.tick < last) this.tick();
    state.time = time;
  }

  observe(): Observation {
    this.aim(true);
    return this.glance();
  }

  glance(): Observation {
    const { time, tick, sensed, fall } = this.state;
    return this.observer.show(time, time - tick / TICK_RATE, sensed, fall !== null, this.epoch, this.load);
  }

  save(): Saved {
    return { ...structuredClone({ state: this.state, walker: this.walker.state }), world: this.world.save() };
  }

  restore(saved: unknown): void {
    const { state, walker, world } = saved as Saved;
    this.state = structuredClone(state);
    this.walker.restore(structuredClone(walker));
    this.world.restore(world);
    this.epoch = this.timeline.epoch(state.epoch);
    this.load = loadAt(this.timeline.scenario.pushes, state.tick / TICK_RATE);
    this.measure();
  }

  /**
   * Shifts the CoM's offset from the support foot, m, and its velocity, m/s, along the world's axes. The support foot
   * stays where it is, and every output keeps its value and rate.
   */
  nudge(dx: number, dy: number, dvx: number, dvy: number): void {
    this.aim();
    this.controller.nudge(this.walker.state.present, { x: dx, y: dy }, { x: dvx, y: dvy });
    this.measure();
  }

  dispose(): void {
    this.world.dispose();
  }

  private tick(): void {
    const { state, world } = this;
    // A change at this very time is taken now and no sooner, so one can still be added to a saved run.
    while (this.timeline.endOf(state.epoch) <= state.tick / TICK_RATE + INSTANT) this.takeChange();
    if (!state.fall) this.control();
    if (!state.wrecked) {
      this.push();
      state.wrecked = !world.step();
    }
    const time = ++state.tick / TICK_RATE;
    if (time >= this.load.until - INSTANT) {
      this.load = loadAt(this.timeline.scenario.pushes, time);
      this.walker.swing.tighten(state.sensed.time);
    }
    if (state.wrecked && state.fall) return;
    this.measure();
    if (state.fall) return;
    const warning = state.wrecked || state.tick % WARNING_TICKS === 0 ? world.newWarning() : undefined;
    const instability = warning ?? (state.wrecked ? "A joint moves too fast for steps of a millisecond." : undefined);
    if (instability || liesDown(this.estimate, this.deck)) {
      state.fall = { status: "fell", time, reason: "toppled", ...(instability && { instability }) };
      relaxMotors(world);
    } else if (time >= this.walker.state.present.end - INSTANT) this.land();
  }

  /** Brings the deck, the masses and all that follows from the state up to the present tick. */
  private measure(): void {
    const { state, world, deck, estimate } = this;
    const { present } = this.walker.state;
    const time = state.tick / TICK_RATE;
    world.weigh(present.mass, this.epoch.settings.payload.mass);
    world.driveDeck(deck.at(this.epoch.deck, time));
    const { qpos } = world.views;
    world.keepSlabUnder(deck.pointUnder(place, qpos[0], qpos[1]));
    world.prepare();
    estimate.update();
    if (state.fall) return;
    state.sensed.time = time;
    sense(state.sensed, estimate, present, deck);
  }

  private aim(isForShow = false): void {
    const { walker, targets } = this;
    const { sensed } = this.state;
    const { present } = walker.state;
    walker.replan(sensed, isForShow);
    walker.swing.targetsAt(targets, sensed.time);
    this.task.update(present, targets, this.deck);
  }

  private control(): void {
    const { sensed } = this.state;
    if (sensed.time >= this.walker.state.swing.reviewAt - INSTANT) this.walker.review(sensed);
    const ticksInStep = Math.round((sensed.time - this.walker.state.present.start) * TICK_RATE);
    if (ticksInStep % this.controller.period !== 0) {
      this.walker.replan(sensed);
      return;
    }
    this.aim();
    this.controller.track(this.torques, this.epoch.settings.tracker);
    driveMotors(this.world, this.torques);
    addTick(this.state.tracking, this.task.errors);
  }

  /** A push acts on the torso, along a level line at its height above the deck. On a fallen robot it has no lever. */
  private push(): void {
    const { forceX, forceY, momentX, momentY } = this.load;
    const { xipos } = this.world.views;
    force[0] = forceX;
    force[1] = forceY;
    vec3.zero(torque);
    if (!this.state.fall && (forceX !== 0 || forceY !== 0 || momentX !== 0 || momentY !== 0)) {
      const { com } = this.estimate;
      const torsoHeight = xipos[3 * TORSO + 2] - this.deck.heightAt(com[0], com[1]);
      torque[0] = torsoHeight * forceY - momentY;
      torque[1] = momentX - torsoHeight * forceX;
    }
    this.world.pushTorso(force, torque);
  }

  private takeChange(): void {
    const { state } = this;
    this.epoch = this.timeline.epoch(++state.epoch);
    this.measure();
    if (!state.fall) this.walker.takeChange(state.epoch, state.sensed);
  }

  private land(): void {
    const { state, walker } = this;
    walker.replan(state.sensed);
    const { stride, foothold } = footfall(this.estimate, walker.state.present.support, this.deck);
    this.steps.push({
      ...recordStep(walker, state.sensed, this.epoch.deck, stride, foothold),
      tracking: state.tracking,
    });
    state.tracking = newTracking();
    walker.land(state.sensed);
    this.measure();
    this.liftOff(walker.state.curves.trunkYaw.to);
  }

  private liftOff(trunkYaw: number): void {
    const { state, walker } = this;
    const outputs = outputsAtLiftOff(this.task, walker.state.present.support, trunkYaw, this.deck);
    walker.liftOff(state.epoch, state.sensed.place, outputs);
  }
}
