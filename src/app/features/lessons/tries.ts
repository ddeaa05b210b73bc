import { uniformAt } from "../../../math/random.ts";
import type { Draw, Text, Try } from "./lesson.ts";

/** An answer this near to a slip's, as a share of it, is taken for that slip. */
const ALIKE = 0.025;

export function drawFrom(seed: number): Draw {
  let drawn = 0;
  return (least, most, step) => {
    const steps = Math.floor(uniformAt(seed, drawn++) * (Math.round((most - least) / step) + 1));
    return Number((least + steps * step).toFixed(6));
  };
}

/** What probably went wrong, if the answer shows it. */
export function slipIn({ mistakes, solution }: Try, answer: number): Text | undefined {
  const all: Try["mistakes"] = [
    ...mistakes,
    [-solution, "The size is right, and the sign is not."],
    [100 * solution, "That is a hundred times too large: are the lengths in metres?"],
    [solution, "That is near. Keep more digits as you work."],
  ];
  const off = ([slip]: Try["mistakes"][number]) => Math.abs(answer - slip) / (Math.abs(slip) + 0.01);
  const [nearest] = all.toSorted((a, b) => off(a) - off(b));
  return off(nearest) < ALIKE ? nearest[1] : undefined;
}
