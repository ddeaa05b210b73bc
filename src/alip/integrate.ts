// With heave the pendulum's rate varies in time, and there is no closed form:
//
//     offset' = velocity − S'        velocity' = (g + Sz'') / H · offset + push

import type { PlaneState } from "../deck/drift.ts";
import { GRAVITY } from "../math/scalars.ts";
import type { XY } from "../math/vectors.ts";
import type { Planes } from "./pendulum.ts";

/** What the support point does to the pendulum at one instant. */
export interface Forcing {
  /** Its horizontal velocity, m/s. */
  x: number;
  y: number;
  /** Its upward acceleration, m/s². */
  lift: number;
}

export type ForcingAt = (out: Forcing, time: number) => void;

const newForcing = (): Forcing => ({ x: 0, y: 0, lift: 0 });
const first = newForcing();
const middle = newForcing();
const last = newForcing();

/** Carries both planes from `from` to `to` in one classical Runge–Kutta step. `out` may be `start`. */
export function rungeKuttaStep(
  out: Planes,
  start: Planes,
  height: number,
  forcingAt: ForcingAt,
  from: number,
  to: number,
  push: XY,
): void {
  forcingAt(first, from);
  forcingAt(middle, (from + to) / 2);
  forcingAt(last, to);
  stepPlane(out.x, start.x, height, to - from, first.x, middle.x, last.x, push.x);
  stepPlane(out.y, start.y, height, to - from, first.y, middle.y, last.y, push.y);
}

function stepPlane(
  out: PlaneState,
  { offset, velocity }: PlaneState,
  height: number,
  span: number,
  deckFirst: number,
  deckMiddle: number,
  deckLast: number,
  push: number,
): void {
  const stiffness = (GRAVITY + middle.lift) / height;
  const p1 = velocity - deckFirst;
  const v1 = ((GRAVITY + first.lift) / height) * offset + push;
  const p2 = velocity + (span / 2) * v1 - deckMiddle;
  const v2 = stiffness * (offset + (span / 2) * p1) + push;
  const p3 = velocity + (span / 2) * v2 - deckMiddle;
  const v3 = stiffness * (offset + (span / 2) * p2) + push;
  const p4 = velocity + span * v3 - deckLast;
  const v4 = ((GRAVITY + last.lift) / height) * (offset + span * p3) + push;
  out.offset = offset + (span / 6) * (p1 + 2 * p2 + 2 * p3 + p4);
  out.velocity = velocity + (span / 6) * (v1 + 2 * v2 + 2 * v3 + v4);
}
