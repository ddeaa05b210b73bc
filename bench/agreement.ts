// How far the pendulum's verdicts hold: against full physics, and its margin against brute force.

import { uniformAt } from "../src/math/random.ts";
import { lerp } from "../src/math/scalars.ts";
import { presets } from "../src/scenario/presets/index.ts";
import type { ScenarioInput } from "../src/scenario/schema.ts";
import { simulate } from "../src/simulation/simulate.ts";
import { marginTrials } from "../src/testing/margins.ts";
import type { Figure } from "./report.ts";

const RUNS = 40;
const STATES = 2000;

type Family = (a: number, b: number) => ScenarioInput;

const FAMILIES: Record<string, Family> = {
  "Case D, pushed sideways with up to 300 N": (when, size) => ({
    ...presets["case-d"],
    pushes: [{ time: lerp(1.6, 2.4, when), force: [0, lerp(-300, 300, size)] }],
  }),
  "Sideways sway of up to 0.2 m, every 0.7 to 3 s": (period, amplitude) => ({
    sway: { y: [{ period: lerp(0.7, 3, period), amplitude: 0.2 * amplitude }] },
  }),
};

async function verdicts(name: string, family: Family): Promise<Figure[]> {
  const counts = [0, 0, 0, 0];
  for (let run = 0; run < RUNS; run++) {
    const input = { ...family(uniformAt(1, 2 * run), uniformAt(1, 2 * run + 1)), duration: 6 };
    const falls = async (model: "reduced" | "full") => (await simulate({ ...input, model })).outcome.status === "fell";
    counts[Number(await falls("reduced")) + 2 * Number(await falls("full"))]++;
  }
  const names = [`${name}: both walk`, "  only the pendulum falls", "  only physics falls", "  both fall"];
  return counts.map((value, i) => ({ name: names[i], value, unit: `of ${RUNS}` }));
}

function margins(recovery: "placement" | "timing"): Figure[] {
  const trials = marginTrials("case-d", recovery, STATES, 1);
  const saved = (those: typeof trials) => (100 * those.filter(({ isSaved }) => isSaved).length) / those.length;
  const right = (100 * trials.filter(({ margin, isSaved }) => margin > 0 === isSaved).length) / STATES;
  return [
    { name: `With ${recovery}: the margin's sign is right`, value: right, unit: "%" },
    { name: "  saved, with over 0.1 m", value: saved(trials.filter(({ margin }) => margin > 0.1)), unit: "%" },
    { name: "  saved, with under −0.1 m", value: saved(trials.filter(({ margin }) => margin < -0.1)), unit: "%" },
  ];
}

export async function agreement(): Promise<Figure[]> {
  const figures = [...margins("placement"), ...margins("timing")];
  for (const [name, family] of Object.entries(FAMILIES)) figures.push(...(await verdicts(name, family)));
  return figures;
}
