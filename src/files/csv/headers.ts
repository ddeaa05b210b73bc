// Names and units in a header.

export type Dimension = "time" | "length" | "angle" | "acceleration";

/** Each unit in SI. */
export const UNITS = {
  time: { s: 1, ms: 1e-3, us: 1e-6, ns: 1e-9, min: 60 },
  length: { m: 1, cm: 0.01, mm: 0.001, ft: 0.3048, in: 0.0254 },
  angle: { rad: 1, deg: Math.PI / 180 },
  acceleration: { "m/s2": 1, g: 9.80665 },
} as const satisfies Record<Dimension, Record<string, number>>;

const SPELLINGS: [RegExp, string][] = [
  [/^sec(ond)?s?$/, "s"],
  [/^(msec|milli(s|seconds?))$/, "ms"],
  [/^([µμ]s|usec|micro(s|seconds?))$/, "us"],
  [/^(nsec|nano(s|seconds?))$/, "ns"],
  [/^minutes?$/, "min"],
  [/^met(er|re)s?$/, "m"],
  [/^millimet(er|re)s?$/, "mm"],
  [/^feet$/, "ft"],
  [/^(°|º|degrees?)$/, "deg"],
  [/^radians?$/, "rad"],
  [/^(m\/s(\^?2|²|\/s)|m[ ·*]?s(\^?-2|⁻²)|mps2)$/, "m/s2"],
];

/** The spelling that `UNITS` uses, if it is one of them. */
export function unitNamed(text: string): string {
  const plain = text.trim().toLowerCase();
  return SPELLINGS.find(([pattern]) => pattern.test(plain))?.[1] ?? plain;
}

/** NaN if it is no unit of that dimension. */
export const scaleOf = (unit: string, dimension: Dimension): number =>
  Object.hasOwn(UNITS[dimension], unit) ? (UNITS[dimension] as Record<string, number>)[unit] : Number.NaN;

export const isUnit = (unit: string): boolean => Object.values(UNITS).some((units) => Object.hasOwn(units, unit));

export interface Heading {
  /** Lower case: "LeftKnee_pos (deg)" gives left, knee, pos. */
  words: string[];
  /** Empty if the header names none. */
  unit: string;
}

export function readHeading(header: string): Heading {
  const [, name = header, bracketed] = /^(.*?)[([]([^()[\]]*)[)\]]\s*$/.exec(header) ?? [];
  const words = name
    .replace(/(?<=[a-z])(?=[A-Z])/g, " ")
    .toLowerCase()
    .replace(/m\/s(\^?2|²)/, "mps2")
    .split(/[^\p{L}\d°]+/u)
    .filter(Boolean);
  if (bracketed !== undefined) return { words, unit: unitNamed(bracketed) };
  const last = unitNamed(words.at(-1) ?? "");
  if (!isUnit(last)) return { words, unit: "" };
  return { words: words.length > 1 ? words.slice(0, -1) : words, unit: last };
}
