// What a person can say of a file, where it does not speak for itself; and the question that asks for it.
import type { DeckAxis } from "../../deck/deck.ts";
import { InputError, quote } from "../../scenario/errors.ts";
import type { Axes } from "./conventions.ts";
import { listHeaders, type Table } from "./table.ts";

/** A column's header or its number from 1, or "none". An orientation may have four, as x,y,z,w. */
export type ColumnName = string;

export interface Corrections {
  /** Topics of an MCAP file, files of a zip, or sensors that share a table. */
  parts?: string[];
  /** By what they are for: an axis, a signal, `time` or `orientation`. */
  columns?: Record<string, ColumnName>;
  units?: Record<string, string>;
  /** Hz. */
  rate?: number;
  axes?: Axes;
  /** Axes whose sign is the opposite of what would otherwise be taken. */
  flips?: DeckAxis[];
  /** Take leaps and spikes as they are, or close the leaps up. */
  jumps?: "keep" | "close";
  /** The window over which a gait log's velocities are averaged, s. */
  smoothing?: number;
}

export interface Answer {
  label: string;
  corrections: Corrections;
}

/** The file can be read in more than one way. The likeliest answer comes first. */
export class Question extends InputError {
  constructor(
    message: string,
    readonly answers: Answer[],
    /** Where no list can hold the answer: what must be given. */
    readonly needs?: "rate" | "columns" | "parts",
  ) {
    super(message);
  }
}

export const merged = (base: Corrections, more: Corrections): Corrections => ({
  ...base,
  ...more,
  columns: { ...base.columns, ...more.columns },
  units: { ...base.units, ...more.units },
});

/** Paths are the same with dots or slashes. */
export const plainPath = (text: string): string => `.${text.trim().toLowerCase()}`.replace(/[./]+/g, ".");

/** By its header, with or without its unit; by its number; or by the end of its header, if no other ends so. */
export function columnCalled(table: Table, wanted: ColumnName): number {
  const headers = table.columns.map(({ header }) => plainPath(header));
  const names = table.columns.map(({ header }) => plainPath(header.replace(/[([][^([]*$/, "")));
  const path = plainPath(wanted);
  const ending = [...names.keys()].filter((i) => names[i].replaceAll(" ", ".").endsWith(path.replaceAll(" ", ".")));
  const places = [headers.indexOf(path), names.indexOf(path), Number(wanted) - 1, ending.length === 1 ? ending[0] : -1];
  const found = places.find((place) => table.columns[place]);
  if (found !== undefined) return found;
  throw new InputError(`${table.name} has no column ${quote(wanted)}; it has ${listHeaders(table)}`);
}
