// The swing foot's way to a foothold that recovery has chosen: the path of least jerk from wherever it is, and however it
// is moving, to rest there. The usual swing curve is the same path from rest. Lengths are from the CoM, in world axes.
import { MOST_ACCELERATION } from "../../../alip/stepLimits.ts";
import type { Sample } from "../../../deck/motion.ts";
import { newSample } from "../../../deck/motion.ts";
import { clamp } from "../../../math/scalars.ts";
import type { XY } from "../../../math/vectors.ts";

/** The swing foot's level motion at one instant. */
export interface FootMotion {
  x: Sample;
  y: Sample;
}

export interface Detour {
  time: number;
  from: FootMotion;
  to: XY;
}

/** The shares of the way at which a path is checked. Between them it may be a little faster, so the checks are stricter. */
const CHECKS = [0.04, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8];
const STRICTNESS = 0.95;

export const newFootMotion = (): FootMotion => ({ x: newSample(), y: newSample() });

/** At share `s` of `span` seconds. */
function sampleAxis(out: Sample, { value, rate, acceleration }: Sample, to: number, span: number, s: number): Sample {
  const [gap, v, a] = [to - value, rate * span, acceleration * span * span];
  const c3 = 10 * gap - 6 * v - 1.5 * a;
  const c4 = -15 * gap + 8 * v + 1.5 * a;
  const c5 = 6 * gap - 3 * v - 0.5 * a;
  out.value = value + s * (v + s * (a / 2 + s * (c3 + s * (c4 + s * c5))));
  out.rate = (v + s * (a + s * (3 * c3 + s * (4 * c4 + s * 5 * c5)))) / span;
  out.acceleration = (a + s * (6 * c3 + s * (12 * c4 + s * 20 * c5))) / (span * span);
  return out;
}

export function sampleDetour(x: Sample, y: Sample, { time: start, from, to }: Detour, end: number, time: number): void {
  const share = clamp((time - start) / (end - start), 0, 1);
  sampleAxis(x, from.x, to.x, end - start, share);
  sampleAxis(y, from.y, to.y, end - start, share);
}

const near = newFootMotion();
const far = newFootMotion();

const shares = { least: 0, most: 1 };

/** Narrows `shares`, of the way from `near` to `far`, to those at which that part is within `limit`. */
function keepWithin(part: "rate" | "acceleration", limit: number): void {
  const [x, y] = [near.x[part], near.y[part]];
  const [dx, dy] = [far.x[part] - x, far.y[part] - y];
  const [a, b, c] = [dx * dx + dy * dy, x * dx + y * dy, x * x + y * y - limit * limit];
  if (c <= 0 && a + 2 * b + c <= 0) return;
  const root = Math.sqrt(b * b - a * c);
  shares.least = root > 0 ? Math.max(shares.least, (-root - b) / a) : Infinity;
  if (root > 0) shares.most = Math.min(shares.most, (root - b) / a);
}

/** The largest share of the way from `anchor` to `goal` at which the foot can land after `span` seconds; −1 if there is none. */
export function attainableShare(from: FootMotion, span: number, anchor: XY, goal: XY, speed: number): number {
  shares.least = 0;
  shares.most = 1;
  for (const s of CHECKS) {
    sampleAxis(near.x, from.x, anchor.x, span, s);
    sampleAxis(near.y, from.y, anchor.y, span, s);
    sampleAxis(far.x, from.x, goal.x, span, s);
    sampleAxis(far.y, from.y, goal.y, span, s);
    keepWithin("rate", STRICTNESS * speed);
    keepWithin("acceleration", MOST_ACCELERATION);
    if (shares.least > shares.most) return -1;
  }
  return shares.most;
}

/** At most, on its way to `goal`, m/s. */
export function peakSpeed(from: FootMotion, span: number, goal: XY): number {
  let peak = from.x.rate ** 2 + from.y.rate ** 2;
  for (const s of CHECKS) {
    const [x, y] = [sampleAxis(far.x, from.x, goal.x, span, s).rate, sampleAxis(far.y, from.y, goal.y, span, s).rate];
    peak = Math.max(peak, x * x + y * y);
  }
  return Math.sqrt(peak) / STRICTNESS;
}

/** Where the foot comes to rest most gently in that time. */
export function coastingPoint(out: XY, { x, y }: FootMotion, span: number): XY {
  out.x = x.value + span * (x.rate / 2 + (span * x.acceleration) / 12);
  out.y = y.value + span * (y.rate / 2 + (span * y.acceleration) / 12);
  return out;
}
