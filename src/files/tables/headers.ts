// Names and units in a header.

export type Dimension = "time" | "length" | "angle" | "acceleration";

/** Each unit in SI. */
export const UNITS = {
  time: { s: 1, ms: 1e-3, us: 1e-6, ns: 1e-9, min: 60, hour: 3600, day: 86_400 },
  length: { m: 1, cm: 0.01, mm: 0.001, ft: 0.3048, in: 0.0254 },
  angle: { rad: 1, deg: Math.PI / 180 },
  acceleration: { "m/s2": 1, g: 9.80665, mg: 9.80665e-3, "cm/s2": 0.01, "ft/s2": 0.3048 },
} as const satisfies Record<Dimension, Record<string, number>>;

const SPELLINGS: [RegExp, string][] = [
  [/^sec(ond)?s?$/, "s"],
  [/^(msecs?|millisec|milli(s|seconds?))$/, "ms"],
  [/^([µμ]s|usecs?|microsec|micro(s|seconds?))$/, "us"],
  [/^(nsecs?|nanosec|nano(s|seconds?))$/, "ns"],
  [/^minutes?$/, "min"],
  [/^(hours|hrs?)$/, "hour"],
  [/^days$/, "day"],
  [/^met(er|re)s?$/, "m"],
  [/^millimet(er|re)s?$/, "mm"],
  [/^centimet(er|re)s?$/, "cm"],
  [/^inch(es)?$/, "in"],
  [/^feet$/, "ft"],
  [/^(°|º|degrees?)$/, "deg"],
  [/^radians?$/, "rad"],
  [/^(m\/s(\^?2|²|\/s)|m[ ·*]?s(\^?-2|⁻²)|mps2|mss)$/, "m/s2"],
  [/^(cm\/s(\^?2|²|\/s)|gal)$/, "cm/s2"],
  [/^ft\/s(\^?2|²|\/s)$/, "ft/s2"],
];

/** The spelling that `UNITS` uses, if it is one of them. */
export function unitNamed(text: string): string {
  const plain = text.trim().toLowerCase();
  return SPELLINGS.find(([pattern]) => pattern.test(plain))?.[1] ?? plain;
}

/** NaN if it is no unit of that dimension. */
export const scaleOf = (unit: string, dimension: Dimension): number =>
  Object.hasOwn(UNITS[dimension], unit) ? (UNITS[dimension] as Record<string, number>)[unit] : Number.NaN;

export const dimensionOf = (unit: string): Dimension | undefined =>
  (Object.keys(UNITS) as Dimension[]).find((dimension) => Object.hasOwn(UNITS[dimension], unit));

export const isUnit = (unit: string): boolean => dimensionOf(unit) !== undefined;

export interface Heading {
  /** Lower case: "LeftKnee_pos (deg)" gives left, knee, pos. */
  words: string[];
  /** Empty if the header names none. */
  unit: string;
}

export const wordsIn = (text: string): string[] =>
  text
    .replace(/(?<=[a-z])(?=[A-Z])/g, " ")
    .toLowerCase()
    .replace(/m\/s(\^?2|²)|(?<=_)m_s_?2$/, "mps2")
    .split(/[^\p{L}\d°]+/u)
    .filter(Boolean);

export function readHeading(header: string): Heading {
  const [, name = header, bracketed = ""] = /^(.*?)[([]([^()[\]]*)[)\]]\s*$/.exec(header) ?? [];
  const words = wordsIn(name);
  // As in "q[0]", "angle (x)" and "heave (m, positive down)".
  if (/^(\d+|[xyzw])$/i.test(bracketed)) return { words: [...words, bracketed.toLowerCase()], unit: "" };
  const [written, ...remarks] = bracketed.split(/[,;]| (?=\+|pos|up|down)/i);
  if (written) return { words: [...words, ...remarks.flatMap(wordsIn)], unit: unitNamed(written) };
  const last = unitNamed(words.at(-1) ?? "");
  if (!isUnit(last)) return { words, unit: "" };
  return { words: words.length > 1 ? words.slice(0, -1) : words, unit: last };
}
