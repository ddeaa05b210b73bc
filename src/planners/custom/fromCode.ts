// A planner from its source. The engine that runs it has a memory of fixed size, since QuickJS cannot count its own.
import variant from "@jitl/quickjs-singlefile-browser-release-sync";
import { newQuickJSWASMModuleFromVariant, newVariant, type QuickJSWASMModule } from "quickjs-emscripten-core";
import { STILL_DECK } from "../../deck/deck.ts";
import { InputError } from "../../scenario/errors.ts";
import type { Planner, Situation, StepSituation } from "../planner.ts";
import { axisPlanner, stepPlanner } from "./function.ts";
import { Sandbox } from "./Sandbox.ts";

const MEGABYTES = 32;
/** Of 64 KiB: the code's share, and 5.25 MB of the engine's own stack and tables. Pages that are never touched cost nothing. */
const PAGES = 16 * MEGABYTES + 84;

/** Holds one sandbox at a time, so that nobody has to free one. */
class Engine {
  private loading: Promise<QuickJSWASMModule> | undefined;
  private current: Sandbox | undefined;
  private isFull = false;

  async plannerFrom(code: string): Promise<Planner> {
    this.loading ??= this.start();
    const module = await this.loading;
    const open = () => {
      const last = this.current;
      this.current = undefined;
      last?.dispose();
      const sandbox = new Sandbox(module, code);
      // Kept before it loads, so that it is freed even if that fails.
      this.current = sandbox;
      sandbox.load();
      return sandbox;
    };
    const ask = (situation: Situation | StepSituation) =>
      this.guarded(() => (this.current?.code === code ? this.current : open()).plan(situation));
    const { isWhole, seesDeck } = this.guarded(open);
    const planner = isWhole ? stepPlanner(ask) : axisPlanner(ask);
    return seesDeck ? planner : { ...planner, expectedDeck: () => STILL_DECK };
  }

  private start(): Promise<QuickJSWASMModule> {
    const wasmMemory = new WebAssembly.Memory({ initial: PAGES, maximum: PAGES });
    wasmMemory.grow = () => {
      this.isFull = true;
      throw new RangeError("The sandbox is full");
    };
    return newQuickJSWASMModuleFromVariant(newVariant(variant, { wasmMemory }));
  }

  /** Code can also bring the engine itself down, by filling it or by nesting too deeply. The next run then gets a new one. */
  private guarded<Value>(work: () => Value): Value {
    try {
      this.isFull = false;
      const value = work();
      // Whatever the code made of the failure, the engine's own work may have failed with it.
      if (this.isFull) throw new RangeError();
      return value;
    } catch (error) {
      if (error instanceof InputError && !this.isFull) throw error;
      this.loading = this.current = undefined;
      throw new InputError(
        this.isFull
          ? `Your planner ran out of memory; it may use ${MEGABYTES} MB`
          : `Your planner overwhelmed its sandbox (${(error as Error).message}); is there an endless recursion?`,
      );
    }
  }
}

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
