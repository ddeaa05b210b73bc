import { TAU } from "./scalars.ts";

/** From 0 to 1, fixed by the seed and the index alone, so that draws can be made in any order. */
export function uniformAt(seed: number, index: number): number {
  let bits = Math.imul(seed ^ 0x9e3779b9, 0x85ebca6b) + Math.imul(index, 0xc2b2ae35);
  for (let round = 0; round < 2; round++) bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return (((bits ^ (bits >>> 15)) >>> 0) + 0.5) / 2 ** 32;
}

/** With mean 0 and standard deviation 1. */
export const normalAt = (seed: number, index: number): number =>
  Math.sqrt(-2 * Math.log(uniformAt(seed, 2 * index))) * Math.cos(TAU * uniformAt(seed, 2 * index + 1));
