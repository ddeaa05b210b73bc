// The reduced model: the ALIP-DRS pendulum, whose swing foot lands exactly where and when it is told to.
// It moves from event to event (a landing, a change, the start or end of a push), and every state between
// them is worked out from the last event. So looking at it more often changes nothing.

import { vec3 } from "gl-matrix";
import { type Forcing, rungeKuttaStep } from "../../alip/integrate.ts";
import { flow, newPlanes, type PlaneState, type Planes } from "../../alip/pendulum.ts";
import { type Deck, DeckState, staysLevel, tilts } from "../../deck/deck.ts";
import { velocityOf } from "../../deck/motion.ts";
import { type Sensed, Walker, type WalkerState } from "../../gait/walker.ts";
import { clamp } from "../../math/scalars.ts";
import { newVec3, turned, type Vec3, type XY } from "../../math/vectors.ts";
import { recordStep, type StepRecord } from "../landing.ts";
import type { Fall, Model, Observation } from "../model.ts";
import { type Load, loadAt } from "../pushes.ts";
import { INSTANT, type Timeline } from "../timeline.ts";
import { FIT_MARGIN, legsCross, overreaches, reachesThroughout } from "./falls.ts";
import { Puppet, type PuppetState } from "./puppet.ts";
import { slack } from "./slack.ts";

/** The Runge–Kutta step on a deck that heaves or tilts, s. */
const INTEGRATION_STEP = 0.004;
/** How often reach is checked between events, s, when it is in doubt. */
const REACH_CHECK_STEP = 0.02;

interface State {
  time: number;
  epoch: number;
  /** The last event, and the pendulum just after it. */
  eventTime: number;
  atEvent: Planes;
  /** The support foot's place on the deck. */
  foothold: XY;
  /** The support leg has been too short at some time in this step. The fall is declared at its landing. */
  overreached: boolean;
  fall: Fall | null;
}

interface Saved {
  state: State;
  walker: WalkerState;
  puppet: PuppetState | undefined;
}

const deckState = new DeckState();
const point = newVec3();
const vector = newVec3();

/** Violent heave can make the pendulum grow past any number. It has overreached long before this, in m and m/s. */
const LARGEST = 1e6;

function bound(plane: PlaneState): void {
  plane.offset = clamp(plane.offset, -LARGEST, LARGEST);
  plane.velocity = clamp(plane.velocity, -LARGEST, LARGEST);
}

export class ReducedModel implements Model {
  readonly steps: StepRecord[] = [];
  private state: State;
  private readonly walker: Walker;
  private readonly sensed: Sensed = { time: 0, ...newPlanes(), place: { x: 0, y: 0 } };
  private readonly push: XY = { x: 0, y: 0 };
  private deck: Deck;
  private load: Load;
  private puppet: Puppet | undefined;
  /** Tries doubtful poses. It is not the one that is shown, so that looking never changes the outcome. */
  private understudy: Puppet | undefined;

  /** `integrationStep`, s, makes it integrate even where there is a closed form. */
  constructor(
    private readonly timeline: Timeline,
    private readonly integrationStep?: number,
  ) {
    const { deck, settings } = timeline.epoch(0);
    const halfWidth = settings.gait.stepWidth / 2;
    this.deck = deck;
    this.load = loadAt(timeline.scenario.pushes, 0);
    this.walker = new Walker(timeline, 0);
    const { heading, lean, forwardSpeed, lateralSpeed } = timeline.scenario.start;
    const foothold = turned(-lean, halfWidth, heading);
    const speed = turned(forwardSpeed, lateralSpeed, heading);
    const atEvent = newPlanes();
    this.state = { time: 0, epoch: 0, eventTime: 0, atEvent, foothold, overreached: false, fall: null };

    deckState.at(deck, 0).velocityOf(vector, this.supportPoint());
    atEvent.x.velocity = vector[0] + speed.x;
    atEvent.y.velocity = vector[1] + speed.y;
    atEvent.x.offset = 0 - foothold.x;
    atEvent.y.offset = -foothold.y;
    this.sense(0);
    this.walker.state.curves.trunkYaw.to = heading;
    this.liftOff(settings.robot.comHeight, heading, turned(-lean, -halfWidth, heading));
  }

  get fall(): Fall | null {
    return this.state.fall;
  }

