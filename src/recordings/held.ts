// A logger that is faster than its sensor repeats each value until the next. Taken as they are, those are steps.
import { median } from "../math/scalars.ts";

/** The share of the rows that must be repeats, and of the runs of one value that must be about equally long. */
const [REPEATED, REGULAR] = [0.3, 0.8];
const FEWEST_RUNS = 6;

/** For each value, whether it is a new one. Null unless they are held. */
export function freshAmong(values: readonly number[]): boolean[] | null {
  const starts = [...values.keys()].filter((i) => i === 0 || values[i] !== values[i - 1]);
  if (starts.length < FEWEST_RUNS || starts.length > (1 - REPEATED) * values.length) return null;
  const lengths = starts.slice(1).map((start, i) => start - starts[i]);
  const usual = Math.max(2, median(lengths));
  const isUsual = (length: number) => Math.abs(length - usual) <= Math.max(1, usual / 10);
  // A new value may equal the last, and then its run is twice as long.
  if (
    lengths.filter((length) => isUsual(length) || (usual > 3 && isUsual(length / 2))).length <
    REGULAR * lengths.length
  )
    return null;
  const fresh = values.map(() => false);
  for (const [i, start] of starts.entries()) {
    const length = (starts[i + 1] ?? values.length) - start;
    const count = Math.max(1, Math.round(length / usual - 0.01));
    for (let k = 0; k < count; k++) fresh[start + Math.round((k * length) / count)] = true;
  }
  return fresh;
}
