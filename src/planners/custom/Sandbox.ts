// Runs a planner's source in QuickJS: a separate JavaScript engine, in WebAssembly, to which nothing is given but
// numbers. It has no network, storage, files or clock to reach, and it can be stopped in the middle of a loop.
import type { QuickJSContext, QuickJSHandle, QuickJSWASMModule } from "quickjs-emscripten-core";
import { InputError } from "../../scenario/errors.ts";
import type { Situation, StepSituation } from "../planner.ts";
import { BRIDGE, motionsOf, numbersOf } from "./bridge.ts";
import { deckMotionOf, describeMoment } from "./function.ts";

const FILE = "planner.js";
/** The engine reports back about every 10,000 operations. Counting them, and not time, makes a run repeatable. */
const MOST_REPORTS = 100;
const STACK_BYTES = 100_000;
const LONGEST_MESSAGE = 300;

export class Sandbox {
  private readonly context: QuickJSContext;
  private readonly handles: QuickJSHandle[] = [];
  private call!: QuickJSHandle;
  private situation: Situation | StepSituation | undefined;
  /** The code plans a whole step, and not one axis. */
  isWhole = false;
  /** False if the code says so: it then plans as the baseline does, for a deck that stands still. */
  seesDeck = true;
  private reports = 0;

  constructor(
    engine: QuickJSWASMModule,
    readonly code: string,
  ) {
    this.context = engine.newContext();
    const { runtime } = this.context;
    runtime.setMaxStackSize(STACK_BYTES);
    runtime.setInterruptHandler(() => ++this.reports > MOST_REPORTS);
  }

  load(): void {
    const { context } = this;
    const bridge = this.keep(this.unwrap(context.evalCode(BRIDGE, "bridge.js", { type: "global" })));
    const module = this.keep(this.unwrap(context.evalCode(this.code, FILE, { type: "module" })));
    const [byAxis, whole, sees] = ["default", "step", "seesDeck"].map((name) =>
      this.keep(context.getProp(module, name)),
    );
    this.seesDeck = !context.sameValue(sees, context.false);
    this.isWhole = context.typeof(byAxis) !== "function";
    const plan = this.isWhole ? whole : byAxis;
    if (context.typeof(plan) !== "function") {
      throw new InputError(
        "Your planner has no default export; begin it with: export default function plan(situation) {\nor, to plan a whole step: export function step(situation) {",
      );
    }
    const ask = this.keep(
      context.newFunction("ask", (...values) =>
        context.newNumber(this.answer(values.map((value) => context.getNumber(value)))),
      ),
    );
    this.call = this.keep(
      this.unwrap(
        context.callFunction(bridge, context.undefined, ask, plan, this.isWhole ? context.true : context.false),
      ),
    );
  }

  plan(situation: Situation | StepSituation): unknown {
    const { context } = this;
    this.situation = situation;
    this.reports = 0;
    const values = numbersOf(situation).map((value) => context.newNumber(value));
    const result = context.callFunction(this.call, context.undefined, values);
    for (const value of values) value.dispose();
    return this.unwrap(result).consume((handle) => {
      if (!this.isWhole || context.typeof(handle) !== "object" || context.sameValue(handle, context.null))
        return this.read(handle);
      const parts = ["x", "y", "landingTime"].map((name) => [
        name,
        context.getProp(handle, name).consume((part) => this.read(part)),
      ]);
      return Object.fromEntries(parts);
    });
  }

  /** Anything but a number or a string is only told apart from them. */
  private read(handle: QuickJSHandle): unknown {
    const { context } = this;
    const type = context.typeof(handle);
    if (type === "number") return context.getNumber(handle);
    return type === "string" ? context.getString(handle) : type === "undefined" ? undefined : {};
  }

  dispose(): void {
    for (const handle of this.handles) handle.dispose();
    this.context.dispose();
  }

  private answer([which, question, a, b, c]: number[]): number {
    const motion = deckMotionOf(motionsOf(this.situation as Situation)[which]);
    // A question about a long recording is real work, so it counts too.
    this.reports += 0.002;
    if (question >= 3) return motion.drift(a, b, c)[question === 3 ? "offset" : "velocity"];
    return [motion.position, motion.velocity, motion.acceleration][question](a);
  }

  private keep(handle: QuickJSHandle): QuickJSHandle {
    this.handles.push(handle);
    return handle;
  }

  private unwrap(result: ReturnType<QuickJSContext["evalCode"]>): QuickJSHandle {
    if (!result.error) return result.value;
    const stopped = this.reports > MOST_REPORTS;
    this.reports = 0;
    const thrown = this.context.dump(result.error);
    if (result.error.alive) result.error.dispose();
    const line = new RegExp(`${FILE}:(\\d+)`).exec(thrown?.stack)?.[1];
    const said = thrown?.message ? `${thrown.name}: ${thrown.message}` : `it threw ${JSON.stringify(thrown)}`;
    const problem = stopped ? "it ran too long; is there an endless loop?" : said.slice(0, LONGEST_MESSAGE);
    throw new InputError(
      `Your planner${line ? `, line ${line}` : ""}: ${problem}${this.situation ? ` (${describeMoment(this.situation)})` : ""}`,
    );
  }
}
