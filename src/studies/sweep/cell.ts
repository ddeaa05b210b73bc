import type { Outcome } from "../../measure/falls.ts";
import type { Metrics } from "../../measure/metrics.ts";
import type { Scenario } from "../../scenario/schema.ts";
import { walk } from "../../simulation/simulate.ts";
import { type Sweep, scenarioMaker, type Values, valuesOf } from "./grid.ts";
import { largestPush } from "./largestPush.ts";

export interface Cell {
  values: Values;
  outcome: Outcome;
  /** `largestPush`, N, is there only if the sweep asks for it, and null where the robot falls without a push. */
  metrics: Metrics & { largestPush?: number | null };
}

const makers = new WeakMap<Sweep, (values: Values) => Scenario>();

export async function runCell(sweep: Sweep, index: number): Promise<Cell> {
  const values = valuesOf(sweep.axes, index);
  const make = makers.get(sweep) ?? scenarioMaker(sweep);
  makers.set(sweep, make);
  const scenario = make(values);
  const { outcome, metrics } = await walk(scenario);
  const cell: Cell = { values, outcome, metrics };
  if (sweep.push) cell.metrics.largestPush = outcome.status === "walked" ? await largestPush(scenario) : null;
  return cell;
}
