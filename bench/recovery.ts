import { parseScenario } from "../src/scenario/parse.ts";
import { presets } from "../src/scenario/presets/index.ts";
import type { Scenario, ScenarioInput } from "../src/scenario/schema.ts";
import { simulateChecked } from "../src/simulation/simulate.ts";
import { weakestPush } from "../src/studies/sweep/weakestPush.ts";
import { buoyMinutes, hasBuoy } from "../src/testing/buoy.ts";
import type { Figure } from "./report.ts";

/** How many moments of a stride are tried. */
const MOMENTS = { reduced: 80, full: 20 };

const withTiming = (input: ScenarioInput) => parseScenario({ ...input, gait: { ...input.gait, recovery: "timing" } });
const walks = async (scenario: Scenario) => (await simulateChecked(scenario)).outcome.status === "walked";

const pushOnCaseD = (model: Scenario["model"], axis: "x" | "y") =>
  weakestPush(withTiming({ ...presets["case-d"], model }), axis, MOMENTS[model]);

async function minutesWalked(input: ScenarioInput): Promise<number> {
  let count = 0;
  for (const recording of buoyMinutes(200, 60))
    if (await walks(withTiming({ ...input, duration: 60, recording }))) count++;
  return count;
}

async function atSea(name: string, input: ScenarioInput, atLeast: number): Promise<Figure[]> {
  if (hasBuoy) return [{ name, value: await minutesWalked(input), unit: "of 60", atLeast }];
  console.log(`${name}: skipped, since the buoy's file is not here (see docs/seas.md)`);
  return [];
}

export const recovery = async (): Promise<Figure[]> => [
  {
    name: "Pendulum with timing: push sideways",
    value: await pushOnCaseD("reduced", "y"),
    unit: "N",
    atLeast: 350,
  },
  { name: "  forward or backward", value: await pushOnCaseD("reduced", "x"), unit: "N", atLeast: 800 },
  ...(await atSea("  buoy minutes, drs in the deck frame", { gait: { frame: "deck" } }, 56)),
  ...(await atSea("  buoy minutes, adaptive in the world frame", { planner: "adaptive" }, 52)),
];

export const fullRecovery = async (): Promise<Figure[]> => [
  {
    name: "Full physics with timing: push sideways",
    value: await pushOnCaseD("full", "y"),
    unit: "N",
    atLeast: 250,
  },
  ...(await atSea("  buoy minutes, drs in the world frame", { model: "full" }, 57)),
  ...(await atSea("  buoy minutes, drs in the deck frame", { model: "full", gait: { frame: "deck" } }, 57)),
];
