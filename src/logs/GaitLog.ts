// A walk that was logged elsewhere, in our signals and units.
import { readClockOf } from "../files/csv/clock.ts";
import { scaleOf } from "../files/csv/headers.ts";
import type { Table } from "../files/csv/table.ts";
import { lerp } from "../math/scalars.ts";
import { lastAtMost } from "../math/search.ts";
import { InputError, quote } from "../scenario/errors.ts";
import { LIMITS } from "../scenario/limits.ts";
import { SIGNALS, type SignalName } from "../simulation/signals.ts";
import { findStances, type Stance } from "./landings.ts";
import type { Mapping } from "./mapping.ts";

export class GaitLog {
  readonly name: string;
  readonly notes: string[];
  readonly times: Float64Array;
  readonly series = new Map<SignalName, Float64Array>();
  readonly stances: Stance[];
  private readonly starts: number[];

  constructor(table: Table, mapping: Mapping) {
    const { times, rows, notes } = readClockOf(table, mapping.time ?? null);
    this.name = table.name;
    this.times = times;
    if (this.duration > LIMITS.eventTime) {
      throw new InputError(
        `${table.name} lasts ${this.duration} s; the limit is ${LIMITS.eventTime} s. Check the time's unit`,
      );
    }
    for (const { name, unit } of SIGNALS) {
      const choice = mapping[name];
      if (!choice || name === "time") continue;
      const { header, values } = table.columns[choice.column];
      const scale = unit === "m" ? scaleOf(choice.unit, "length") : unit === "rad" ? scaleOf(choice.unit, "angle") : 1;
      if (!scale)
        throw new InputError(`${table.name}: ${quote(header)} is in ${quote(choice.unit)}, but ${name} is in ${unit}`);
      const series = Float64Array.from(rows).map((row) => scale * values[row]);
      // A centre of pressure is rightly unknown while its foot is in the air.
      if (series.some(Number.isFinite))
        this.series.set(name, name.includes("Pressure") ? series : withBlanksHeld(series));
    }
    if (!(this.has("x") && this.has("Ly")) && !(this.has("y") && this.has("Lx")) && !this.hasJoints) {
      throw new InputError(
        `${table.name} has nothing to show yet: match columns to x and Ly, to y and Lx, or to joints`,
      );
    }
    const found = findStances(times, this.series);
    this.stances = found.stances;
    this.starts = this.stances.map(({ start }) => start);
    this.notes = [...table.notes, ...notes, ...found.notes];
  }

  get duration(): number {
    return this.times[this.times.length - 1];
  }

  get hasJoints(): boolean {
    return [...this.series.keys()].some((name) => name.startsWith("joint."));
  }

  has(name: SignalName): boolean {
    return this.series.has(name);
  }

  stanceAt(time: number): number {
    return Math.max(0, lastAtMost(this.starts, time + 1e-6));
  }

  /** Gives a series at `time`. One that jumps is carried on from the rows of that stance alone. */
  reader(time: number, stance: number): (series: Float64Array, jumps?: boolean) => number {
    const { times } = this;
    const { firstRow, lastRow } = this.stances[stance];
    const nearest = lastAtMost(times, time + 1e-6);
    const between = (first: number, last: number) => {
      const row = Math.max(first, Math.min(last - 1, nearest));
      const share = row < last ? (time - times[row]) / (times[row + 1] - times[row]) : 0;
      return (series: Float64Array) =>
        Math.abs(share) < 1e-3 ? series[row] : lerp(series[row], series[row + 1], share);
    };
    const [anywhere, inStance] = [between(0, times.length - 1), between(firstRow, lastRow)];
    return (series, jumps) => (jumps ? inStance(series) : anywhere(series));
  }
}

function withBlanksHeld(series: Float64Array): Float64Array {
  let last = series.find(Number.isFinite) as number;
  for (let row = 0; row < series.length; row++) last = series[row] = Number.isNaN(series[row]) ? last : series[row];
  return series;
}
