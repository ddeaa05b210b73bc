import { InputError, quote } from "../../scenario/errors.ts";
import { plainPath } from "../tables/corrections.ts";
import { readHeading, wordsIn } from "../tables/headers.ts";
import { ARRIVAL } from "../tables/join.ts";
import { TABLE_LIMITS } from "../tables/limits.ts";
import { recognised } from "../tables/recognise.ts";
import { type Column, newColumn, type Table } from "../tables/table.ts";
import { eachNumber, frameNamesIn } from "./fields.ts";
import { ownHeaderOf, SIGNALS_SCHEMA_NAME } from "./signals.ts";

/** Gathers the messages of one topic, or of one frame in it, into a table. */
export class Topic {
  count = 0;
  private capacity = 16;
  /** Null for a field that is left out. */
  private readonly fields = new Map<string, Float64Array | null>();
  private width = 0;
  private frames: Table["frames"];

  constructor(
    readonly name: string,
    readonly schemaName: string,
    /** Paths that a person named. */
    private readonly wanted: readonly string[] = [],
  ) {}

  get cells(): number {
    return this.count * this.width;
  }

  add(message: unknown, logTime: number): void {
    if (this.count === this.capacity) this.grow();
    this.frames ??= frameNamesIn(message);
    eachNumber(message, this.set);
    this.set(ARRIVAL, logTime);
    this.count++;
  }

  table(file: string, notes: string[]): Table {
    const columns = [...this.fields].flatMap(([path, values]) =>
      values ? [this.columnOf(path, values.subarray(0, this.count))] : [],
    );
    const lines = Uint32Array.from({ length: this.count }, (_, i) => i + 1);
    return recognised({ name: file, columns, lines, rowName: "message", notes, title: "", frames: this.frames });
  }

  private readonly set = (path: string, value: number): void => {
    let values = this.fields.get(path);
    if (values === undefined) {
      // Covariances are most of an Odometry, and of no use unless asked for.
      const isLeftOut = /covariance/.test(path) && !this.wanted.some((one) => plainPath(one).endsWith(plainPath(path)));
      if (this.fields.size >= 2 * TABLE_LIMITS.columns) {
        throw new InputError(
          `${quote(this.name)} has more than ${2 * TABLE_LIMITS.columns} fields, which is the limit`,
        );
      }
      values = isLeftOut ? null : new Float64Array(this.capacity).fill(Number.NaN);
      this.fields.set(path, values);
      if (values) this.width++;
    }
    if (values && Number.isFinite(value)) values[this.count] = value;
  };

  private grow(): void {
    this.capacity = Math.ceil(1.5 * this.capacity);
    for (const [path, values] of this.fields) {
      if (!values) continue;
      const larger = new Float64Array(this.capacity).fill(Number.NaN, this.count);
      larger.set(values);
      this.fields.set(path, larger);
    }
  }

  private columnOf(path: string, values: Float64Array): Column {
    const own = this.schemaName === SIGNALS_SCHEMA_NAME && path !== ARRIVAL && ownHeaderOf(path.slice(1));
    if (own || path === ARRIVAL) return newColumn(own || path, values);
    // A lone number is named by its topic.
    const heading = readHeading(/^(\.data|\.value|)$/.test(path) ? this.name : path);
    return { ...newColumn(this.name + path, values, wordsIn(this.name)), ...heading };
  }
}
