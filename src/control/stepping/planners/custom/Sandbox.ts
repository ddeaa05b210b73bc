// Runs a planner's source in QuickJS: a separate JavaScript engine, in WebAssembly, to which nothing is given but
// numbers. It has no network, storage, files or clock to reach, and it can be stopped in the middle of a loop.
import type { QuickJSContext, QuickJSHandle, QuickJSWASMModule } from "quickjs-emscripten-core";
import { InputError } from "../../../../scenario/errors.ts";
import type { Printed, Situation, StepSituation } from "../planner.ts";
import { BRIDGE, motionsOf, numbersOf, PRELUDE } from "./bridge.ts";
import { deckMotionOf, describeMoment } from "./function.ts";
import { adviceOn, describeSlip, GUARD, LOOP_COUNTER, withCountedLoops } from "./inquest.ts";

const FILE = "planner.js";
/** The engine reports back about every 10,000 operations. Counting them, and not time, makes a run repeatable. */
const MOST_REPORTS = 100;
const STACK_BYTES = 100_000;
const LONGEST_MESSAGE = 300;

/** Of `console.log`: the lines that one call of a planner may print, and the length of one. */
const PRINTING = { lines: 20, letters: 300 };

/** The code's own error. One that an inquest has `placed` names its true cause and its line. */
export class CodeFault extends InputError {
  constructor(
    message: string,
    readonly kind: "error" | "loop" | "placed",
  ) {
    super(message);
  }
}

export class Sandbox {
  onPrint: ((line: Printed) => void) | undefined;
  private linesLeft = PRINTING.lines;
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
    /** For an inquest: it looks for a misuse of the situation, or for the loop that does not end. */
    private readonly watches?: "slips" | "loops",
  ) {
    this.context = engine.newContext();
    const { runtime } = this.context;
    runtime.setMaxStackSize(STACK_BYTES);
    runtime.setInterruptHandler(() => ++this.reports > MOST_REPORTS);
  }

  load(): void {
    const { context } = this;
    const run = (script: string) => this.keep(this.unwrap(context.evalCode(script, "bridge.js", { type: "global" })));
    const print = this.keep(context.newFunction("print", (text) => (this.print(text) ? context.true : context.false)));
    this.keep(this.unwrap(context.callFunction(run(PRELUDE), context.undefined, print)));
    const bridge = run(BRIDGE);
    const guard = this.watches === "slips" ? run(GUARD) : context.undefined;
    if (this.watches === "loops") run(LOOP_COUNTER);
    const source = this.watches === "loops" ? withCountedLoops(this.code) : this.code;
    const module = this.keep(this.unwrap(context.evalCode(source, FILE, { type: "module" })));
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
        context.callFunction(bridge, context.undefined, ask, plan, this.isWhole ? context.true : context.false, guard),
      ),
    );
  }

  plan(situation: Situation | StepSituation): unknown {
    const { context } = this;
    this.situation = situation;
    this.reports = 0;
    this.linesLeft = PRINTING.lines;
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

  /** Without a text it only says whether there is room for one, so that a loop of logs costs little. */
  private print(text: QuickJSHandle | undefined): boolean {
    if (text) {
      const { situation } = this;
      const time = situation ? ("axis" in situation ? situation : situation.x).time : 0;
      const isLast = --this.linesLeft === 0;
      this.onPrint?.({ time, text: this.context.getString(text).slice(0, PRINTING.letters) });
      if (isLast) this.onPrint?.({ time, text: `… one call prints at most ${PRINTING.lines} lines` });
    }
    return this.linesLeft > 0 && this.onPrint !== undefined;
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
    let line = Number(new RegExp(`${FILE}:(\\d+)`).exec(thrown?.stack)?.[1] ?? 0);
    let problem = thrown?.message ? `${thrown.name}: ${thrown.message}` : `it threw ${JSON.stringify(thrown)}`;
    if (thrown?.name === "ReferenceError") problem += adviceOn(thrown.message, this.situation);
    const isSlip = this.watches === "slips" && thrown?.name === "Slip";
    if (isSlip) [line, problem] = describeSlip(thrown, line, this.code);
    // The stack has the line of the last call before the loop, which is no help.
    if (stopped) [line, problem] = [this.endlessLine(), "it ran too long; is there an endless loop?"];
    throw new CodeFault(
      `Your planner${line ? `, line ${line}` : ""}: ${problem.slice(0, LONGEST_MESSAGE)}${this.situation ? ` (${describeMoment(this.situation)})` : ""}`,
      isSlip || (stopped && line) ? "placed" : stopped ? "loop" : "error",
    );
  }

  /** 0 if it is not known. */
  private endlessLine(): number {
    if (this.watches !== "loops") return 0;
    const { context } = this;
    const result = context.evalCode("__endless()");
    return (result.error ?? result.value).consume((handle) => (result.error ? 0 : context.getNumber(handle)));
  }
}
