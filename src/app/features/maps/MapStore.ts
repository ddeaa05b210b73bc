// The map and the work on it. They live outside the panel, so that closing it loses nothing.

import { useStore } from "zustand";
import type { Push, Scenario } from "../../../scenario/schema.ts";
import type { Cell } from "../../../sweep/cell.ts";
import type { Sweep } from "../../../sweep/grid.ts";
import { checkSweep, scenarioWith } from "../../../sweep/grid.ts";
import { coarseFirst } from "../../../sweep/order.ts";
import { withTestPush } from "../../../sweep/testPush.ts";
import { recall, remember } from "../../browser/storage.ts";
import { runOnWorkers } from "../../browser/workers.ts";
import { usePlayground } from "../../kit/context.ts";
import { numericPaths } from "../../kit/controls/settingNames.ts";
import type { Playground } from "../../playground/Playground.ts";
import { Store } from "../../workspace/Store.ts";
import type { Plan } from "./plan.ts";
import { sweepOf, usualPlan } from "./plan.ts";
import { plannersFor } from "./planners.ts";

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

/** What a reload brings back. */
interface Kept {
  plan: Plan;
  /** Until the person changes the plan, each run that is mapped gets the one that suits it. */
  isOwnPlan: boolean;
  isOwnMeasure: boolean;
  map: StabilityMap;
}

interface State extends Kept {
  work: AbortController | null;
  problem: string | null;
  /** The cell under the pointer, or reached by keyboard. */
  cursor: Place | null;
}

const emptyMap = (sweep: Sweep): StabilityMap => ({ sweep, cells: [], done: 0 });

class MapStore extends Store<State> {
  /** The push that `watch` last added to a run. */
  private testPush: Push | undefined;

  constructor(private readonly playground: Playground) {
    const scenario = playground.commands.presentScenario();
    const plan = usualPlan(scenario);
    const map = emptyMap(sweepOf(plan, scenario));
    super({ plan, isOwnPlan: false, isOwnMeasure: false, map, work: null, problem: null, cursor: null });
  }

  /** The present settings, without that push: a map must not measure one on top of another. */
  scenarioToMap(): Scenario {
    const scenario = this.playground.commands.presentScenario();
    return { ...scenario, pushes: scenario.pushes.filter((push) => push !== this.testPush) };
  }

  /** Brings back this tab's last map. If there is none it makes one, unless that would take minutes, as in full physics. */
  async showFirst(): Promise<void> {
    const isBlank = () => this.getState().map.cells.length === 0 && !this.getState().work;
    const key = recall("map", "tab");
    const kept = isBlank() && typeof key === "string" && (await this.playground.shelf.take(key, (kept: Kept) => kept));
    if (!isBlank()) return;
    if (kept) this.set(kept);
    else if (this.scenarioToMap().model === "reduced") this.mapPresentRun();
  }

  readonly cancel = (): void => this.getState().work?.abort();

  /** Maps the run that is on show, keeping as much of the person's plan as that run allows. */
  readonly mapPresentRun = (): void => {
    const scenario = this.scenarioToMap();
    const { plan, isOwnPlan, isOwnMeasure } = this.getState();
    const usual = usualPlan(scenario);
    const paths = numericPaths(scenario);
    const planners = plannersFor(scenario).map(([value]) => value);
    const fits =
      [plan.across, plan.up].every(({ path }) => paths.includes(path)) &&
      plan.planners.every((planner) => planners.includes(planner));
    void this.fill(isOwnPlan && fits ? plan : { ...usual, measure: (isOwnMeasure ? plan : usual).measure }, scenario);
  };

  replan(changed: Partial<Plan>): void {
    this.set({ plan: { ...this.getState().plan, ...changed }, isOwnPlan: true });
    this.mapPresentRun();
  }

  /** Every measure but the push is known from the runs already made. */
  chooseMeasure(measure: Plan["measure"]): void {
    const { plan, map, work, problem } = this.getState();
    this.set({ plan: { ...plan, measure }, isOwnMeasure: true });
    const needsPush = measure === "largestPush";
    if (problem || (needsPush ? !map.sweep.push : map.sweep.push && work)) this.mapPresentRun();
  }

  readonly point = (cursor: Place | null): void => {
    if (cursor?.join() !== this.getState().cursor?.join()) this.set({ cursor });
  };

  /** On a map of pushes, the run is given the largest that it survives. */
  watch(values: Cell["values"], cell: Cell | undefined): void {
    const { map, plan } = this.getState();
    const { commands } = this.playground;
    const force = plan.measure === "largestPush" ? cell?.metrics.largestPush : null;
    const scenario = scenarioWith(map.sweep, values);
    const run = force ? withTestPush(scenario, force) : scenario;
    this.testPush = force ? run.pushes.at(-1) : undefined;
    commands.openScenario("opening the map's cell", run);
  }

  private async fill(plan: Plan, scenario: Scenario): Promise<void> {
    this.cancel();
    const work = new AbortController();
    const sweep = sweepOf(plan, scenario);
    const isCurrent = () => this.getState().work === work;
    this.set({ plan, work, problem: null, cursor: null });
    let refreshing: number | undefined;
    try {
      checkSweep(sweep);
      const indices = coarseFirst(sweep.axes);
      const map = { ...emptyMap(sweep), cells: indices.map((): Cell | undefined => undefined) };
      const show = () => isCurrent() && this.set({ map: { ...map } });
      show();
      refreshing = window.setInterval(() => map.done > this.getState().map.done && show(), REFRESH);
      const onResults = (results: [number, Cell][]) => {
        for (const [index, cell] of results) map.cells[index] = cell;
        map.done += results.length;
      };
      await runOnWorkers({ job: { sweep }, indices, onResults, signal: work.signal }).finally(show);
    } catch (error) {
      if (!work.signal.aborted) this.set({ problem: (error as Error).message });
    } finally {
      clearInterval(refreshing);
      if (isCurrent() && !this.getState().problem) await this.keep();
      if (isCurrent()) this.set({ work: null });
    }
  }

  private async keep(): Promise<void> {
    const { plan, isOwnPlan, isOwnMeasure, map } = this.getState();
    const { shelf } = this.playground;
    const key = await shelf.put(
      { plan, isOwnPlan, isOwnMeasure, map } satisfies Kept,
      "the map will be gone after a reload",
    );
    const last = recall("map", "tab");
    remember("map", key, "tab");
    if (typeof last === "string") shelf.remove(last).catch(() => {});
  }
}

const stores = new WeakMap<Playground, MapStore>();

export function useMapStore(): MapStore {
  const playground = usePlayground();
  const store = stores.get(playground) ?? new MapStore(playground);
  stores.set(playground, store);
  return store;
}

export const useMaps = <Part>(pick: (state: State) => Part): Part => useStore(useMapStore(), pick);
