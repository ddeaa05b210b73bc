// Finds a log's landings from its feet alone: a swing ends when the foot that was lifted is back at the other's level.

import { lerp, quantile } from "../math/scalars.ts";
import type { Side } from "../robots/sides.ts";
import type { Stance } from "./landings.ts";

/** A foot that rises over the other by this share of its usual lift, and by this much in m, is swinging. */
const SWING = { share: 0.3, least: 0.004 };
/** It is down at this share. */
const DOWN = 0.01;

/** `rise` is how much higher the left sole is than the right, for each row. */
export function stancesFromRise(times: Float64Array, rise: number[]): Stance[] {
  const lift = quantile(rise.map(Math.abs), 0.9);
  const isSwinging = (row: number) => Math.abs(rise[row]) > Math.max(SWING.least, SWING.share * lift);
  const standsOn = (row: number): Side => (rise[row] > 0 ? "right" : "left");
  const first = rise.findIndex((_, row) => isSwinging(row));
  const stances: Stance[] = [
    { support: first < 0 ? "left" : standsOn(first), start: times[0], firstRow: 0, lastRow: times.length - 1 },
  ];
  let lastSwinging = first;
  for (let row = first + 1; row < times.length && first >= 0; row++) {
    if (!isSwinging(row)) continue;
    const last = stances[stances.length - 1];
    if (standsOn(row) !== last.support) {
      const height = (at: number) => Math.sign(rise[lastSwinging]) * rise[at] - DOWN * lift;
      let down = lastSwinging + 1;
      while (height(down) > 0) down++;
      const start = lerp(times[down - 1], times[down], height(down - 1) / (height(down - 1) - height(down)));
      stances.push({ support: standsOn(row), start, firstRow: down, lastRow: last.lastRow });
      last.lastRow = down - 1;
    }
    lastSwinging = row;
  }
  return stances;
}
