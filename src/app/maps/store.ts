// The map and the work on it. They live outside the panel, so that closing it loses nothing.
import { create } from "zustand";
import type { Push, Scenario } from "../../scenario/schema.ts";
import type { Cell } from "../../sweep/cell.ts";
import { checkSweep, type Sweep, scenarioWith } from "../../sweep/grid.ts";
import { coarseFirst } from "../../sweep/order.ts";
import { withTestPush } from "../../sweep/testPush.ts";
import { open, presentScenario } from "../run/actions.ts";
import { runOnWorkers } from "../run/pool.ts";
import { type Plan, sweepOf, usualPlan } from "./plan.ts";
import { numericPaths, plannersFor } from "./settings.ts";

/** Between two pictures of a map that is filling in, ms. */
const REFRESH = 150;

export interface StabilityMap {
  sweep: Sweep;
  /** By the number of the cell. Those not yet run are missing. */
  cells: (Cell | undefined)[];
  done: number;
}

/** A cell's column and row. */
export type Place = readonly [number, number];

interface State {
  plan: Plan;
  /** Until the person changes the plan, each run that is mapped gets the one that suits it. */
  isOwnPlan: boolean;
  isOwnMeasure: boolean;
  map: StabilityMap;
  work: AbortController | null;
  problem: string | null;
  /** The cell under the pointer, or reached by keyboard. */
  cursor: Place | null;
}

/** The push that `watch` last added to a run. */
let testPush: Push | undefined;

/** The present settings, without that push: a map must not measure one on top of another. */
export function scenarioToMap(): Scenario {
  const scenario = presentScenario();
  return { ...scenario, pushes: scenario.pushes.filter((push) => push !== testPush) };
}

const emptyMap = (sweep: Sweep): StabilityMap => ({ sweep, cells: [], done: 0 });

export const useMaps = create<State>(() => {
  const scenario = presentScenario();
  const plan = usualPlan(scenario);
  return {
    plan,
    isOwnPlan: false,
    isOwnMeasure: false,
    map: emptyMap(sweepOf(plan, scenario)),
    work: null,
    problem: null,
    cursor: null,
  };
});

export const cancel = (): void => useMaps.getState().work?.abort();

async function fill(plan: Plan, scenario: Scenario): Promise<void> {
  cancel();
  const work = new AbortController();
  const sweep = sweepOf(plan, scenario);
  const update = (state: Partial<State>) => useMaps.getState().work === work && useMaps.setState(state);
  useMaps.setState({ plan, work, problem: null, cursor: null });
  let refreshing: number | undefined;
  try {
    checkSweep(sweep);
    const indices = coarseFirst(sweep.axes);
    const map = { ...emptyMap(sweep), cells: indices.map((): Cell | undefined => undefined) };
    const show = () => update({ map: { ...map } });
    show();
    refreshing = window.setInterval(() => map.done > useMaps.getState().map.done && show(), REFRESH);
    const onResults = (results: [number, Cell][]) => {
      for (const [index, cell] of results) map.cells[index] = cell;
      map.done += results.length;
    };
    await runOnWorkers({ job: { sweep }, indices, onResults, signal: work.signal }).finally(show);
  } catch (error) {
    if (!work.signal.aborted) update({ problem: (error as Error).message });
  } finally {
    clearInterval(refreshing);
    update({ work: null });
  }
}

/** Maps the run that is on show, keeping as much of the person's plan as that run allows. */
export function mapPresentRun(): void {
  const scenario = scenarioToMap();
  const { plan, isOwnPlan, isOwnMeasure } = useMaps.getState();
  const usual = usualPlan(scenario);
  const paths = numericPaths(scenario);
  const planners = plannersFor(scenario).map(([value]) => value);
  const fits =
    [plan.across, plan.up].every(({ path }) => paths.includes(path)) &&
    plan.planners.every((planner) => planners.includes(planner));
  void fill(isOwnPlan && fits ? plan : { ...usual, measure: (isOwnMeasure ? plan : usual).measure }, scenario);
}

export function replan(changed: Partial<Plan>): void {
  useMaps.setState(({ plan }) => ({ plan: { ...plan, ...changed }, isOwnPlan: true }));
  mapPresentRun();
}

/** Every measure but the push is known from the runs already made. */
export function chooseMeasure(measure: Plan["measure"]): void {
  const { plan, map, work, problem } = useMaps.getState();
  useMaps.setState({ plan: { ...plan, measure }, isOwnMeasure: true });
  const needsPush = measure === "largestPush";
  if (problem || (needsPush ? !map.sweep.push : map.sweep.push && work)) mapPresentRun();
}

/** On a map of pushes, the run is given the largest that it survives. */
export function watch(values: Cell["values"], cell: Cell | undefined): void {
  const { map, plan } = useMaps.getState();
  const force = plan.measure === "largestPush" ? cell?.metrics.largestPush : null;
  const scenario = scenarioWith(map.sweep, values);
  const run = force ? withTestPush(scenario, force) : scenario;
  testPush = force ? run.pushes.at(-1) : undefined;
  open(run, null);
}
