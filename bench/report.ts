import { median } from "../src/math/scalars.ts";

/** One measured figure beside its target. */
export interface Figure {
  name: string;
  value: number;
  unit: string;
  atLeast?: number;
  atMost?: number;
}

export const meets = ({ value, atLeast = -Infinity, atMost = Infinity }: Figure): boolean =>
  value >= atLeast && value <= atMost;

export function print(figure: Figure): void {
  const { name, value, unit, atLeast, atMost } = figure;
  const limit = atLeast ?? atMost;
  const target = limit === undefined ? "" : `${atLeast === undefined ? "≤" : "≥"} ${limit}`;
  const verdict = limit === undefined ? "" : meets(figure) ? "met" : "MISSED";
  const ratio = limit ? `${(value / limit).toFixed(2)} of the target` : "";
  const shown = `${Number(value.toPrecision(3))} ${unit}`;
  console.log(`${name.padEnd(62)} ${shown.padEnd(18)} ${target.padEnd(7)} ${verdict.padEnd(7)} ${ratio}`.trimEnd());
}

/** The median wall time of `work`, s, after one run to warm it up. */
export async function timed(work: () => unknown, repeats = 5): Promise<number> {
  const times: number[] = [];
  for (let i = 0; i <= repeats; i++) {
    const start = performance.now();
    await work();
    times.push((performance.now() - start) / 1000);
  }
  return median(times.slice(1));
}
