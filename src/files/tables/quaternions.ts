// The quaternions among a table's columns.
import { median } from "../../math/scalars.ts";
import type { Axes } from "./conventions.ts";
import { meaningsOf } from "./meaning.ts";
import { sampleRows, type Table } from "./table.ts";

export interface Quaternion {
  /** Those of x, y, z and w. */
  columns: number[];
  /** Its columns are numbered, and their values do not show whether w comes first or last. */
  isUnsure?: boolean;
}

export const isUnitLength = (parts: ArrayLike<number>): boolean =>
  Math.abs(Math.hypot(parts[0], parts[1], parts[2], parts[3]) - 1) < 0.05;

export const withScalarFirst = ([w, x, y, z]: number[]): number[] => [x, y, z, w];

/** Near level, w and the part about the vertical share the length, and the other two are small. */
function ordered(table: Table, columns: number[], axes: Axes): Quaternion {
  const rows = sampleRows(columns.map((column) => table.columns[column]));
  const sizes = new Map(columns.map((column, i) => [column, median(rows.map((row) => Math.abs(row[i])))]));
  const isLevel = ([x, y, z]: number[]) =>
    [x, axes === "y-up" ? z : y].every((column) => (sizes.get(column) as number) < 0.3);
  const level = [columns, withScalarFirst(columns)].filter(isLevel);
  return level.length === 1 ? { columns: level[0] } : { columns, isUnsure: true };
}

/** Those that have the length of one in most rows, as a sensor without an orientation's do not. */
export function quaternionsIn(table: Table, axes: Axes = "z-up"): Quaternion[] {
  const meanings = meaningsOf(table);
  const mayBe = meanings.filter(({ quantity, words }) => quantity === "quaternion" || words.includes("orientation"));
  const found = [...new Set(mayBe.map(({ group }) => group))].flatMap((group): Quaternion[] => {
    const place = (component: string) =>
      meanings.findIndex((one) => one.group === group && one.component === component);
    const [lettered, ...numbered] = ["xyzw", "0123", "1234"].map((components) => [...components].map(place));
    if (!lettered.includes(-1)) return [{ columns: lettered }];
    // Nine numbered columns under q are joint angles.
    const whole = place("5") < 0 && numbered.find((columns) => !columns.includes(-1));
    return whole ? [ordered(table, whole, axes)] : [];
  });
  return found.filter(({ columns }) => {
    const rows = sampleRows(columns.map((column) => table.columns[column]));
    return rows.filter(isUnitLength).length > rows.length / 4;
  });
}
