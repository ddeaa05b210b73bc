// What a log's own columns tell of its feet: its support column, its contacts, or else the jumps in the CoM's offset.

import { median, quantile } from "../math/scalars.ts";
import type { Lifts } from "../measure/touchdowns.ts";
import { firstSupportIn, followFeet, newFootwork } from "../measure/touchdowns.ts";
import type { Side } from "../robots/sides.ts";
import { otherSide, perSide } from "../robots/sides.ts";
import type { SignalName } from "../simulation/signals.ts";

/** The rows of one stance. */
export interface StanceRows {
  support: Side;
  start: number;
  firstRow: number;
  lastRow: number;
}

type Series = ReadonlyMap<SignalName, Float64Array>;

/** A jump is at least this far, m, and this many times the usual change from row to row. */
const LEAST_JUMP = 0.01;
const JUMP_RATIO = 5;

/** 1 and −1, 1 and 0, or 1 and 2. With three values the middle one is double support, which belongs to the last foot. */
function sidesIn(support: Float64Array, isOurs: boolean): Side[] {
  if (isOurs) return Array.from(support, (value) => (value > 0 ? "left" : "right"));
  const low = support.reduce((least, value) => Math.min(least, value));
  const high = support.reduce((most, value) => Math.max(most, value));
  let side: Side = support[0] === high ? "left" : "right";
  return Array.from(support, (value) => {
    if (value === high || value === low) side = value === high ? "left" : "right";
    return side;
  });
}

type Contacts = Partial<Record<Side, Float64Array>>;

const standingOn = (support: Side): Lifts => perSide((side) => (side === support ? 0 : 1));

/** A foot is down while its switch or force is over a fifth of its range. With one foot's alone, the other does the opposite. */
function liftsOf(contacts: Contacts): Lifts[] | undefined {
  const [left, right] = [contacts.left, contacts.right].map((values) => {
    const [low, high] = [0.02, 0.9].map((share) => quantile(values ?? [], share));
    return values && Array.from(values, (value) => value > low + (high - low) / 5);
  });
  if (left && right) return left.map((isDown, row) => ({ left: Number(!isDown), right: Number(!right[row]) }));
  return (left ?? right)?.map((isDown) => standingOn(isDown === Boolean(left) ? "left" : "right"));
}

function jumpsIn(series: Series, count: number): (row: number) => boolean {
  const offsets = (["x", "y"] as const).flatMap((name) => series.get(name) ?? []);
  const changes = Array.from({ length: count }, (_, row) =>
    row === 0 ? 0 : Math.hypot(...offsets.map((offset) => offset[row] - offset[row - 1])),
  );
  const threshold = Math.max(LEAST_JUMP, JUMP_RATIO * median(changes));
  return (row) => changes[row] > threshold;
}

/** With `isOurs`, a 1 in the support column is known to be the left foot. */
export function findStances(
  times: Float64Array,
  series: Series,
  contacts: Contacts = {},
  isOurs = false,
): { stances: StanceRows[]; lifts: Lifts[] | undefined; notes: string[] } {
  const column = series.get("support");
  const lifts = column ? sidesIn(column, isOurs).map(standingOn) : liftsOf(contacts);
  const jumps = lifts ? undefined : jumpsIn(series, times.length);
  const [phase, stepTime, y] = (["phase", "stepTime", "y"] as const).map((name) => series.get(name));
  const feet = newFootwork(firstSupportIn(lifts ?? []), times[0]);
  const stances: StanceRows[] = [{ support: feet.support, start: times[0], firstRow: 0, lastRow: 0 }];
  for (let row = 0; row < times.length; row++) {
    const last = stances[stances.length - 1];
    const sample = lifts?.[row] ?? standingOn(jumps?.(row) ? otherSide(last.support) : last.support);
    if (followFeet(feet, times[row], sample) === "touchdown") {
      const since = phase && stepTime ? phase[row] * stepTime[row] : 0;
      const start = since >= 0 && since < times[row] - times[row - 1] ? times[row] - since : times[row];
      stances.push({ support: otherSide(last.support), start, firstRow: row, lastRow: row });
    } else last.lastRow = row;
  }
  // The CoM is to the right of a left foot, which settles what a 1 in the support column stands for.
  const lean = stances.reduce(
    (sum, { support, firstRow }) => sum + (support === "left" ? 1 : -1) * (y?.[firstRow] ?? 0),
    0,
  );
  if (lean > 0 && !isOurs && (column || !lifts))
    for (const stance of stances) stance.support = otherSide(stance.support);
  const source = column ? "the support column" : lifts ? "the feet's contacts" : "the jumps in x and y";
  return { stances, lifts, notes: [`Found ${stances.length - 1} landings from ${source}.`] };
}