  advance(time: number): void {
    const { state, timeline } = this;
    while (!state.fall) {
      const landing = this.walker.state.present.end;
      const change = timeline.endOf(state.epoch);
      const other = Math.min(change, this.load.until, state.eventTime + this.longestSpan());
      // A landing at `time` belongs to the past; a change at `time` does not, so one can still be added.
      if (landing <= other + INSTANT && landing <= time + INSTANT) {
        this.reach(landing);
        this.land();
      } else if (other < time - INSTANT) {
        this.reach(other);
        if (other === change) this.takeChange();
      } else break;
    }
    state.time = time;
  }

  observe(): Observation {
    const { state, walker, sensed, timeline } = this;
    const time = state.fall?.time ?? state.time;
    this.puppet ??= new Puppet(walker, sensed);
    this.sense(time);
    walker.replan(sensed);
    // The deck goes on moving, and taking changes, under a fallen robot.
    const { settings, deck } = timeline.epoch(state.fall ? timeline.indexAt(state.time) : state.epoch);
    return this.puppet.show(state.time, settings, deck, this.load, state.foothold, state.fall && this.deck);
  }

  glance(): Pick<Observation, "settings" | "sensed"> {
    this.sense(this.state.time);
    return { settings: this.timeline.epoch(this.state.epoch).settings, sensed: this.sensed };
  }

  save(): Saved {
    return structuredClone({ state: this.state, walker: this.walker.state, puppet: this.puppet?.state });
  }

  restore(saved: unknown): void {
    const { state, walker, puppet } = structuredClone(saved as Saved);
    this.state = state;
    this.walker.restore(walker);
    this.puppet = puppet && (this.puppet ?? new Puppet(this.walker, this.sensed)).restore(puppet);
    this.deck = this.timeline.epoch(state.epoch).deck;
    this.load = loadAt(this.timeline.scenario.pushes, state.eventTime);
  }

  private longestSpan(): number {
    return this.integrationStep ?? (staysLevel(this.deck) ? Infinity : INTEGRATION_STEP);
  }

  private supportPoint(): Vec3 {
    return vec3.set(point, this.state.foothold.x, this.state.foothold.y, 0) as Vec3;
  }

  private readonly forcingAt = (out: Forcing, time: number): void => {
    const { deck } = this;
    if (staysLevel(deck)) {
      out.x = velocityOf(deck.x, time);
      out.y = velocityOf(deck.y, time);
      out.lift = 0;
      return;
    }
    deckState.at(deck, time).velocityOf(vector, this.supportPoint());
    out.x = vector[0];
    out.y = vector[1];
    out.lift = deckState.accelerationOf(vector, point)[2];
  };

  private pendulumAt(out: Planes, time: number): void {
    const { atEvent, eventTime } = this.state;
    const { rate, mass, height } = this.walker.state.present;
    const { deck, push } = this;
    push.x = this.load.momentX / (mass * height);
    push.y = this.load.momentY / (mass * height);
    if (this.longestSpan() < Infinity) {
      rungeKuttaStep(out, atEvent, height, this.forcingAt, eventTime, time, push);
      bound(out.x);
      bound(out.y);
    } else {
      flow(out.x, atEvent.x, rate, deck.x, eventTime, time, push.x);
      flow(out.y, atEvent.y, rate, deck.y, eventTime, time, push.y);
    }
  }

  private sense(time: number): void {
    this.sensed.time = time;
    this.pendulumAt(this.sensed, time);
    this.placeOnDeck(this.sensed.place, this.sensed.x.offset, this.sensed.y.offset);
  }

  /** The place on the deck that lies (x, y) from the support foot in world axes, at the time last sensed. */
  private placeOnDeck(out: XY, x: number, y: number): XY {
    if (!staysLevel(this.deck)) {
      deckState.at(this.deck, this.sensed.time).toWorld(vector, this.supportPoint());
      return deckState.pointUnder(out, vector[0] + x, vector[1] + y);
    }
    out.x = this.state.foothold.x + x;
    out.y = this.state.foothold.y + y;
    return out;
  }

  /** Makes `time` the last event. */
  private reach(time: number): void {
    const { state, sensed } = this;
    this.sense(time);
    state.overreached ||= this.overreachesBefore(time);
    if (sensed.time !== time) this.sense(time);
    state.eventTime = time;
    state.atEvent.x.offset = sensed.x.offset;
    state.atEvent.x.velocity = sensed.x.velocity;
    state.atEvent.y.offset = sensed.y.offset;
    state.atEvent.y.velocity = sensed.y.velocity;
    if (time >= this.load.until - INSTANT) this.load = loadAt(this.timeline.scenario.pushes, time);
  }

