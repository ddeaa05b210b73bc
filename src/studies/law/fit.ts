// The stepping law that a walk follows: a straight line from the CoM's speed at a landing to where the foot is put.
// On the pendulum, a foot that lands gain × speed ahead of the CoM lets cosh(ωT) − gain · ω sinh(ωT) of a speed error through.
import { fallRate } from "../../alip/pendulum.ts";
import { mean, median } from "../../math/scalars.ts";
import type { Landing } from "../../measure/landing.ts";
import { SIDES, sideSign } from "../../robots/sides.ts";

export const AXES = ["forward", "sideways"] as const;
export type LawAxis = (typeof AXES)[number];

export interface AxisLaw {
  /** Each landing's speed, m/s, and its foothold from the CoM, m. Sideways, both count towards the foot that lands. Any steady difference between the feet is taken out. */
  points: [speed: number, foothold: number][];
  /** Why the landings cannot tell. The next six are then null. */
  doubt: string | null;
  /** The line's slope, s, its standard error, and the share of the footholds' variance that it explains. */
  gain: number | null;
  gainError: number | null;
  fit: number | null;
  /** The share of a speed error that is left a step later: as measured, and on a pendulum with that gain. */
  letThrough: number | null;
  byFeetAlone: number | null;
  /** Of what is taken off an error's free growth over a step, the share that the foothold takes. */
  feetShare: number | null;
}

export interface Law extends Record<LawAxis, AxisLaw> {
  landings: number;
  /** The median step's, and the gains that let none of an error through and that step on the capture point, s. */
  stepTime: number;
  deadbeatGain: number;
  captureGain: number;
}

export interface Walked {
  landings: readonly Landing[];
  /** kg, and the CoM's over the support point, m. */
  mass: number;
  height: number;
  /** A step with one of these in it says nothing of what is let through. */
  pushes: readonly { time: number; duration: number }[];
}

const SETTLING = 4;
/** Landings; the speeds' standard deviation, m/s; and the gain's standard error over the deadbeat gain. */
const NEEDED = { landings: 20, variety: 0.01, sureness: 0.15 };

function lineThrough(pairs: number[][]) {
  const [meanX, meanY] = [0, 1].map((i) => mean(pairs.map((pair) => pair[i])) ?? 0);
  const sum = (term: (x: number, y: number) => number) =>
    pairs.reduce((all, [x, y]) => all + term(x - meanX, y - meanY), 0);
  const [xx, xy, yy] = [sum((x) => x * x), sum((x, y) => x * y), sum((_, y) => y * y)];
  const slope = xy / xx;
  return {
    slope,
    error: Math.sqrt(Math.max(0, yy - slope * xy) / (pairs.length - 2) / xx),
    fit: yy > 1e-12 ? (slope * xy) / yy : 1,
    variety: Math.sqrt(xx / pairs.length),
  };
}

function pointOf({ support, x, y, Lx, Ly, stepX, stepY }: Landing, axis: LawAxis, scale: number): [number, number] {
  const outward = -sideSign(support);
  return axis === "forward" ? [Ly / scale, stepX - x] : [(-outward * Lx) / scale, outward * (stepY - y)];
}

export function fitLaw({ landings: all, mass, height, pushes }: Walked): Law {
  const stepTime = median(all.slice(1).map(({ time }, i) => time - all[i].time)) ?? Number.NaN;
  // A stumble or a stand is no step of the law.
  const landings = all.filter(
    ({ time }, i) => i >= SETTLING && Math.abs(Math.log((time - all[i - 1].time) / stepTime)) < Math.LN2,
  );
  const rate = fallRate(height);
  const [growth, lever] = [Math.cosh(rate * stepTime), rate * Math.sinh(rate * stepTime)];

  function lawOf(axis: LawAxis): AxisLaw {
    const known = landings.filter((landing) => pointOf(landing, axis, 1).every(Number.isFinite));
    const points = known.map((landing) => pointOf(landing, axis, mass * height));
    // A limp makes the two feet differ, and is no answer to a speed.
    const middles = Object.fromEntries(
      SIDES.map((side) => [
        side,
        [0, 1].map((part) => mean(points.flatMap((point, i) => (known[i].support === side ? point[part] : []))) ?? 0),
      ]),
    );
    const errors = points.map((point, i) => point.map((value, part) => value - middles[known[i].support][part]));
    const isCalm = (i: number) =>
      known[i + 1]?.time - known[i].time < 2 * stepTime &&
      known[i + 1].support !== known[i].support &&
      !pushes.some(({ time, duration }) => time < known[i + 1].time && time + duration > known[i].time);
    // Sideways, the same way in the world is outward for one foot and inward for the next.
    const pairs = errors.flatMap(([speed], i) =>
      isCalm(i) ? [[speed, (axis === "forward" ? 1 : -1) * errors[i + 1][0]]] : [],
    );
    const [line, carried] = [lineThrough(errors), lineThrough(pairs)];
    const doubt =
      pairs.length < NEEDED.landings
        ? `It has ${pairs.length} steps that nothing pushed, and needs ${NEEDED.landings}.`
        : !(line.variety >= NEEDED.variety)
          ? `Its speed at the landings varies by only ${(1000 * line.variety).toFixed(0)} mm/s, and needs ${1000 * NEEDED.variety}.`
          : line.error > (NEEDED.sureness * growth) / lever
            ? "Its footholds are too scattered for so few landings."
            : null;
    const byFeetAlone = growth - line.slope * lever;
    const middle = [0, 1].map((part) => mean(points.map((point) => point[part])) ?? 0);
    const told = (value: number) => (doubt ? null : value + 0);
    return {
      points: errors.map(([speed, foothold]) => [speed + middle[0], foothold + middle[1]]),
      doubt,
      gain: told(line.slope),
      gainError: told(line.error),
      fit: told(line.fit),
      letThrough: told(carried.slope),
      byFeetAlone: told(byFeetAlone),
      feetShare: told((growth - byFeetAlone) / (growth - carried.slope)),
    };
  }

  return {
    landings: landings.length,
    stepTime,
    deadbeatGain: growth / lever,
    captureGain: 1 / rate,
    forward: lawOf("forward"),
    sideways: lawOf("sideways"),
  };
}
