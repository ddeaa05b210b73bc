// A planner from its source.

import { STILL_DECK } from "../../../../deck/deck.ts";
import { InputError } from "../../../../scenario/errors.ts";
import { beat } from "../../../../scenario/heartbeat.ts";
import type { Planner, Printed, Situation, StepSituation } from "../planner.ts";
import { axisPlanner, stepPlanner } from "./function.ts";
import { MEGABYTES, type QuickJS, startQuickJS } from "./quickjs.ts";
import { CodeFault, Sandbox } from "./Sandbox.ts";

const FAULTS = {
  memory: `Your planner ran out of memory; it may use ${MEGABYTES} MB`,
  fuel: "Your planner did too much work for one answer; is there an endless loop round something slow, such as a sort?",
  allowance: "Your planner did more work over the whole run than a hand-in may",
};

/** Of the lines that it prints, this many of the latest are kept. */
const MOST_PRINTED = 200;

/** Holds one sandbox at a time, so that nobody has to free one. */
class Engine {
  private loading: Promise<QuickJS> | undefined;
  private current: Sandbox | undefined;

  /** It may burn `allowance` of fuel in all. Without `printed` nobody hears from it, so its faults get no inquest. */
  async plannerFrom(code: string, allowance: number, printed?: Printed[]): Promise<Planner> {
    this.loading ??= startQuickJS();
    const quickjs = await this.loading;
    const print = (line: Printed) => printed && printed.push(line) > MOST_PRINTED && printed.shift();
    const open = (watches?: "slips" | "loops") => {
      this.close();
      // Kept before it loads, so that it is freed even if that fails.
      this.current = new Sandbox(quickjs.module, code, watches);
      if (!watches && printed) this.current.onPrint = print;
      this.current.load();
      return this.current;
    };
    /** Does the work again under watch, and gives the fault that that places, or else the first. */
    const inquest = (fault: unknown, again: (sandbox: Sandbox) => unknown) => {
      if (!printed || !(fault instanceof InputError) || wrecks.has(quickjs)) return fault;
      try {
        this.guarded(quickjs, () =>
          again(open(fault instanceof CodeFault && fault.kind === "loop" ? "loops" : "slips")),
        );
      } catch (found) {
        if (found instanceof CodeFault && found.kind === "placed") return found;
      } finally {
        if (!wrecks.has(quickjs)) this.close();
      }
      return fault;
    };
    let [burnt, asked] = [0, undefined as Situation | StepSituation | undefined];
    const ask = (situation: Situation | StepSituation) => {
      asked = situation;
      if (burnt > allowance) throw new InputError(FAULTS.allowance);
      const answer = this.guarded(quickjs, () => {
        const sandbox = this.current?.code === code ? this.current : open();
        if (printed) sandbox.onPrint = print;
        return sandbox.plan(situation);
      });
      burnt += quickjs.burnt();
      return answer;
    };
    let loaded: Sandbox;
    try {
      loaded = this.guarded(quickjs, open);
    } catch (fault) {
      throw inquest(fault, () => {});
    }
    const planner = loaded.isWhole ? stepPlanner(ask) : axisPlanner(ask);
    return {
      ...planner,
      ...(!loaded.seesDeck && { expectedDeck: () => STILL_DECK }),
      printed,
      plan(out, situation) {
        try {
          planner.plan(out, situation);
        } catch (fault) {
          throw inquest(fault, (sandbox) => asked && sandbox.plan(asked));
        }
      },
    };
  }

  private close(): void {
    const last = this.current;
    this.current = undefined;
    last?.dispose();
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
export async function plannerFromCode(code: string, isWatched: boolean, allowance = Infinity): Promise<Planner> {
  const planner = await engines.forRuns.plannerFrom(code, allowance, []);
  if (!isWatched) return planner;
  const copy = await engines.forShow.plannerFrom(code, Infinity);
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
