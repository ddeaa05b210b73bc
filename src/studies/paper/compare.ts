// Runs the paper's cases on both models, and sets the three figures side by side.

import type { Outcome } from "../../measure/falls.ts";
import { presets } from "../../scenario/presets/index.ts";
import type { ScenarioInput } from "../../scenario/schema.ts";
import type { Result } from "../../simulation/result.ts";
import { simulate } from "../../simulation/simulate.ts";
import { CLAIMS, type Claim, type Target } from "./claims.ts";
import { drawVariations } from "./variations.ts";

const RANDOM = "random";
const VARIATIONS = 100;
const LEAST_WALKED = 95;

export interface Measured {
  outcome: Outcome;
  value: number | null;
}

export interface Row extends Pick<Claim, "group" | "paper" | "target"> {
  /** Null for the random scenarios. */
  preset: string | null;
  figure: string;
  unit: string;
  decimals: number;
  /** Null where the pendulum has nothing to say. */
  reduced: Measured | null;
  full: Measured;
  /** Null without a target. */
  met: boolean | null;
}

export interface Comparison {
  rows: Row[];
  /** The random scenarios in which the full model fell, each ready to run again. */
  falls: Pick<Result, "scenario" | "outcome">[];
}

/** Runs full-model scenarios, and gives their results in the same order. */
export type RunAll = (scenarios: ScenarioInput[]) => Promise<Result[]>;

export const GROUPS = [...new Set(CLAIMS.map(({ group }) => group)), RANDOM];
export const ROW_NAMES = [...new Set([...GROUPS, ...CLAIMS.map(({ preset }) => preset)])];

/** `names` chooses rows by their group or preset. */
export async function compareWithPaper(names: readonly string[], runAll: RunAll): Promise<Comparison> {
  const claims = CLAIMS.filter(({ group, preset }) => names.includes(group) || names.includes(preset));
  const needed = [...new Set(claims.map(({ preset }) => preset))];
  const variations = names.includes(RANDOM) ? await drawVariations(VARIATIONS) : null;
  const results = await runAll([...needed.map((name) => presets[name]), ...(variations?.scenarios ?? [])]);
  const rows = await Promise.all(claims.map((claim) => judge(claim, results[needed.indexOf(claim.preset)])));
  const falls = results.slice(needed.length).filter(({ outcome }) => outcome.status === "fell");
  if (variations) rows.push(randomRow(variations.scenarios.length, variations.drawn, falls.length));
  return { rows, falls: falls.map(({ scenario, outcome }) => ({ scenario, outcome })) };
}

const within = (value: number | null, { atLeast = -Infinity, atMost = Infinity }: Target) =>
  value !== null && value >= atLeast && value <= atMost;

async function judge({ group, preset, reading, paper, target }: Claim, result: Result): Promise<Row> {
  const measure = (run: Result) => ({
    outcome: run.outcome,
    value: run.outcome.status === "walked" ? reading.read(run) : null,
  });
  const { payload, springs } = result.scenario;
  const comparable = payload.mass === 0 && springs === "rigid";
  const reduced = comparable ? measure(await simulate({ ...result.scenario, model: "reduced" })) : null;
  const full = measure(result);
  const { name: figure, unit, decimals } = reading;
  return {
    group,
    preset,
    figure,
    unit,
    decimals,
    paper,
    reduced,
    full,
    target,
    met: target && within(full.value, target),
  };
}

function randomRow(count: number, drawn: number, fallen: number): Row {
  const walked = (value: number): Measured => ({ outcome: { status: "walked" }, value });
  const target = { atLeast: LEAST_WALKED };
  return {
    group: RANDOM,
    preset: null,
    figure: `Walked, of ${count} kept from ${drawn}`,
    unit: "runs",
    decimals: 0,
    paper: null,
    reduced: walked(count),
    full: walked(count - fallen),
    target,
    met: within(count - fallen, target),
  };
}
