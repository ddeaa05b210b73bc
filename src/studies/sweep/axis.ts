// One direction of a grid: a setting, and the values that it takes.
import { InputError, quote } from "../../scenario/errors.ts";
import { parseTypedNumber } from "../../scenario/numbers.ts";
import { fieldAt, schemaAt } from "../../scenario/paths.ts";

/** Of a whole grid, however it is sharded. */
export const MAX_CELLS = 1_000_000;

/** Steps are rounded to this many digits of the range's size, so that 0.26 is not 0.26000000000000006. */
const DIGITS = 12;

export type Value = number | string;

export interface Axis {
  path: string;
  values: Value[];
}

/** `count` values from `from` to `to`, both included. */
export function evenlySpaced(from: number, to: number, count: number): number[] {
  const size = Math.ceil(Math.log10(Math.max(Math.abs(from), Math.abs(to))));
  const decimals = Math.min(100, Math.max(0, DIGITS - size));
  return Array.from({ length: count }, (_, i) => {
    if (i === 0 || i === count - 1) return i === 0 ? from : to;
    return Number((from + ((to - from) * i) / (count - 1)).toFixed(decimals)) + 0;
  });
}

/** From `path=from:to:count`, or `path=a,b,c`. */
export function parseAxis(text: string): Axis {
  const [, written, values] = /^([^=]+)=(.+)$/s.exec(text.trim()) ?? [];
  if (!written) {
    throw new InputError(
      `--vary is ${quote(text)}; it must be path=from:to:count, as in gait.stepTime=0.25:0.6:36, or a list, as in planner=drs,static`,
    );
  }
  const path = written.trim().replace(/\.0+(?=\d)/g, ".");
  const isNumeric = fieldAt(path).kind === "quantity";
  if (isNumeric && values.includes(":")) return { path, values: parseRange(path, values) };
  const entries = values.split(",").map((entry) => entry.trim());
  return { path, values: entries.map((entry) => (isNumeric ? (parseTypedNumber(entry) ?? entry) : entry)) };
}

function parseRange(path: string, text: string): number[] {
  const refusal = (rule: string) => new InputError(`${path} varies over ${quote(text)}; ${rule}`);
  const parts = text.split(":");
  const [from, to] = parts.map((part) => parseTypedNumber(part) ?? Number.NaN);
  if (parts.length !== 3 || !Number.isFinite(to - from)) throw refusal("it must be three numbers, from:to:count");
  const count = /^\d+$/.test(parts[2].trim()) ? Number(parts[2]) : 0;
  if (count < 1 || count > MAX_CELLS) throw refusal(`the count must be a whole number between 1 and ${MAX_CELLS}`);
  if (count === 1 && from !== to) throw refusal("it takes a count of 2 or more to reach both ends");
  return evenlySpaced(from, to, count);
}

/** Throws unless the setting can take each value, and takes none twice. */
export function checkAxis({ path, values }: Axis, hasBiped = false): void {
  if (path.startsWith("recording.")) throw new InputError(`${path} is part of the recording, which cannot vary`);
  const schema = schemaAt(path.split("."), hasBiped);
  // The ends first, since they are what the person wrote.
  for (const value of [values[0], values[values.length - 1], ...values]) {
    const { error } = schema.safeParse(value);
    if (error) throw new InputError(`${path} would be ${quote(value)}; it ${error.issues[0].message}`);
  }
  const seen = new Set<Value>();
  for (const value of values) {
    if (seen.has(value)) throw new InputError(`${path} would be ${quote(value)} twice; its values must differ`);
    seen.add(value);
  }
}