  private overreachesBefore(time: number): boolean {
    if (this.overreachesAsSensed()) return true;
    const { atEvent, eventTime } = this.state;
    const { x, y } = this.sensed;
    const checks = Math.ceil((time - eventTime - INSTANT) / REACH_CHECK_STEP);
    if (checks < 2) return false;
    return this.overreachesBetween(0, { x: atEvent.x.offset, y: atEvent.y.offset }, checks, {
      x: x.offset,
      y: y.offset,
    });
  }

  /** Between two checks, counted from the last event and given with their offsets. It halves the span while in doubt. */
  private overreachesBetween(first: number, atFirst: XY, last: number, atLast: XY): boolean {
    if (last - first < 2) return false;
    const { sensed, deck, push } = this;
    const step = this.walker.state.present;
    const span = (last - first) * REACH_CHECK_STEP;
    const x = Math.max(Math.abs(atFirst.x), Math.abs(atLast.x)) + slack(deck.x, push.x, step.rate, span);
    const y = Math.max(Math.abs(atFirst.y), Math.abs(atLast.y)) + slack(deck.y, push.y, step.rate, span);
    if (reachesThroughout(step, x, y)) return false;
    const middle = (first + last) >> 1;
    this.sense(this.state.eventTime + middle * REACH_CHECK_STEP);
    const atMiddle = { x: sensed.x.offset, y: sensed.y.offset };
    return (
      this.overreachesAsSensed() ||
      this.overreachesBetween(first, atFirst, middle, atMiddle) ||
      this.overreachesBetween(middle, atMiddle, last, atLast)
    );
  }

  private overreachesAsSensed(): boolean {
    const { x, y } = this.sensed;
    return overreaches(this.walker.state.present, x.offset, y.offset) && !this.bodyReaches();
  }

  /** The fitted hip clears most landings. Near full stretch, or on a slope, the whole body has to try the stance. */
  private landsOutOfReach(): boolean {
    const { walker, sensed, deck } = this;
    const { present, next } = walker.state;
    const { x, y } = walker.plans;
    const inDoubt =
      tilts(deck) ||
      overreaches(next, -x.foothold, -y.foothold, FIT_MARGIN) ||
      overreaches(present, sensed.x.offset, sensed.y.offset, FIT_MARGIN, next.comHeight);
    return inDoubt && !this.bodyReaches();
  }

  private bodyReaches(): boolean {
    this.walker.replan(this.sensed);
    this.understudy ??= Puppet.understudy(this.walker, this.sensed);
    return this.understudy.reaches(this.deck, this.state.foothold);
  }

  private takeChange(): void {
    this.deck = this.timeline.epoch(++this.state.epoch).deck;
    this.walker.takeChange(this.state.epoch, this.sensed);
  }

  private land(): void {
    const { state, walker, sensed } = this;
    const { present, next } = walker.state;
    walker.replan(sensed);
    const { x, y } = walker.plans;
    const stride = { x: sensed.x.offset + x.foothold, y: sensed.y.offset + y.foothold };
    const foothold = this.placeOnDeck({ x: 0, y: 0 }, stride.x, stride.y);
    const record = recordStep(walker, sensed, stride, foothold);
    this.steps.push(record);

    const crossed = legsCross(present.support, record.stepY);
    if (crossed || state.overreached || this.landsOutOfReach()) {
      state.fall = { status: "fell", time: present.end, reason: crossed ? "legs-crossed" : "overreach" };
      return;
    }
    const rise = staysLevel(this.deck) ? 0 : deckState.heightAt(stride.x, stride.y) - deckState.heightAt(0, 0);
    walker.land(sensed);
    state.foothold = foothold;
    state.atEvent.x.offset = -x.foothold;
    state.atEvent.y.offset = -y.foothold;
    this.liftOff(next.comHeight - rise, present.heading, { x: -sensed.x.offset, y: -sensed.y.offset });
  }

  private liftOff(comHeight: number, swingYaw: number, swingFromCom: XY): void {
    const { walker } = this;
    walker.liftOff(this.state.epoch, this.sensed.place, {
      comHeight,
      trunkYaw: walker.state.curves.trunkYaw.to,
      swingX: swingFromCom.x,
      swingY: swingFromCom.y,
      swingHeight: 0,
      swingYaw,
    });
  }
}
