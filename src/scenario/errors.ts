import { closest, distance } from "fastest-levenshtein";

/** Something that the user gave is wrong. The message says what, where and what to do; it needs no stack trace. */
export class InputError extends Error {
  override name = "InputError";
}

const QUOTE_LENGTH = 60;

/** A user's value, short and with control characters escaped, for a message. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === "object" && value !== null) return "an object";
  if (typeof value !== "string") return String(value);
  return JSON.stringify(value.length > QUOTE_LENGTH ? `${value.slice(0, QUOTE_LENGTH)}…` : value);
}

/** The known word that is spelt most like `word`, whatever its case. One that contains it comes first. */
export function nearest(word: string, known: readonly string[]): { word: string; close: boolean } {
  const typed = word.slice(0, QUOTE_LENGTH).toLowerCase();
  const lowered = known.map((candidate) => candidate.toLowerCase());
  const spelt = closest(typed, lowered);
  const close = distance(typed, spelt) <= Math.max(1, typed.length / 3);
  const related = lowered.find((other) => Math.min(other.length, typed.length) > 2 && overlaps(other, typed));
  const best = close ? spelt : (related ?? spelt);
  return { word: known[lowered.indexOf(best)], close: close || related !== undefined };
}

const overlaps = (a: string, b: string) => a.includes(b) || b.includes(a);
