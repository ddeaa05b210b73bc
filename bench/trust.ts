// How far "walked" can be trusted, over seeded random runs of the page's sliders. No figure here depends on the machine.
import { PLANNERS } from "../src/control/stepping/planners/index.ts";
import type { Scenario } from "../src/scenario/schema.ts";
import { simulateChecked } from "../src/simulation/simulate.ts";
import { slidRuns } from "../src/testing/sliders.ts";
import type { Figure } from "./report.ts";

/** Recovery was tuned on the runs of seed 7, so it is measured on others. */
const SEEDS = { footing: Number(process.env.SEED ?? 7), harm: Number(process.env.SEED ?? 11) };
const walks = async (scenario: Scenario) => (await simulateChecked(scenario)).outcome.status === "walked";

/** Whether full physics walks where the pendulum does. */
export async function footing(): Promise<Figure[]> {
  const tally = { quiet: { runs: 0, walked: 0 }, warned: { runs: 0, walked: 0 } };
  for await (const { scenario, warnings } of slidRuns(SEEDS.footing, 500, { duration: 10 })) {
    const kind = tally[warnings.length ? "warned" : "quiet"];
    kind.runs++;
    if (await walks({ ...scenario, model: "full" })) kind.walked++;
  }
  const share = ({ runs, walked }: typeof tally.quiet) => ({ value: (100 * walked) / runs, unit: `% of ${runs}` });
  return [
    { name: "Pendulum walks with no warning: full physics walks too", ...share(tally.quiet), atLeast: 95 },
    { name: "  and where it is warned of its footing", ...share(tally.warned) },
  ];
}

/** How often recovery fells a run that walks without it. */
export async function harm(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const planner of Object.keys(PLANNERS)) {
    // With one foothold for every step, hardly a run walks.
    const runs = planner === "manual" ? 500 : 1500;
    const felled = { placement: 0, timing: 0 };
    for await (const { scenario } of slidRuns(SEEDS.harm, runs, { duration: 10, planner }))
      for (const recovery of ["placement", "timing"] as const)
        if (!(await walks({ ...scenario, gait: { ...scenario.gait, recovery } }))) felled[recovery]++;
    for (const [recovery, value] of Object.entries(felled))
      figures.push({
        name: `Felled by ${recovery}, under ${planner}`,
        value,
        unit: `of ${runs}`,
        atMost: runs / 500 - 1,
      });
  }
  return figures;
}
