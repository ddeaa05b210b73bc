// What no deck does: a spike, a leap that stays, a zigzag, and an angle that wraps round.
import { Question } from "../files/tables/corrections.ts";
import { Tally } from "../files/tables/Tally.ts";
import { placeOf } from "../files/tables/table.ts";
import { clamp, GRAVITY, median, quantile, TAU, wrapAngle } from "../math/scalars.ts";
import { quote } from "../scenario/errors.ts";
import {
  isInside,
  keeping,
  longestGap,
  type Reading,
  type Series,
  seconds,
  usualInterval,
  valuesInside,
} from "./series.ts";

/** For each unit, the largest change that a lively deck could make out of calm, in one interval of so many seconds. */
const POSSIBLE = {
  m: (interval: number) => clamp(2 * GRAVITY * interval ** 2, 0.02, 0.5),
  rad: (interval: number) => clamp(10 * interval ** 2, 0.02, 0.2),
  "m/s²": (interval: number) => clamp(0.5 / interval, 3, 50),
};
export type SiUnit = keyof typeof POSSIBLE;

/** A leap is also this many times the usual change, and this many times each of the last few. */
const OVER_USUAL = 8;
const OVER_CALM = 4;
const CALM_SAMPLES = 5;

const KEEP = { label: "Use it as it is", corrections: { jumps: "keep" } } as const;
const figure = (value: number, unit: string) => `${Number(value.toPrecision(3))} ${unit}`;

export function unwrapped({ table, notes }: Reading, series: Series): Series {
  const wraps = new Tally(table.rowName);
  const values = series.values.map((value, i) => {
    // Only what lies within a turn has been wrapped. Anything else is in the wrong unit, or a spike.
    const isWrapped = Math.abs(value) > Math.PI && Math.abs(value) < TAU + 0.01;
    if (isWrapped) wraps.add(table.lines[series.rows[i]]);
    return isWrapped ? wrapAngle(value) : value;
  });
  notes.push(...wraps.note("angle", (count) => `Unwrapped ${count} in ${quote(series.header)} by a whole turn`));
  return { ...series, values };
}

/** A sensor that repeats its last value is judged by its changes, and one that lies still by none. */
function usualChange(values: number[]): number {
  const changes = values.flatMap((value, i) => (i > 0 && Math.abs(value - values[i - 1])) || []);
  return changes.length < Math.max(8, values.length / 100) ? 0 : quantile(changes, 0.75);
}

function checkZigzag(reading: Reading, series: Series, unit: SiUnit, interval: number): void {
  const values = valuesInside(reading, series);
  const bend = median(values.slice(2).map((value, i) => Math.abs(value - 2 * values[i + 1] + values[i])));
  if (unit === "m/s²" || !(bend > 2.5 * POSSIBLE[unit](interval))) return;
  const { table } = reading;
  throw new Question(
    `${table.name}: ${quote(series.header)} zigzags by ${figure(bend / 2, unit)} from one row to the next (from ${placeOf(table, series.rows[0])}), as no deck does. Check its unit, and that its rows are one sensor's`,
    [KEEP],
  );
}

/** Bridges spikes, and ends the series at a leap outside the window. A leap inside it is asked about. */
export function withoutLeaps(reading: Reading, series: Series, unit: SiUnit): Series {
  const { table, mapping, notes, window } = reading;
  if (mapping.said.jumps === "keep" || series.times.length < 4) return series;
  const { times, rows, header } = series;
  const values = [...series.values];
  const interval = usualInterval(times);
  checkZigzag(reading, series, unit, interval);
  const usual = usualChange(values);
  const least = Math.max(OVER_USUAL * usual, POSSIBLE[unit](interval));
  // Across a blank, a change is shared among the samples that it would have had.
  const change = (a: number, b: number) =>
    Math.abs(values[b] - values[a]) / Math.max(1, (times[b] - times[a]) / interval);
  const [spikes, closed] = [new Tally(table.rowName), new Tally(table.rowName)];
  // Samples far apart can hide a hard knock, such as a buoy takes. Only a spike is ruled out there.
  const mayBeReal = (leap: number) => unit === "m" && leap < 2 * GRAVITY * interval ** 2;
  const knocks = new Tally(table.rowName);
  let kept = [0];
  for (let i = 1; i < times.length; i++) {
    const last = kept[kept.length - 1];
    const leap = change(last, i);
    const isCalm = (places: number[]) =>
      places.every((place, k) => k === 0 || OVER_CALM * change(places[k - 1], place) < leap);
    if (leap > least && isCalm(kept.slice(-CALM_SAMPLES))) {
      const isBack = (j: number) =>
        change(j - 1, j) > (mayBeReal(leap) ? 0.8 * leap : least / 2) &&
        Math.abs(values[j] - values[last]) < Math.min(leap / 2, leap / 4 + 2 * usual * (j - last));
      let back = i + 1;
      while (back < times.length && times[back] - times[last] <= longestGap(interval) && !isBack(back)) back++;
      const isSpike = (back < times.length && isBack(back)) || (i >= times.length - 2 && !mayBeReal(leap));
      const stays = unit !== "m/s²" && isCalm([i, i + 1, i + 2].filter((j) => j < times.length));
      if (isSpike) {
        spikes.add(table.lines[rows[i]]);
        i = back;
        if (i >= times.length) break;
      } else if (mayBeReal(leap)) {
        if (stays && isInside(reading, times[i])) knocks.add(table.lines[rows[i]]);
      } else if (kept.length === 1 && i === 1 && isCalm([1, 2, 3])) {
        spikes.add(table.lines[rows[0]]);
        kept = [];
      } else if (stays && times[i] <= 0) kept = [];
      else if (stays && times[last] >= window.duration) break;
      else if (stays) {
        const size = values[i] - values[last];
        if (mapping.said.jumps !== "close") {
          throw new Question(
            `${table.name}: ${quote(header)} leaps by ${figure(size, unit)} at ${seconds(window.start + times[i])} (${placeOf(table, rows[i])}), as no deck does. A window that leaves that out needs no answer`,
            [{ label: "Close the leap up", corrections: { jumps: "close" } }, KEEP],
          );
        }
        const slope = (values[last] - (values[kept[kept.length - 2]] ?? values[last]) + values[i + 1] - values[i]) / 2;
        for (let j = i; j < times.length; j++) values[j] -= size - slope;
        closed.add(table.lines[rows[i]]);
      }
    }
    kept.push(i);
  }
  notes.push(
    ...spikes.note("spike", (count) => `Bridged ${count} in ${quote(header)} that no deck could make`),
    ...knocks.note("sudden change", (count) => `Kept ${count} in ${quote(header)} that may be a fault`),
    ...closed.note("leap", (count) => `Closed up ${count} in ${quote(header)}`),
  );
  const keeps = new Set(kept);
  return kept.length < 2 ? series : keeping({ ...series, values }, (i) => keeps.has(i));
}
