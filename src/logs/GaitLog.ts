// A walk that was logged elsewhere, in our signals and units.

import type { DeckAxis } from "../deck/deck.ts";
import { DECK_AXES } from "../deck/deck.ts";
import { firstRunOf, readClockOf } from "../files/tables/clock.ts";
import type { Table } from "../files/tables/table.ts";
import { LANDING_COLUMNS } from "../files/writing.ts";
import { lerp } from "../math/scalars.ts";
import { lastAtMost } from "../math/search.ts";
import type { StepRecord } from "../measure/landing.ts";
import type { Robot } from "../robots/robot.ts";
import { robotOf } from "../robots/roster.ts";
import type { Biped } from "../scenario/bipedSchema.ts";
import { InputError } from "../scenario/errors.ts";
import { LIMITS } from "../scenario/limits.ts";
import { counted } from "../scenario/numbers.ts";
import type { SignalName } from "../simulation/signals.ts";
import { FRAME_RATE, signalsOf } from "../simulation/signals.ts";
import { readColumns } from "./columns.ts";
import { doubtsAbout } from "./doubts.ts";
import { findStances, type StanceRows } from "./landings.ts";
import { measureLog } from "./measuring.ts";
import { landingsIn, scenarioFactsIn, type WrittenLanding } from "./ownExport.ts";
import type { Mapping } from "./targets.ts";
import { CONTACTS, PLACE, TURN } from "./targets.ts";
import { wholeBodyOf } from "./wholeBody.ts";
import { misfitOf } from "./whose.ts";

export class GaitLog {
  readonly name: string;
  readonly robot: Robot;
  /** Its portraits come from the robot's model, and not from its own columns. */
  readonly isDerived: boolean;
  /** How it was read; and what it does not tell, with what was assumed in its place. */
  readonly notes: string[];
  readonly warnings: string[];
  /** The window over which its velocities were averaged, s. */
  readonly smoothing: number;
  /** The deck's signals that only its feet show. */
  readonly inferred = new Set<SignalName>();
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
    smoothing?: number,
  ) {
    this.robot = robotOf({ biped });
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
    const { robot, series } = this;
    const { columns, notes: mended } = readColumns(table, mapping, robot, rows, times);
    for (const { name } of signalsOf(robot).all)
      if (columns.has(name)) series.set(name, columns.get(name) as Float64Array);
    if (!(this.has("x") && this.has("Ly")) && !(this.has("y") && this.has("Lx")) && !this.hasJoints) {
      const misfit = misfitOf(table, robot, mapping);
      throw new InputError(
        misfit
          ? `${table.name} is a log of another robot: ${misfit}. Load its robot first, under Robot`
          : `${table.name} has nothing to show yet: match columns to x and Ly, to y and Lx, or to ${robot.name}'s joints`,
      );
    }
    this.given = new Set(series.keys());
    this.hasTorques = [...this.given].some((name) => name.startsWith("torque."));
    this.firstStep = this.landings ? Math.max(0, Math.round(series.get("step")?.[0] ?? 0)) : 0;
    const hasBody = this.hasJoints && TURN.every((name) => series.has(name));
    this.isDerived = hasBody && !series.has("Lx") && !series.has("Ly");
    const [left, right] = CONTACTS.map((name) => columns.get(name));
    const told = findStances(times, series, { left, right }, this.landings !== null);
    const needsBody = this.isDerived || (hasBody && series.has("torso.z") && !series.has("deck.z"));
    const body = needsBody ? wholeBodyOf(robot, times, columns, told.lifts, this.isDerived ? smoothing : 0) : null;
    const walk = body && this.isDerived ? measureLog(robot, times, body.motion, body.lifts) : null;
    for (const [name, values] of walk?.series ?? []) if (!series.has(name)) series.set(name, values);
    for (const [i, values] of body?.places.entries() ?? []) series.set(PLACE[i], values);
    for (const [axis, values] of Object.entries(body?.inferred ?? {}) as [DeckAxis, Float64Array][]) {
      series.set(`deck.${axis}`, values);
      this.inferred.add(`deck.${axis}`);
    }
    this.stances = (walk ?? told).stances;
    this.measured = walk?.steps ?? null;
    this.smoothing = body?.smoothing ?? 0;
    this.toppledAt = body?.toppledAt ?? null;
    this.starts = this.stances.map(({ start }) => start);
    const fromFeet = told.lifts ? "" : `, and ${counted(this.stances.length - 1, "landing")} from its feet`;
    this.notes = [
      ...table.notes,
      ...notes,
      ...mended,
      ...(told.lifts || (!walk && (this.has("x") || this.has("y"))) ? told.notes : []),
      ...(walk ? [`Worked out the CoM and the angular momentum from ${robot.name}'s model${fromFeet}.`] : []),
      ...(body?.notes ?? []),
    ];
    this.warnings = [...doubtsAbout(table, robot, mapping, series, this.isDerived), ...(body?.warnings ?? [])];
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

  /** The names of what an export of it may hold: what it has, and what was measured from that. No plan or deck is measured. */
  get held(): string[] {
    return [
      "time",
      ...(this.stances.length > 1 ? ["step", "support"] : []),
      ...[...this.series.keys()].filter(
        (name) => this.given.has(name) || !(name.startsWith("planned.") || this.inferred.has(name)),
      ),
      ...(this.landings ? LANDING_COLUMNS.map(({ name }) => name) : []),
    ];
  }

  get movingAxes(): DeckAxis[] {
    return DECK_AXES.filter((axis) => this.series.get(`deck.${axis}`)?.some((value, _, all) => value !== all[0]));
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
