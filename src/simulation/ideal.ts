import {
  type Anchor,
  type OrbitStep,
  orbitStep,
  type PhasePoint,
  pointOnOrbit,
} from "../control/stepping/gait/orbit.ts";
import { summedDecks } from "../deck/ambient.ts";
import { type Deck, perAxis, STILL_DECK } from "../deck/deck.ts";
import type { StepRecord } from "../measure/landing.ts";
import type { Epoch, Timeline } from "../timeline/Timeline.ts";
import { pivotHeightOf } from "./model.ts";

/** The motion that an epoch settles to. */
export const steadyDeck = (epoch: Epoch): Deck =>
  summedDecks(
    perAxis((axis) => epoch.sway[axis].steady),
    epoch.ambient,
  );

/** Follows a walk along its ideal orbit, which it works out once per step. */
export class Ideal {
  /** Where the step last asked about ends. */
  end!: PhasePoint;
  private kept?: { epoch: Epoch; start: number; arc: OrbitStep };
  private deck = STILL_DECK;

  constructor(private readonly pivotHeight: number) {}

  /** `anchor` is the step that the robot is in. */
  at(epoch: Epoch, anchor: Anchor, time: number): PhasePoint {
    if (this.kept?.epoch !== epoch || this.kept.start !== anchor.start) {
      this.deck = steadyDeck(epoch);
      const arc = orbitStep(epoch.settings, this.deck, anchor, 0, this.pivotHeight);
      this.kept = { epoch, start: anchor.start, arc };
      this.end = pointOnOrbit(arc, this.deck, arc.step.end);
    }
    return pointOnOrbit(this.kept.arc, this.deck, Math.min(time, this.kept.arc.step.end));
  }
}

const distances = new WeakMap<StepRecord, number>();

/** How far a landing is from the ideal orbit, m. A velocity counts as the offset that would give it: velocity / √(g/H). */
export function distanceFromOrbit(timeline: Timeline, landing: StepRecord): number {
  const known = distances.get(landing);
  if (known !== undefined) return known;
  const { time, duration, support, heading } = landing;
  const epoch = timeline.epoch(landing.epoch);
  const deck = steadyDeck(epoch);
  const arc = orbitStep(
    epoch.settings,
    deck,
    { start: time - duration, support, heading },
    0,
    pivotHeightOf(timeline.scenario),
  );
  const ideal = pointOnOrbit(arc, deck, arc.step.end);
  const scale = arc.step.mass * arc.step.height * arc.step.rate;
  const distance = Math.hypot(
    landing.x - ideal.x,
    landing.y - ideal.y,
    (landing.Lx - ideal.Lx) / scale,
    (landing.Ly - ideal.Ly) / scale,
  );
  distances.set(landing, distance);
  return distance;
}
