// Which cells to run, and in what order.
import { InputError, quote } from "../../scenario/errors.ts";
import { type Axis, MAX_CELLS } from "./axis.ts";
import { cellCount, placesOf } from "./grid.ts";

/** Share `index` of `count`, counting from 1. */
export interface Shard {
  index: number;
  count: number;
}

export function parseShard(text: string): Shard {
  const [index, count] = (/^(\d+)\/(\d+)$/.exec(text.trim()) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= count && count <= MAX_CELLS) return { index, count };
  throw new InputError(`--shard is ${quote(text)}; it must be i/n, as in 2/8, with i from 1 to n`);
}

/** A shard is a stretch of the grid, so the shards laid end to end are the whole, in order. */
export function cellsOfShard(total: number, { index, count }: Shard): number[] {
  const [start, end] = [index - 1, index].map((edge) => Math.floor((edge * total) / count));
  return Array.from({ length: end - start }, (_, i) => start + i);
}

/** Every cell: those on a wide lattice first, then those on one of half the spacing, and so on. A choice has no spacing. */
export function coarseFirst(axes: readonly Axis[]): number[] {
  const cells = Array.from({ length: cellCount(axes) }, (_, cell) => cell);
  const spacings = cells.map((cell) => {
    const bits = placesOf(axes, cell).reduce(
      (all, place, i) => (typeof axes[i].values[0] === "string" ? all : all | place),
      2 ** 30,
    );
    return bits & -bits;
  });
  return cells.sort((a, b) => spacings[b] - spacings[a]);
}
