import { uniformAt } from "../../../math/random.ts";
import { parseTypedNumber } from "../../../scenario/numbers.ts";
import type { Draw, Text, Try } from "./lesson.ts";

/** An answer this near to a slip's, as a share of it, is taken for that slip. */
const ALIKE = 0.025;
/** Every known slip misses the solution by at least this many times the tolerance. */
const CLEARANCE = 1.6;
const MOST_DRAWS = 1000;

export function drawFrom(seed: number): Draw {
  let drawn = 0;
  return (least, most, step) => {
    const steps = Math.floor(uniformAt(seed, drawn++) * (Math.round((most - least) / step) + 1));
    return Number((least + steps * step).toFixed(6));
  };
}

/** A try's own likely mistakes, and those of any calculation. */
export const slipsOf = ({ mistakes, solution }: Try): Try["mistakes"] => [
  ...mistakes,
  [-solution, "The size is right, and the sign is not."],
  [100 * solution, "That is a hundred times too large: are the lengths in metres?"],
];

/** The first try that `pose` draws in which a known slip cannot pass by luck. */
export function fairly(pose: () => Try): Try {
  for (let draws = 0; draws < MOST_DRAWS; draws++) {
    const posed = pose();
    if (slipsOf(posed).every(([slip]) => Math.abs(slip - posed.solution) > CLEARANCE * posed.tolerance)) return posed;
  }
  throw new Error("No values tell this challenge's solution from its likely slips.");
}

/** What probably went wrong, if the answer shows it. */
export function slipIn(posed: Try, answer: number): Text | undefined {
  const all: Try["mistakes"] = [...slipsOf(posed), [posed.solution, "That is near. Keep more digits as you work."]];
  const off = ([slip]: Try["mistakes"][number]) => Math.abs(answer - slip) / (Math.abs(slip) + 0.01);
  const [nearest] = all.toSorted((a, b) => off(a) - off(b));
  return off(nearest) < ALIKE ? nearest[1] : undefined;
}

/** For each unit that is asked for, those that an answer may come in, without their spaces, and their sizes. */
const UNITS: Record<string, Record<string, number>> = {
  m: { m: 1, metres: 1, meters: 1, cm: 0.01, mm: 0.001 },
  s: { s: 1, sec: 1, seconds: 1, ms: 0.001 },
  "m/s": { "m/s": 1, "ms-1": 1, "cm/s": 0.01, "mm/s": 0.001, "km/h": 1 / 3.6 },
  "kg·m²/s": { "kgm2/s": 1, "kgm2s-1": 1, nms: 1 },
};

/** A number, with or without a unit, in the unit that is asked for. Otherwise a sentence that says what to type. */
export function readAnswer(typed: string, { unit }: Try["asked"]): number | string {
  const [, digits, given] = /^([^\p{L}]*(?:e[+-]?\d+)?)(.*)$/isu.exec(typed) as string[];
  const number = parseTypedNumber(digits);
  if (number === null) return `Type a number${unit && `, in ${unit}`}.`;
  const plain = given
    .normalize("NFKC")
    .toLowerCase()
    .replace("−", "-")
    .replace(/[\s·*^.⋅]/g, "");
  const sizes = { ...UNITS[unit], "": 1 };
  if (Object.hasOwn(sizes, plain)) return Number((number * sizes[plain as ""]).toPrecision(12));
  return unit ? `Give it in ${unit}. “${given.trim().slice(0, 20)}” is no unit of that kind.` : "It has no unit.";
}
