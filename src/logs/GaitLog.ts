// A walk that was logged elsewhere, in our signals and units.

import { firstRunOf, readClockOf } from "../files/tables/clock.ts";
import { withoutFills } from "../files/tables/fills.ts";
import { scaleOf } from "../files/tables/headers.ts";
import { Tally } from "../files/tables/Tally.ts";
import type { Table } from "../files/tables/table.ts";
import { LANDING_COLUMNS } from "../files/writing.ts";
import { lerp } from "../math/scalars.ts";
import { interpolate, lastAtMost } from "../math/search.ts";
import { newQuat } from "../math/vectors.ts";
import type { StepRecord } from "../measure/landing.ts";
import type { Robot } from "../robots/robot.ts";
import { robotOf } from "../robots/roster.ts";
import type { Biped } from "../scenario/bipedSchema.ts";
import { InputError, quote } from "../scenario/errors.ts";
import { LIMITS } from "../scenario/limits.ts";
import type { SignalName } from "../simulation/signals.ts";
import { FRAME_RATE, signalsOf } from "../simulation/signals.ts";
import { checkWidth } from "./headerless.ts";
import { findStances, type StanceRows } from "./landings.ts";
import { landingsIn, scenarioFactsIn, type WrittenLanding } from "./ownExport.ts";
import type { Mapping } from "./targets.ts";
import { CONTACTS } from "./targets.ts";
import { alignBase, deriveWalk, hasBasePose } from "./wholeBody.ts";

export class GaitLog {
  readonly name: string;
  readonly robot: Robot;
  /** Its portraits come from the robot's model, and not from its own columns. */
  readonly isDerived: boolean;
  readonly notes: string[];
  readonly times: Float64Array;
  readonly series = new Map<SignalName, Float64Array>();
  readonly stances: StanceRows[];
  /** As its run recorded them, where the file has that. */
  readonly landings: WrittenLanding[] | null;
  /** The steps that were measured from its whole body. */
  readonly measured: StepRecord[] | null;
  /** How many landings its run had made before the file begins. */
  readonly firstStep: number;
  readonly told: ReturnType<typeof scenarioFactsIn>;
  readonly isCutOff: boolean;
  /** When the body went down, s, in a log that has the whole body's motion and no word of its own on that. */
  readonly toppledAt: number | null;
  /** The signals that the file itself has columns for. */
  readonly given: ReadonlySet<SignalName>;
  readonly hasTorques: boolean;
  private readonly starts: number[];

  constructor(
    table: Table,
    mapping: Mapping,
    readonly biped: Biped | null = null,
  ) {
    this.robot = robotOf({ biped });
    checkWidth(table, this.robot, mapping);
    const { rows, notes, ...clock } = firstRunOf(readClockOf(table, mapping.time));
    this.name = table.name;
    this.landings = landingsIn(table, rows);
    this.told = scenarioFactsIn(table);
    this.isCutOff = table.isCutOff === true;
    // An export of a long run holds only its last minutes, and keeps the run's clock.
    const origin = this.landings ? Math.max(0, Math.round(clock.origin * FRAME_RATE) / FRAME_RATE) : 0;
    const times = origin ? clock.times.map((time) => time + origin) : clock.times;
    this.times = times;
    if (this.endTime > LIMITS.eventTime) {
      throw new InputError(
        `${table.name} lasts ${this.endTime} s; the limit is ${LIMITS.eventTime} s. Check the time's unit`,
      );
    }
    const fills = new Tally(table.rowName);
    const read = (column: number, scale: number) => {
      const [written, values] = [table.columns[column].values, withoutFills(table.columns[column])];
      return Float64Array.from(rows).map((row) => {
        if (Number.isNaN(values[row]) && !Number.isNaN(written[row])) fills.add(table.lines[row]);
        return scale * values[row];
      });
    };
    for (const { name, unit, jumps } of signalsOf(this.robot).all) {
      const choice = mapping[name];
      if (!choice || name === "time") continue;
      const { header } = table.columns[choice.column];
      const scale = unit === "m" ? scaleOf(choice.unit, "length") : unit === "rad" ? scaleOf(choice.unit, "angle") : 1;
      if (!scale)
        throw new InputError(`${table.name}: ${quote(header)} is in ${quote(choice.unit)}, but ${name} is in ${unit}`);
      const series = read(choice.column, scale);
      if (table.isJoined && !jumps) bridgeBlanks(times, series);
      // A centre of pressure is rightly unknown while its foot is in the air.
      if (series.some(Number.isFinite))
        this.series.set(name, name.includes("Pressure") ? series : withBlanksHeld(series));
    }
    if (!(this.has("x") && this.has("Ly")) && !(this.has("y") && this.has("Lx")) && !this.hasJoints) {
      throw new InputError(
        `${table.name} has nothing to show yet: match columns to x and Ly, to y and Lx, or to ${this.robot.name}'s joints`,
      );
    }
    const [left, right] = CONTACTS.map((name) => mapping[name] && withBlanksHeld(read(mapping[name].column, 1)));
    const { series, robot } = this;
    this.given = new Set(series.keys());
    this.hasTorques = [...this.given].some((name) => name.startsWith("torque."));
    this.firstStep = this.landings ? Math.max(0, Math.round(series.get("step")?.[0] ?? 0)) : 0;
    const isOurs = /^torso/.test(table.columns[mapping["torso.qw"]?.column ?? -1]?.header ?? "");
    alignBase(series, isOurs ? newQuat() : robot.fromBase);
    this.isDerived = this.hasJoints && hasBasePose(series) && !series.has("Lx") && !series.has("Ly");
    const told = findStances(times, series, { left, right }, this.landings !== null);
    const derived = this.isDerived && deriveWalk(robot, times, series, told.lifts);
    const found = derived ? { ...derived, notes: [...(told.lifts ? told.notes : []), ...derived.notes] } : told;
    this.stances = found.stances;
    this.measured = derived ? derived.steps : null;
    this.toppledAt = derived ? derived.toppledAt : null;
    this.starts = this.stances.map(({ start }) => start);
    this.notes = [
      ...table.notes,
      ...notes,
      ...fills.note("fill value", (count) => `Left out ${count}`),
      ...found.notes,
    ];
  }

  get startTime(): number {
    return this.times[0];
  }

  get endTime(): number {
    return this.times[this.times.length - 1];
  }

  get duration(): number {
    return this.endTime - this.startTime;
  }

  /** The names of what an export of it may hold: what it has, and what was measured from that. No plan is measured. */
  get held(): string[] {
    return [
      "time",
      ...(this.stances.length > 1 ? ["step", "support"] : []),
      ...[...this.series.keys()].filter((name) => this.given.has(name) || !name.startsWith("planned.")),
      ...(this.landings ? LANDING_COLUMNS.map(({ name }) => name) : []),
    ];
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

/** For a topic that is slower than the others. */
function bridgeBlanks(times: Float64Array, series: Float64Array): void {
  const [known, values] = [
    times.filter((_, row) => !Number.isNaN(series[row])),
    series.filter((value) => !Number.isNaN(value)),
  ];
  for (let row = 0; row < series.length && known.length > 0; row++)
    series[row] = interpolate(known, values, times[row]);
}
