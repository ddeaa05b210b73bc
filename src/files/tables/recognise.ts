// Adds to a table what its title and its program say of its columns.
import { quote } from "../../scenario/errors.ts";
import { parseTypedNumber } from "../../scenario/numbers.ts";
import type { Axes } from "./conventions.ts";
import { dimensionOf, unitNamed, wordsIn } from "./headers.ts";
import { withNamedLists } from "./namedLists.ts";
import { PROGRAMS, type Rule } from "./programs.ts";
import type { Column, Table } from "./table.ts";

export const baseName = (path: string): string => path.split(/[\\/]/).at(-1) ?? "";

function applied(column: Column, { means = "", reads, unit, negated }: Rule): Column {
  return {
    ...column,
    words: reads ? wordsIn(reads) : [...wordsIn(means), ...column.words],
    impliedUnit: unit ?? column.impliedUnit,
    values: negated ? column.values.map((value) => -value) : column.values,
  };
}

export function recognised(table: Table): Table {
  const { title } = table;
  const program = PROGRAMS.find(
    (one) =>
      (one.title?.test(title) ?? true) &&
      (one.firstRow?.test(table.firstRow ?? "") ?? true) &&
      one.headers.every((pattern) => table.columns.some(({ header }) => pattern.test(header))),
  );
  const rules = (program?.rules ?? []).filter(
    (rule) => (rule.file?.test(baseName(table.name)) ?? true) && (rule.title?.test(title) ?? true),
  );
  const rulesFor = (column: Column) => rules.filter(({ header }) => header.test(column.header));
  const notes = rules.flatMap(({ header, negated }) => {
    const first = table.columns.find((column) => header.test(column.header));
    return negated && first ? [`Turned the sign of ${quote(first.header)} and its fellows: ${negated}.`] : [];
  });
  const columns = table.columns.map((column) => rulesFor(column).reduce(applied, column));
  return { ...table, program, columns: withNamedLists(columns), notes: [...table.notes, ...notes] };
}

/** Hz, as in "Sample rate: 100 Hz". */
export function rateInTitle({ title, program }: Table): number | null {
  const pattern =
    program?.rate ??
    /(?:(?:sampl\w*|frame|output|update|data)[ _]?(?:rate|freq\w*)|^frequency|^fps)(?:\W+hz)?\W+(\d+(?:\.\d+)?)(?!\d|\.\d| ?(?:k|m?s))/im;
  return parseTypedNumber(pattern.exec(title)?.[1] ?? "") || null;
}

/** As in "heave in ft", "Units: feet and degrees" or "Length Units,Meters". Empty if the title names none of that dimension. */
export function unitInTitle(
  table: Table,
  { words, title = table.title }: Column,
  dimension: "length" | "angle",
): string {
  const own = words.filter((word) => /^[a-z]{4,}$/.test(word)).join("|") || "$^";
  const patterns = [
    String.raw`\b(?:${own})\b(?: is| are)?(?: in | ?[([:=] ?)([a-z]+)(?![a-z/^])`,
    String.raw`(?:units?\W+(?:in (?=[a-z]))?|(?<=units?\b.*)(?: and |[,;] ?)|\b(?:lengths|positions|distances|angles|values) (?:are )?in )([a-z]+)(?![a-z/^]| (?!and )[a-z])`,
  ];
  const named = patterns.flatMap((pattern) =>
    Array.from(title.matchAll(new RegExp(pattern, "gi")), ([, unit]) => unitNamed(unit)),
  );
  return named.find((unit) => dimensionOf(unit) === dimension) ?? "";
}

export function axesInTitle({ title }: Table): Axes | null {
  if (/\b(NED|FRD)\b/.test(title) || /\bz\W{1,3}(is |axis |positive )*down/i.test(title)) return "marine";
  if (/\bz\W{1,3}up\b/i.test(title)) return "z-up";
  return /\by\W{1,3}up\b/i.test(title) ? "y-up" : null;
}
