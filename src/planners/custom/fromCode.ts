// A planner from its source.

import { STILL_DECK } from "../../deck/deck.ts";
import { InputError } from "../../scenario/errors.ts";
import { beat } from "../../scenario/heartbeat.ts";
import type { Planner, Situation, StepSituation } from "../planner.ts";
import { axisPlanner, stepPlanner } from "./function.ts";
import { MEGABYTES, type QuickJS, startQuickJS } from "./quickjs.ts";
import { Sandbox } from "./Sandbox.ts";

const FAULTS = {
  memory: `Your planner ran out of memory; it may use ${MEGABYTES} MB`,
  fuel: "Your planner did too much work for one answer; is there an endless loop round something slow, such as a sort?",
};

/** Holds one sandbox at a time, so that nobody has to free one. */
class Engine {
  private loading: Promise<QuickJS> | undefined;
  private current: Sandbox | undefined;

  async plannerFrom(code: string): Promise<Planner> {
    this.loading ??= startQuickJS();
    const quickjs = await this.loading;
    const open = () => {
      const last = this.current;
      this.current = undefined;
      last?.dispose();
      const sandbox = new Sandbox(quickjs.module, code);
      // Kept before it loads, so that it is freed even if that fails.
      this.current = sandbox;
      sandbox.load();
      return sandbox;
    };
    const ask = (situation: Situation | StepSituation) =>
      this.guarded(quickjs, () => (this.current?.code === code ? this.current : open()).plan(situation));
    const { isWhole, seesDeck } = this.guarded(quickjs, open);
    const planner = isWhole ? stepPlanner(ask) : axisPlanner(ask);
    return seesDeck ? planner : { ...planner, expectedDeck: () => STILL_DECK };
  }

  /** Code can also bring the engine itself down, by filling it, outworking it or nesting too deeply. The next run then gets a new one. */
  private guarded<Value>(quickjs: QuickJS, work: () => Value): Value {
    if (wrecks.has(quickjs)) throw wrecks.get(quickjs);
    beat();
    try {
      quickjs.refuel();
      const value = work();
      // Whatever the code made of the failure, the engine's own work may have failed with it.
      if (quickjs.lacks()) throw new RangeError();
      return value;
    } catch (error) {
      const lack = quickjs.lacks();
      if (error instanceof InputError && !lack) throw error;
      this.loading = this.current = undefined;
      const overwhelmed = `Your planner overwhelmed its sandbox (${(error as Error).message}); is there an endless recursion?`;
      wrecks.set(quickjs, new InputError(lack ? FAULTS[lack] : overwhelmed));
      throw wrecks.get(quickjs);
    }
  }
}

/** What brought each engine down, for a run that still holds it. */
const wrecks = new WeakMap<QuickJS, InputError>();

const engines = { forRuns: new Engine(), forShow: new Engine() };

/** Rejects with an `InputError` if the code does not load. One that `isWatched` has a second copy for the pictures. */
export async function plannerFromCode(code: string, isWatched: boolean): Promise<Planner> {
  const planner = await engines.forRuns.plannerFrom(code);
  if (!isWatched) return planner;
  const copy = await engines.forShow.plannerFrom(code);
  return {
    ...planner,
    planForShow(out, situation) {
      try {
        copy.plan(out, situation);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    },
  };
}
